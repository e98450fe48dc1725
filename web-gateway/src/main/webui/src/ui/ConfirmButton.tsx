import { useId, useRef } from "react";

interface Props {
  label: string;
  question: string;
  disabled: boolean;
  onConfirm: () => void;
}

export function ConfirmButton({ label, question, disabled, onConfirm }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  return (
    <>
      <button type="button" className="danger" disabled={disabled} onClick={() => dialog.current?.showModal()}>
        {label}
      </button>
      <dialog ref={dialog} className="card" aria-labelledby={id}>
        <form method="dialog" className="stack">
          <p id={id}>{question}</p>
          <div className="row end">
            <button type="submit">Keep</button>
            <button type="submit" className="danger" onClick={onConfirm}>
              Release
            </button>
          </div>
        </form>
      </dialog>
    </>
  );
}
