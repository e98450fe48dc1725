import type { ButtonHTMLAttributes } from "react";
import { useSession } from "../session/session";
import { ConfirmButton } from "../ui/ConfirmButton";

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What would be released, such as "3 vessels". */
  what: string;
  onConfirm: () => void;
}

export function ReleaseButton({ what, ...button }: Props) {
  const after = useSession().account.pool
    ? "The next in line can then take over."
    : "Files and programs there are erased.";
  return <ConfirmButton question={`Release ${what}? ${after}`} yes="Release" no="Keep" {...button} />;
}
