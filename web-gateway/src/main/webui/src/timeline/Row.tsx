import { memo } from "react";
import type { CalendarEntry } from "../api/poolTypes";
import type { Vessel } from "../api/types";
import { isUnbookable } from "../machines/state";
import { links } from "../route";
import { machineName } from "../ui/format";
import { describeEntry, entryTime } from "./entries";
import { overlaps, placed, type Range, type Scale } from "./scale";

export const ROW_PIXELS = 30;

interface Props {
  vessel: Vessel;
  index: number;
  count: number;
  scale: Scale;
  /** Undefined until they have been loaded. */
  entries?: CalendarEntry[];
  user: string;
  selected: boolean;
  /** The time of the booking that is being made, if this row is selected or would be booked. */
  range?: Range;
  landing: boolean;
  onToggle: (id: string) => void;
}

export const Row = memo(function Row({
  vessel,
  index,
  count,
  scale,
  entries,
  user,
  selected,
  range,
  landing,
  onToggle,
}: Props) {
  const name = machineName(vessel);
  // The ledger knows drains, but not what the inventory or a probe says of a machine.
  const out = isUnbookable(vessel) && entries?.every(({ until }) => until);
  return (
    <li style={{ top: index * ROW_PIXELS }} aria-posinset={index + 1} aria-setsize={count}>
      <span className="name">
        <input type="checkbox" aria-label={`Select ${name}`} checked={selected} onChange={() => onToggle(vessel.id)} />
        <a href={links.machine(vessel.id)} title={name}>
          {name}
        </a>
      </span>
      <div className={`lane ${entries ? "" : "pending"}`}>
        {out && (
          <span className="entry drain whole" style={placed(scale, scale)}>
            {vessel.reason ?? "Out of service"}
          </span>
        )}
        {entries?.map((entry) => {
          const time = { from: Date.parse(entry.from), to: entry.until ? Date.parse(entry.until) : scale.to };
          const title = `${describeEntry(entry)}, ${entryTime(entry)}`;
          const own = entry.user === user ? entry.request : undefined;
          const common = {
            className: `entry ${entry.kind} ${own ? "own" : ""}`,
            style: placed(scale, time),
            title,
            "aria-label": title,
          };
          const text = entry.user ?? entry.reason;
          return (
            overlaps(time, scale) &&
            (own ? (
              <a key={entry.kind + entry.from} href={links.request(own)} {...common}>
                {text}
              </a>
            ) : (
              <span key={entry.kind + entry.from} role="img" {...common}>
                {text}
              </span>
            ))
          );
        })}
        {range && overlaps(range, scale) && (
          <span
            className={`entry ${landing ? "landing" : "selection"}`}
            style={placed(scale, range)}
            role="img"
            aria-label={landing ? `${name} would be booked` : "The selected time"}
          />
        )}
      </div>
    </li>
  );
});
