import type { ReactNode } from "react";

export interface Column<T> {
  title: string;
  cell: (row: T) => ReactNode;
  /** Makes its heading a button that sorts. */
  sortKey?: string;
}

export interface Sorting {
  key: string;
  descending: boolean;
}

interface Props<T> {
  label: string;
  /** The first is each row's heading. */
  columns: Column<T>[];
  rows: T[];
  keyOf: (row: T) => string;
  sorting?: Sorting;
  onSort?: (sorting: Sorting) => void;
}

/** A table that scrolls sideways where it is too wide. */
export function DataTable<T>({ label, columns, rows, keyOf, sorting, onSort }: Props<T>) {
  const order = (key?: string) =>
    sorting && key === sorting.key ? (sorting.descending ? "descending" : "ascending") : undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section className="scrolling" aria-label={label} tabIndex={0}>
      <table className="data">
        <thead>
          <tr>
            {columns.map(({ title, sortKey }) => (
              <th key={sortKey ?? title} scope="col" aria-sort={order(sortKey)}>
                {sortKey ? (
                  <button
                    type="button"
                    onClick={() => onSort?.({ key: sortKey, descending: order(sortKey) === "ascending" })}
                  >
                    {title}
                  </button>
                ) : (
                  title
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {columns.map(({ title, sortKey, cell }, index) =>
                index === 0 ? (
                  <th key={sortKey ?? title} scope="row">
                    {cell(row)}
                  </th>
                ) : (
                  <td key={sortKey ?? title}>{cell(row)}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
