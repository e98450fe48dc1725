import { type ReactNode, useState } from "react";
import type { Page } from "../api/types";
import { useQuery } from "../api/useQuery";
import { Failure, Loading } from "./Notices";
import { Pager } from "./Pager";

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
  return (
    <div className="card stack" aria-busy={stale}>
      {error && <Failure error={error} onRetry={reload} />}
      {!data ? !error && <Loading what={what} /> : data.total === 0 ? empty : children(data.items)}
      {data && (
        <Pager
          first={cursors.length * SIZE}
          shown={data.items.length}
          total={data.total}
          onPrevious={after ? () => setCursors(cursors.slice(0, -1)) : undefined}
          onNext={next ? () => !stale && setCursors([...cursors, next]) : undefined}
        />
      )}
    </div>
  );
}
