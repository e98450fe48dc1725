import { number } from "./format";

interface Props {
  first: number;
  shown: number;
  total: number;
  /** Undefined where there is no such page. */
  onPrevious?: () => void;
  onNext?: () => void;
}

export function Pager({ first, shown, total, onPrevious, onNext }: Props) {
  return (
    (onPrevious || onNext) && (
      <div className="row">
        <span className="muted grow">
          {number(first + 1)} to {number(first + shown)} of {number(total)}
        </span>
        <button type="button" disabled={!onPrevious} onClick={onPrevious}>
          Previous
        </button>
        <button type="button" disabled={!onNext} onClick={onNext}>
          Next
        </button>
      </div>
    )
  );
}

/** For a list that the page has whole. */
export function pageOf<T>(
  all: T[],
  size: number,
  wanted: number,
  setPage: (page: number) => void,
): { rows: T[]; pager: Props } {
  const page = Math.max(0, Math.min(wanted, Math.ceil(all.length / size) - 1));
  const first = page * size;
  const rows = all.slice(first, first + size);
  return {
    rows,
    pager: {
      first,
      shown: rows.length,
      total: all.length,
      onPrevious: page > 0 ? () => setPage(page - 1) : undefined,
      onNext: first + size < all.length ? () => setPage(page + 1) : undefined,
    },
  };
}
