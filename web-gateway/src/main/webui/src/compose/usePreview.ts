import { useState } from "react";
import type { ApiError } from "../api/http";
import type { Preview, Problem } from "../api/types";
import { useQuery } from "../api/useQuery";
import { timeZone } from "../ui/time";

const TYPING_MILLIS = 200;

export interface Previewed {
  /** The last that worked. It is of what is asked only while `current`. */
  preview?: Preview;
  current: boolean;
  pending: boolean;
  /** What is wrong with the request. */
  problem?: Problem;
  error?: ApiError;
  chooseAgain: () => void;
}

/** Plans a request while it is being written. */
export function usePreview(request: object | undefined): Previewed {
  const answer = useQuery<Preview | { problem: Problem }>(request ? "/previews" : null, {
    body: JSON.stringify({ ...request, timeZone }),
    delayMillis: TYPING_MILLIS,
  });
  const [preview, setPreview] = useState<Preview>();
  const fresh = !request || answer.stale || answer.error ? undefined : answer.data;
  const latest = !request ? undefined : fresh && "plan" in fresh ? fresh : preview;
  if (latest !== preview) {
    setPreview(latest);
  }
  return {
    preview: latest,
    current: latest !== undefined && latest === fresh,
    pending: request !== undefined && answer.stale,
    problem: fresh && "problem" in fresh ? fresh.problem : undefined,
    error: request && answer.error,
    chooseAgain: answer.reload,
  };
}

/** A problem's message, without the path that it begins with. */
export function complaint({ detail, field }: Problem): string {
  const text = field && detail.startsWith(`${field}: `) ? detail.slice(field.length + 2) : detail;
  return text.charAt(0).toUpperCase() + text.slice(1);
}
