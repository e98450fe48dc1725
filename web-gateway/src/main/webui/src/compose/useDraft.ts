import { useState } from "react";
import type { RequestSpec } from "../api/types";
import { type Previewed, usePreview } from "./usePreview";

const BLANK: RequestSpec = {
  groups: [{ name: "0", count: 1, rules: [], spread: false }],
  mode: "all_or_nothing",
  shareNodes: false,
};

export interface Draft extends Previewed {
  text: string;
  spec: RequestSpec;
  /** Whether the sentence was touched last, and not the form. */
  typed: boolean;
  setText: (text: string) => void;
  setSpec: (spec: RequestSpec) => void;
}

/** A request being written. Whichever of sentence and form was touched last is planned, and the other follows. */
export function useDraft(sentence: string): Draft {
  const [input, setInput] = useState<string | RequestSpec>(sentence);
  const typed = typeof input === "string";
  const previewed = usePreview(!typed ? input : input.trim() ? { text: input } : undefined);
  const plan = previewed.preview?.plan;
  return {
    ...previewed,
    typed,
    text: typed ? input : (plan?.text ?? ""),
    spec: typed ? (plan?.request ?? BLANK) : input,
    setText: setInput,
    setSpec: setInput,
  };
}
