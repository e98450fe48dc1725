import { useState } from "react";
import type { Hours, Usage } from "../api/poolTypes";
import { useQuery } from "../api/useQuery";
import { useFleet } from "../machines/fleet";
import { type Column, DataTable } from "../ui/DataTable";
import { Failure, Loading } from "../ui/Notices";
import { Pager, pageOf } from "../ui/Pager";
import { DAY, day, HOUR, iso, midnight } from "../ui/time";

/** `slots` is how many could have been held at once. */
type Line = Hours & { label: string; slots: number };

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
const rounded = (hours: number) => hours.toLocaleString("en", { maximumFractionDigits: hours < 10 ? 1 : 0 });

export function UsageTab() {
  const [days, setDays] = useState(30);
  const from = midnight(Date.now(), 1 - days);
  const { data, error, reload } = useQuery<Usage>(`/usage?from=${iso(from)}&to=${iso(from + days * DAY)}`, {
    everyMillis: 30_000,
  });
  const { fleet } = useFleet(undefined);
  const nodes = Map.groupBy(fleet?.vessels ?? [], ({ node }) => node);
  const used = new Map(data?.machines.map(({ name, hours }) => [name, hours]));
  const machines = [...new Set([...used.keys(), ...nodes.keys()])].map(
    (name): Line => ({
      name,
      hours: used.get(name) ?? [],
      label: nodes.get(name)?.[0]?.label ?? name,
      slots: nodes.get(name)?.length ?? 1,
    }),
  );
  return (
    <>
      <label className="inline">
        In the last
        <select value={days} onChange={(event) => setDays(Number(event.target.value))}>
          {[7, 30, 90].map((choice) => (
            <option key={choice} value={choice}>
              {choice} days
            </option>
          ))}
        </select>
      </label>
      {error && <Failure error={error} onRetry={reload} />}
      {!data || !fleet ? (
        !error && <Loading what="the usage" />
      ) : (
        <div className="columns">
          <Lines
            what="User"
            share="Of the pool"
            from={from}
            days={days}
            lines={data.users.map((user) => ({ ...user, label: user.name, slots: Math.max(1, fleet.total) }))}
          />
          <Lines what="Machine" share="Of its time" from={from} days={days} lines={machines} />
        </div>
      )}
    </>
  );
}

function Lines({
  what,
  share,
  lines,
  from,
  days,
}: {
  what: string;
  share: string;
  lines: Line[];
  from: number;
  days: number;
}) {
  const [page, setPage] = useState(0);
  const { rows, pager } = pageOf(
    lines.toSorted((a, b) => sum(b.hours) - sum(a.hours)),
    25,
    page,
    setPage,
  );
  const most = lines.reduce((highest, { hours }) => Math.max(highest, ...hours), 0);
  const dates = Array.from({ length: days }, (_, n) => from + (n + 0.5) * DAY);
  const columns: Column<Line>[] = [
    { title: what, cell: ({ label }) => label },
    { title: "Hours", cell: ({ hours }) => rounded(sum(hours)) },
    {
      title: share,
      cell: ({ hours, slots }) => `${Math.round((100 * sum(hours) * HOUR) / (slots * (Date.now() - from)))}%`,
    },
    {
      title: "Day by day",
      cell: ({ hours }) => (
        <span
          className="days"
          role="img"
          aria-label={`Used on ${hours.filter(Boolean).length} of ${days} days, at most ${rounded(Math.max(0, ...hours))} hours`}
        >
          {dates.map((date, n) => (
            <span
              key={date}
              title={`${day(date)}: ${rounded(hours[n] ?? 0)} h`}
              style={{ height: `${hours[n] ? (100 * hours[n]) / most : 0}%` }}
            />
          ))}
        </span>
      ),
    },
  ];
  return (
    <section className="card stack">
      <h2>By {what.toLowerCase()}</h2>
      {lines.length === 0 ? (
        <p className="muted">Nothing was lent.</p>
      ) : (
        <DataTable label={`Hours by ${what.toLowerCase()}`} columns={columns} rows={rows} keyOf={({ name }) => name} />
      )}
      <Pager {...pager} />
    </section>
  );
}
