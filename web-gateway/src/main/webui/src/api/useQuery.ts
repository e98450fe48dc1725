import { useCallback, useEffect, useState } from "react";
import { ApiError, call, list } from "./http";

const RETRY_MILLIS = 3000;

export interface Query<T> {
  /** The latest answer. While `stale`, it is that of an earlier question. */
  data?: T;
  error?: ApiError;
  stale: boolean;
  reload: () => void;
}

interface Options {
  /** JSON, which makes the call a POST. */
  body?: string;
  /** Asked again whenever this changes. */
  version?: unknown;
  /** For a list: its pages are joined, up to this many items. */
  most?: number;
  delayMillis?: number;
  /** An answer that is slow is asked for less often. */
  everyMillis?: number;
}

/** Asks for `path` unless it is null. A question that is overtaken is cancelled, and a passing failure is retried. */
export function useQuery<T>(path: string | null, options: Options = {}): Query<T> {
  const { body, version, most, delayMillis = 0, everyMillis } = options;
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<{ question?: string; data?: T; error?: ApiError }>({});
  const question = JSON.stringify([path, body, version, round]);

  useEffect(() => {
    if (path === null) {
      return;
    }
    const overtaken = new AbortController();
    const { signal } = overtaken;
    const ask = async () => {
      const begun = performance.now();
      let pause: number | undefined;
      try {
        const data = most
          ? ((await list(path, most, signal)) as T)
          : await call<T>(body ? "POST" : "GET", path, { body: body && JSON.parse(body), signal });
        pause = everyMillis && Math.min(Math.max(everyMillis, 5 * (performance.now() - begun)), 6 * everyMillis);
        signal.throwIfAborted();
        setAnswer({ question, data });
      } catch (thrown) {
        if (signal.aborted) {
          return;
        }
        const error = ApiError.of(thrown);
        setAnswer((before) => ({ question, data: before.data, error }));
        pause = error.passing ? RETRY_MILLIS : undefined;
      }
      if (pause) {
        timer = setTimeout(askWhenSeen, pause);
      }
    };
    const askWhenSeen = () =>
      document.hidden ? document.addEventListener("visibilitychange", ask, { once: true, signal }) : ask();
    let timer = setTimeout(ask, delayMillis);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }, [question, path, body, most, delayMillis, everyMillis]);

  const stale = answer.question !== question;
  const reload = useCallback(() => setRound((before) => before + 1), []);
  return { data: answer.data, error: stale ? undefined : answer.error, stale, reload };
}
