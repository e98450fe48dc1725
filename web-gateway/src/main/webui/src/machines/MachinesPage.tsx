import { useDeferredValue, useMemo, useState } from "react";
import type { Vessel } from "../api/types";
import { WorldMap } from "../map/WorldMap";
import { links, useAddress, useTitle } from "../route";
import { useSession } from "../session/session";
import { type Column, DataTable, type Sorting } from "../ui/DataTable";
import { counted, machineName, number } from "../ui/format";
import { Empty, Failure, Loading } from "../ui/Notices";
import { Pager, pageOf } from "../ui/Pager";
import { briefly } from "../ui/time";
import { type Facet, Facets, passing } from "./Facets";
import { type Fleet, matching, useFleet, useSummary } from "./fleet";
import { StateBadge, stateOf } from "./state";
import { Tiles } from "./Tiles";

const PAGE_SIZE = 100;
const MOST_CHOICES = 300;

/** Keeps an inventory's own "state" or "sort" apart from the page's, in the address. */
const keyOf = (column: string) => `column.${column}`;

const alphabetically = (a: string, b: string) => a.localeCompare(b);

type Sortable = Column<Vessel> & { text?: (vessel: Vessel) => string; compare?: (a: string, b: string) => number };

function tableColumns(fleet: Fleet): Sortable[] {
  return [
    {
      title: "Machine",
      sortKey: "name",
      cell: (vessel) => <a href={links.machine(vessel.id)}>{machineName(vessel)}</a>,
    },
    { title: "State", sortKey: "state", text: stateOf, cell: (vessel) => <StateBadge vessel={vessel} /> },
    {
      title: "Holder",
      sortKey: "holder",
      text: ({ holder }) => holder?.user ?? "",
      cell: ({ holder }) => holder?.user,
    },
    {
      title: "Until",
      sortKey: "until",
      text: ({ holder }) => holder?.until ?? "",
      cell: ({ holder }) => holder && briefly(holder.until),
    },
    ...fleet.columns.map(({ name, text, compare }) => ({
      title: name,
      sortKey: keyOf(name),
      text,
      compare,
      cell: text,
    })),
  ];
}

/** Machines with no value come last either way. They are in order of name to begin with. */
function sorted(
  vessels: Vessel[],
  { text, compare = alphabetically }: Partial<Sortable>,
  descending: boolean,
): Vessel[] {
  if (!text) {
    return descending ? vessels.toReversed() : vessels;
  }
  return vessels.toSorted((a, b) =>
    text(a) && text(b) ? compare(text(a), text(b)) * (descending ? -1 : 1) : Number(!text(a)) - Number(!text(b)),
  );
}

/** A pool's catalog. */
export function MachinesPage({ query }: { query: URLSearchParams }) {
  const { fleet, error, reload } = useFleet(useSummary());
  const { account } = useSession();
  useTitle("Machines");
  return (
    <div className="stack">
      <h1>Machines</h1>
      {error && <Failure error={error} onRetry={reload} />}
      {!fleet ? (
        !error && <Loading what="the machines" />
      ) : fleet.total > 0 ? (
        <Machines fleet={fleet} query={query} />
      ) : (
        <Empty title="This pool has no machines yet">
          {account.operator ? <a href={links.manage()}>Upload an inventory</a> : "An operator can upload an inventory."}
        </Empty>
      )}
    </div>
  );
}

function Machines({ fleet, query }: { fleet: Fleet; query: URLSearchParams }) {
  const { hasMap } = useSession();
  const [settings, setSettings] = useState<ReadonlyMap<string, string>>(() => new Map(query));
  const [page, setPage] = useState(0);
  // On a phone they would fill the screen.
  const [filtering, setFiltering] = useState(() => query.size > 0 || matchMedia("(width >= 46rem)").matches);
  const set = (key: string, value: string) => {
    setSettings(new Map([...new Map(settings).set(key, value)].filter(([, kept]) => kept)));
    setPage(0);
  };
  useAddress(links.catalog(String(new URLSearchParams([...settings]))));

  const facets = useMemo(
    (): Facet[] => [
      { key: "state", title: "State", values: (vessel) => [stateOf(vessel)], compare: alphabetically },
      {
        key: "holder",
        title: "Holder",
        values: ({ holder }) => (holder ? [holder.user] : []),
        compare: alphabetically,
      },
      ...fleet.columns
        .filter(({ name, distinct }) => name !== "host" && distinct <= MOST_CHOICES)
        .map((column) => ({ ...column, key: keyOf(column.name), title: column.name })),
    ],
    [fleet],
  );
  const applied = useDeferredValue(settings);
  const found = useMemo(() => fleet.vessels.filter(matching(applied.get("q") ?? "")), [fleet, applied]);
  const shown = useMemo(() => found.filter(passing(facets, applied)), [found, facets, applied]);

  const order = settings.get("sort") ?? "name";
  const sorting: Sorting = { key: order.replace(/^-/, ""), descending: order.startsWith("-") };
  const columns = tableColumns(fleet);
  const { rows, pager } = pageOf(
    sorted(shown, columns.find(({ sortKey }) => sortKey === sorting.key) ?? {}, sorting.descending),
    PAGE_SIZE,
    page,
    setPage,
  );
  const machines = new Set(shown.map(({ node }) => node)).size;
  return (
    <>
      <search className="stack">
        <div className="row searching">
          <label className="field grow">
            Search
            <input
              type="search"
              placeholder="Any name, value or holder"
              value={settings.get("q") ?? ""}
              onChange={(event) => set("q", event.target.value)}
            />
          </label>
          <button type="button" aria-expanded={filtering} onClick={() => setFiltering(!filtering)}>
            Filters
          </button>
          <button type="button" disabled={settings.size === 0} onClick={() => setSettings(new Map())}>
            Clear
          </button>
        </div>
        {filtering && (
          <div className="filters">
            <Facets facets={facets} vessels={found} chosen={settings} onChoose={set} />
          </div>
        )}
      </search>
      <p className="muted" role="status">
        {counted(machines, "machine")}
        {shown.length > machines && ` with ${counted(shown.length, "slot")}`},{" "}
        {number(shown.filter(({ state }) => state === "free").length)} free.
      </p>
      {shown.length === 0 ? (
        <Empty title="No machine matches">Clear a filter to see more.</Empty>
      ) : (
        <>
          <Tiles fleet={fleet} shown={shown} />
          <div className="card stack">
            <DataTable
              label="Table of machines"
              columns={columns}
              rows={rows}
              keyOf={({ id }) => id}
              sorting={sorting}
              onSort={({ key, descending }) => set("sort", descending ? `-${key}` : key)}
            />
            <Pager {...pager} />
          </div>
        </>
      )}
      {hasMap && <WorldMap />}
    </>
  );
}
