import { useState } from "react";
import type { Page, Tally } from "../api/types";
import { useQuery } from "../api/useQuery";
import { Bar } from "../ui/Bar";
import { number, words } from "../ui/format";
import { Failure, Loading } from "../ui/Notices";

const FEW = 12;

export function Counts({ title, path, onPick }: { title: string; path: string; onPick: (tally: Tally) => void }) {
  const { data, error, reload } = useQuery<Page<Tally>>(path);
  const [all, setAll] = useState(false);
  const tallies = data?.items.toSorted((a, b) => b.total - a.total) ?? [];
  return (
    <section className="card stack">
      <h2>{title}</h2>
      {error ? (
        <Failure error={error} onRetry={reload} />
      ) : !data ? (
        <Loading what="the counts" />
      ) : tallies.length === 0 ? (
        <p className="muted">Nothing to count.</p>
      ) : (
        <ul className="bars counts" aria-label={title}>
          {tallies.slice(0, all ? undefined : FEW).map((tally) => (
            <li key={tally.name}>
              <button type="button" onClick={() => onPick(tally)}>
                <Bar
                  label={words(tally.name)}
                  value={tally.total}
                  of={tallies[0]?.total ?? 1}
                  note={`${number(tally.free)} free`}
                />
              </button>
            </li>
          ))}
        </ul>
      )}
      {tallies.length > FEW && (
        <button type="button" onClick={() => setAll(!all)}>
          {all ? "Show fewer" : `Show all ${tallies.length}`}
        </button>
      )}
    </section>
  );
}
