import { useState } from "react";
import type { CatalogStatus, Vessel } from "../api/types";
import { useQuery } from "../api/useQuery";
import { WorldMap } from "../map/WorldMap";
import { links, useAddress, useTitle } from "../route";
import { useSession } from "../session/session";
import type { Column } from "../ui/DataTable";
import { counted, number } from "../ui/format";
import { Empty, Failure } from "../ui/Notices";
import { Paged } from "../ui/Paged";
import { span } from "../ui/time";
import { VesselTable } from "../ui/VesselTable";
import { Counts } from "./Counts";
import { FILTERS, FilterBar, type Filters } from "./FilterBar";
import "./catalog.css";

const COLUMNS: Column<Vessel>[] = [
  {
    title: "Ports",
    cell: ({ ports }) =>
      ports && (ports.length > 3 ? `${ports.slice(0, 2).join(", ")} and ${ports.length - 2} more` : ports.join(", ")),
  },
  { title: "State", cell: ({ state }) => <span className={`badge ${state === "free" ? "good" : ""}`}>{state}</span> },
];

/** A Seattle testbed's catalog, which the server filters since it may be huge. */
export function CatalogPage({ query }: { query: URLSearchParams }) {
  const [filters, setFilters] = useState<Filters>(() =>
    Object.fromEntries(FILTERS.map((name) => [name, query.get(name) ?? ""])),
  );
  const search = String(new URLSearchParams(Object.entries(filters).filter(([, value]) => value)));
  const narrow = (changes: Filters) => setFilters({ ...filters, ...changes });
  const { hasMap } = useSession();
  useTitle("Catalog");
  useAddress(links.catalog(search));
  return (
    <div className="stack">
      <h1>Catalog</h1>
      <Summary />
      <FilterBar filters={filters} onChange={narrow} />
      <div className="beside wide">
        <div className="stack">
          {hasMap && <WorldMap matching={search} />}
          <Paged<Vessel>
            key={search}
            path={`/vessels?${search}`}
            what="the vessels"
            empty={<Empty title="No vessel matches">Clear a filter to see more.</Empty>}
          >
            {(vessels) => <VesselTable label="Vessels" vessels={vessels} extra={COLUMNS} />}
          </Paged>
        </div>
        <div className="stack">
          <Counts title="By type" path={`/catalog/types?${search}`} onPick={({ name }) => narrow({ type: name })} />
          <Counts
            title="By country"
            path={`/catalog/countries?${search}`}
            onPick={({ name }) => narrow({ country: name })}
          />
        </div>
      </div>
    </div>
  );
}

function Summary() {
  const { data, error, reload } = useQuery<CatalogStatus>("/catalog", { everyMillis: 10_000 });
  if (error) {
    return <Failure error={error} onRetry={reload} />;
  }
  return (
    <p className="muted">
      {!data
        ? "Counting…"
        : [
            `${counted(data.vessels, "vessel")} on ${counted(data.nodes, "node")}, ${number(data.states.free ?? 0)} free.`,
            data.ageSeconds === null ? "Not refreshed yet." : `Refreshed ${span(1000 * data.ageSeconds)} ago.`,
            data.running &&
              `Refreshing now: ${number(data.running.probed)} of ${number(data.running.addresses)} nodes.`,
          ]
            .filter(Boolean)
            .join(" ")}
    </p>
  );
}
