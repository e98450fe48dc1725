import { useState } from "react";
import type { ApiError } from "../api/http";
import type { Preview, Problem, RequestSpec } from "../api/types";
import { useQuery } from "../api/useQuery";

const BLANK: RequestSpec = {
  groups: [{ name: "0", count: 1, rules: [], spread: false }],
  mode: "all_or_nothing",
  shareNodes: false,
};
const TYPING_MILLIS = 200;

export interface Draft {
  text: string;
  spec: RequestSpec;
  /** The last that worked. It is of what is shown only while `current`. */
  preview?: Preview;
  current: boolean;
  pending: boolean;
  /** What is wrong with the sentence, or with a field of the form. */
  problem?: Problem & { inSentence: boolean };
  error?: ApiError;
  setText: (text: string) => void;
  setSpec: (spec: RequestSpec) => void;
  chooseAgain: () => void;
}

/** A request being written. Whichever of sentence and form was touched last is planned, and the other follows. */
export function useDraft(sentence: string): Draft {
  const [input, setInput] = useState<string | RequestSpec>(sentence);
  const typed = typeof input === "string";
  const blank = typed && input.trim() === "";
  const answer = useQuery<Preview | { problem: Problem }>(blank ? null : "/previews", {
    body: JSON.stringify(typed ? { text: input } : input),
    delayMillis: TYPING_MILLIS,
  });

  const [preview, setPreview] = useState<Preview>();
  const fresh = blank || answer.stale || answer.error ? undefined : answer.data;
  const latest = blank ? undefined : fresh && "plan" in fresh ? fresh : preview;
  if (latest !== preview) {
    setPreview(latest);
  }

  return {
    text: typed ? input : (latest?.plan.text ?? ""),
    spec: typed ? (latest?.plan.request ?? BLANK) : input,
    preview: latest,
    current: latest !== undefined && latest === fresh,
    pending: !blank && answer.stale,
    problem: fresh && "problem" in fresh ? { ...fresh.problem, inSentence: typed } : undefined,
    error: blank ? undefined : answer.error,
    setText: setInput,
    setSpec: setInput,
    chooseAgain: answer.reload,
  };
}

/** A problem's message, without the path that it begins with. */
export function complaint({ detail, field }: Problem): string {
  const text = field && detail.startsWith(`${field}: `) ? detail.slice(field.length + 2) : detail;
  return text.charAt(0).toUpperCase() + text.slice(1);
}
