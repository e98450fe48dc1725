import { useState } from "react";
import { call, list } from "../api/http";
import type { InventoryChanges, InventoryStatus, VesselCalendar } from "../api/poolTypes";
import type { ColumnSummary } from "../api/types";
import { useAction } from "../api/useAction";
import { useQuery } from "../api/useQuery";
import { Tick } from "../compose/Tick";
import { type Column, DataTable } from "../ui/DataTable";
import { counted, number } from "../ui/format";
import { Failure, Loading } from "../ui/Notices";
import { DAY, iso, moment } from "../ui/time";

const MOST_LISTED = 50;
const NEEDS_FORCE = " That needs --force.";

const COLUMNS: Column<ColumnSummary>[] = [
  { title: "Column", cell: ({ name }) => name },
  { title: "Role", cell: ({ role }) => role },
  { title: "Type", cell: ({ type }) => type },
  { title: "Filled in", cell: ({ known }) => number(known) },
  {
    title: "Commonest values",
    cell: ({ commonest }) => commonest.map(({ value, machines }) => `${value} (${number(machines)})`).join(", "),
  },
];

async function bookedAmong(machines: string[]): Promise<string[]> {
  if (machines.length === 0) {
    return [];
  }
  const { items } = await list<VesselCalendar>(`/calendar?to=${iso(Date.now() + 365 * DAY)}`, Number.POSITIVE_INFINITY);
  const booked = new Set(
    items.filter(({ entries }) => entries.some(({ kind }) => kind === "booking")).map(({ node }) => node),
  );
  return machines.filter((machine) => booked.has(machine));
}

export function InventoryTab() {
  const status = useQuery<InventoryStatus>("/inventory", { everyMillis: 10_000 });
  const action = useAction();
  const [pending, setPending] = useState<{ name: string; file: Blob; changes: InventoryChanges; booked: string[] }>();
  const inspect = (chosen: File) =>
    action.run(async () => {
      setPending(undefined);
      // A copy, so that what is applied is what was shown, though the file may change.
      const file = new Blob([await chosen.arrayBuffer()]);
      const changes = await call<InventoryChanges>("PUT", "/inventory?dryRun=true", { body: file });
      setPending({ name: chosen.name, file, changes, booked: await bookedAmong(changes.removed) });
    });
  const apply = (file: Blob, force: boolean) =>
    action.run(async () => {
      await call("PUT", `/inventory?force=${force}`, { body: file });
      setPending(undefined);
      status.reload();
    }, "The inventory has been replaced.");
  const failure = action.error ?? status.error;
  return (
    <>
      <section className="card stack">
        {status.data && (
          <p>
            {status.data.loadedAt
              ? `${counted(status.data.machines, "machine")}, from ${status.data.source}, loaded ${moment(status.data.loadedAt)}.`
              : "There is no inventory yet."}
          </p>
        )}
        {status.data?.problem && !action.message && (
          <p className="notice warn">
            The watched file was refused.{" "}
            {status.data.problem.replace(/If that is meant, .*/, "If that is meant, upload it below.")}
          </p>
        )}
        <label className="field">
          Upload a spreadsheet, or any other list of machines. Nothing changes until you apply it.
          <input
            type="file"
            onChange={({ target }) => {
              const [file] = target.files ?? [];
              file && inspect(file);
              target.value = "";
            }}
          />
        </label>
      </section>
      {failure && <Failure error={failure} />}
      {action.message && (
        <p className="notice good" role="status">
          {action.message}
        </p>
      )}
      {action.busy && <Loading what="the file" />}
      {pending && (
        <Review
          {...pending}
          busy={action.busy}
          onApply={(force) => apply(pending.file, force)}
          onDiscard={() => setPending(undefined)}
        />
      )}
    </>
  );
}

interface ReviewProps {
  name: string;
  changes: InventoryChanges;
  /** Those of the removed machines that somebody has booked. */
  booked: string[];
  busy: boolean;
  onApply: (force: boolean) => void;
  onDiscard: () => void;
}

function Review({ name, changes, booked, busy, onApply, onDiscard }: ReviewProps) {
  const [force, setForce] = useState(false);
  const { read, added, changed, removed, stillHeld, warnings } = changes;
  const doubtful = warnings.some((warning) => warning.endsWith(NEEDS_FORCE));
  return (
    <>
      <section className="card stack">
        <h2>What would change</h2>
        {added.length + changed.length + removed.length === 0 && (
          <p className="muted">Nothing. The machines are the same.</p>
        )}
        <Listed title="added" lines={added} />
        <Listed title="changed" lines={changed.map((each) => `${each.machine}: ${each.changes.join("; ")}`)} />
        <Listed
          title="removed"
          lines={removed.map((machine) => (stillHeld.includes(machine) ? `${machine}, once its lease ends` : machine))}
        />
        {warnings.map((warning) => (
          <p key={warning} className="notice warn">
            {warning.replace(NEEDS_FORCE, "")}
          </p>
        ))}
        {booked.length > 0 && (
          <p className="notice warn">
            It removes {counted(booked.length, "booked machine")}: {booked.slice(0, MOST_LISTED).join(", ")}. Their
            bookings move to other machines if they can, and else cannot start.
          </p>
        )}
        <div className="row">
          {doubtful && <Tick label="Apply it all the same" checked={force} onChange={setForce} />}
          <button
            type="button"
            className="primary"
            disabled={busy || (doubtful && !force)}
            onClick={() => onApply(force)}
          >
            Apply
          </button>
          <button type="button" onClick={onDiscard}>
            Discard
          </button>
        </div>
      </section>
      {read && (
        <section className="card stack">
          <h2>How it was read</h2>
          <p>
            {name}: {read.format}, {counted(read.machines, "machine")}, {number(read.outOfService)} out of service.
          </p>
          <DataTable label="Columns" columns={COLUMNS} rows={read.columns} keyOf={(column) => column.name} />
        </section>
      )}
    </>
  );
}

function Listed({ title, lines }: { title: string; lines: string[] }) {
  return (
    lines.length > 0 && (
      <details open={lines.length <= 10}>
        <summary>
          {counted(lines.length, "machine")} {title}
        </summary>
        <ul>
          {lines.slice(0, MOST_LISTED).map((line) => (
            <li key={line}>{line}</li>
          ))}
          {lines.length > MOST_LISTED && <li className="muted">and {number(lines.length - MOST_LISTED)} more</li>}
        </ul>
      </details>
    )
  );
}
