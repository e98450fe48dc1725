import type { Page, Problem, RequestSpec, StoredRequest } from "./types";

export const API = "api/v1";

/** `status` is 0 when the gateway could not be reached. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }

  /** Whether the same call may work later. */
  get passing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }

  static of(thrown: unknown): ApiError {
    return thrown instanceof ApiError ? thrown : new ApiError(0, "SeleXor cannot be reached.");
  }
}

/** Fires `refused` when the gateway no longer accepts the login. */
export const logins = new EventTarget();

interface Options {
  /** Sent as JSON, unless it is a file. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export async function call<T>(method: Method, path: string, options: Options = {}): Promise<T> {
  const { body } = options;
  const type = body instanceof Blob ? "application/octet-stream" : "application/json";
  const response = await fetch(API + path, {
    method,
    signal: options.signal,
    headers: { "X-Requested-With": "selexor", "Content-Type": type, ...options.headers },
    body: body === undefined || body instanceof Blob ? body : JSON.stringify(body),
  });
  if (response.ok) {
    return (response.status === 204 ? undefined : await response.json()) as T;
  }
  if (response.status === 401) {
    logins.dispatchEvent(new Event("refused"));
  }
  const problem: Partial<Problem> = await response.json().catch(() => ({}));
  throw new ApiError(response.status, problem.detail ?? `The server answered with status ${response.status}.`);
}

/** The first `most` items of a list, however many pages that takes. */
export async function list<T>(path: string, most: number, signal?: AbortSignal): Promise<Page<T>> {
  const items: T[] = [];
  for (let after = ""; ; ) {
    const page = await call<Page<T>>("GET", `${path}${path.includes("?") ? "&" : "?"}limit=1000${after}`, { signal });
    items.push(...page.items);
    if (page.next === null || items.length >= most) {
      return { ...page, items };
    }
    after = `&after=${page.next}`;
  }
}

export function newIdempotencyKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** A second try with the same key, after an answer was lost, cannot acquire twice. */
export function submit(request: RequestSpec, idempotencyKey: string): Promise<StoredRequest> {
  return call("POST", "/requests", { body: request, headers: { "Idempotency-Key": idempotencyKey } });
}
