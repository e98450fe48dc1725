import { useEffect, useState, useSyncExternalStore } from "react";
import { API, ApiError, call } from "../api/http";
import type { StoredRequest } from "../api/types";
import { hasEnded } from "./status";

const RETRY_MILLIS = 2000;

/**
 * A request, kept current. An EventSource gives up for good on an error status, such as a proxy's while the gateway
 * restarts, and does not say which it was. So each connection begins with an ordinary GET.
 */
export function useLiveRequest(id: string): { request?: StoredRequest; error?: ApiError } {
  const [request, setRequest] = useState<StoredRequest>();
  const [error, setError] = useState<ApiError>();

  // Over HTTP/1.1 a browser has six connections for all its tabs, so a hidden tab gives its own up.
  const hidden = useSyncExternalStore(onVisibilityChange, () => document.hidden);

  useEffect(() => {
    const left = new AbortController();
    let stream: EventSource | undefined;
    let timer: number | undefined;

    const show = (state: StoredRequest) => {
      setRequest((before) => (before && before.version >= state.version ? before : state));
      setError(undefined);
    };
    const connect = async () => {
      try {
        const state = await call<StoredRequest>("GET", `/requests/${id}`, { signal: left.signal });
        left.signal.throwIfAborted();
        show(state);
        if (!hidden && !hasEnded(state.status)) {
          listen();
        }
      } catch (thrown) {
        if (!left.signal.aborted) {
          const failure = ApiError.of(thrown);
          setError(failure);
          timer = failure.passing ? setTimeout(connect, RETRY_MILLIS) : undefined;
        }
      }
    };
    const listen = () => {
      stream = new EventSource(`${API}/requests/${id}/events`);
      stream.onmessage = (event: MessageEvent<string>) => {
        const state: StoredRequest = JSON.parse(event.data);
        show(state);
        if (hasEnded(state.status)) {
          stream?.close();
        }
      };
      stream.onerror = () => {
        stream?.close();
        timer = setTimeout(connect, RETRY_MILLIS);
      };
    };

    connect();
    return () => {
      left.abort();
      stream?.close();
      clearTimeout(timer);
    };
  }, [id, hidden]);

  return { request, error };
}
function onVisibilityChange(listener: () => void) {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}
