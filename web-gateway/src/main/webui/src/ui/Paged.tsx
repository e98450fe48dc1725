import { type ReactNode, useState } from "react";
import type { Page } from "../api/types";
import { useQuery } from "../api/useQuery";
import { number } from "./format";
import { Failure, Loading } from "./Notices";

const SIZE = 25;

interface Props<T> {
  /** With its "?" and any filters. Give the component a new key when it changes. */
  path: string;
  what: string;
  everyMillis?: number;
  empty: ReactNode;
  children: (items: T[]) => ReactNode;
}

/** One page of a list, with buttons for the others. */
export function Paged<T>({ path, what, everyMillis, empty, children }: Props<T>) {
  const [cursors, setCursors] = useState<string[]>([]);
  const after = cursors.at(-1);
  const paging = new URLSearchParams({ limit: String(SIZE), ...(after ? { after } : {}) });
  const { data, error, stale, reload } = useQuery<Page<T>>(`${path}&${paging}`.replace("?&", "?"), { everyMillis });
  const next = data?.next;
  const first = cursors.length * SIZE;
  return (
    <div className="card stack" aria-busy={stale}>
      {error && <Failure error={error} onRetry={reload} />}
      {!data ? !error && <Loading what={what} /> : data.total === 0 ? empty : children(data.items)}
      {data && (next || after) && (
        <div className="row">
          <span className="muted grow">
            {number(first + 1)} to {number(first + data.items.length)} of {number(data.total)}
          </span>
          <button type="button" disabled={!after} onClick={() => setCursors(cursors.slice(0, -1))}>
            Previous
          </button>
          <button type="button" disabled={!next} onClick={() => next && !stale && setCursors([...cursors, next])}>
            Next
          </button>
        </div>
      )}
    </div>
  );
}
