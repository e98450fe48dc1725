import type { ReactNode } from "react";
import type { ApiError } from "../api/http";

export function Busy({ doing }: { doing: string }) {
  return (
    <p className="loading" role="status">
      <span className="spinner" /> {doing}…
    </p>
  );
}

export function Loading({ what }: { what: string }) {
  return <Busy doing={`Loading ${what}`} />;
}

/** With `page`, it is all that the page shows. */
export function Empty({ title, page, children }: { title: string; page?: boolean; children?: ReactNode }) {
  return (
    <div className="empty">
      {page ? <h1>{title}</h1> : <h2>{title}</h2>}
      <p className="muted">{children}</p>
    </div>
  );
}

export function Failure({ error, onRetry }: { error: ApiError; onRetry?: () => void }) {
  return (
    <div className="notice bad row" role="alert">
      <span className="grow">{error.message}</span>
      {onRetry && error.passing && (
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}
