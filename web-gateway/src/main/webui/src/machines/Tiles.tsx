import { memo, useMemo, useState } from "react";
import type { Group, Vessel } from "../api/types";
import { links } from "../route";
import { useSession } from "../session/session";
import { counted, groupTitle, machineName, number } from "../ui/format";
import { briefly } from "../ui/time";
import { GROUP_COLOURS, Swatch } from "../ui/VesselTable";
import { type Fleet, usualGrouping } from "./fleet";
import { LOOKS, lookOf, stateOf } from "./state";
import "./tiles.css";

/** With more than this, a tile has no room for its name. */
const MOST_NAMED = 200;
const REMEMBERED = "selexor.tiles-by";

interface Props {
  fleet: Fleet;
  shown?: Vessel[];
  candidateIds?: string[];
  groups?: Group[];
}

/** The machines, arranged by a column and coloured by state. Each heading says in words what its tiles show. */
export const Tiles = memo(function Tiles({ fleet, shown = fleet.vessels, candidateIds, groups = [] }: Props) {
  const { noun, account } = useSession();
  const [choice, setChoice] = useState(() => localStorage.getItem(REMEMBERED));
  const by =
    choice === "" || fleet.columns.some(({ name }) => name === choice)
      ? choice
      : usualGrouping(fleet.columns, fleet.vessels.length);
  const column = fleet.columns.find(({ name }) => name === by);
  const shelves = useMemo(
    () =>
      [...Map.groupBy(shown, (vessel) => column?.text(vessel) ?? "")].sort(([a], [b]) =>
        a && b ? (column?.compare(a, b) ?? 0) : a ? -1 : 1,
      ),
    [shown, column],
  );
  const candidates = candidateIds && new Set(candidateIds);
  const chosen = new Map(groups.flatMap(({ vessels }, index) => vessels.map(({ id }) => [id, index] as const)));
  const named = shown.length <= MOST_NAMED;
  const mark = ({ id }: Vessel) => {
    const group = chosen.get(id);
    return group !== undefined
      ? `chosen group-${group % GROUP_COLOURS}`
      : !candidates
        ? ""
        : candidates.has(id)
          ? "candidate"
          : "other";
  };
  const tally = (vessels: Vessel[]) => {
    const count = (test: (vessel: Vessel) => boolean) => vessels.filter(test).length;
    const picked = count(({ id }) => chosen.has(id));
    return [
      `${number(count(({ state }) => state === "free"))} of ${number(vessels.length)} free`,
      candidates &&
        counted(
          count(({ id }) => candidates.has(id)),
          "candidate",
        ),
      picked > 0 && `${picked} chosen`,
    ]
      .filter(Boolean)
      .join(", ");
  };
  return (
    <section className="card stack" aria-label="Overview">
      <div className="row">
        <ul className="row legend grow" aria-label="Legend">
          {Object.entries(LOOKS).map(([look, text]) => (
            <li key={look}>
              <span className={`tile ${look}`} /> {text}
            </li>
          ))}
          {candidates && (
            <li>
              <span className="tile free candidate" /> Candidate
            </li>
          )}
          {groups.map(
            (group, index) =>
              group.vessels.length > 0 && (
                <li key={group.name}>
                  <Swatch index={index} /> {groups.length > 1 ? groupTitle(group.name, groups.length) : "Chosen"}
                </li>
              ),
          )}
        </ul>
        <label className="inline">
          Group by
          <select
            value={by ?? ""}
            onChange={({ target: { value } }) => {
              localStorage.setItem(REMEMBERED, value);
              setChoice(value);
            }}
          >
            <option value="">Nothing</option>
            {fleet.columns.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </div>
      <ul
        className={`shelves ${named ? "named" : ""}`}
        aria-label={`The ${noun}s${by ? ` by ${by}` : ""}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        tabIndex={0}
      >
        {shelves.map(([value, vessels]) => (
          <li key={value}>
            <p className="small">
              <strong>{value || (by ? `No ${by}` : "All")}</strong> <span className="muted">{tally(vessels)}</span>
            </p>
            <div aria-hidden="true">
              {vessels.map((vessel) => (
                <Tile key={vessel.id} vessel={vessel} mark={mark(vessel)} named={named} linked={account.pool} />
              ))}
            </div>
          </li>
        ))}
      </ul>
      {fleet.total > fleet.vessels.length && (
        <p className="muted small">
          Only {number(fleet.vessels.length)} of {counted(fleet.total, noun)} are shown.
        </p>
      )}
    </section>
  );
});

/** The keyboard reaches a machine through the tables, so that Tab need not pass every tile. */
const Tile = memo(function Tile({
  vessel,
  mark,
  named,
  linked,
}: {
  vessel: Vessel;
  mark: string;
  named: boolean;
  linked: boolean;
}) {
  const { holder } = vessel;
  const name = machineName(vessel);
  return (
    <a
      className={`tile ${lookOf(vessel)} ${mark}`}
      href={linked ? links.machine(vessel.id) : undefined}
      tabIndex={-1}
      title={`${name}: ${holder ? `held by ${holder.user} until ${briefly(holder.until)}` : stateOf(vessel)}`}
    >
      {named && name}
    </a>
  );
});
