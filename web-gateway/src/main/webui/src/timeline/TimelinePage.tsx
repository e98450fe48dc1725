import { useMemo, useState } from "react";
import { API } from "../api/http";
import type { Vessel } from "../api/types";
import { complaint } from "../compose/usePreview";
import { Verdict } from "../compose/Verdict";
import { matching, useFleet } from "../machines/fleet";
import { links, useAddress, useTitle } from "../route";
import { counted } from "../ui/format";
import { Empty, Failure, Loading } from "../ui/Notices";
import { TimeField } from "../ui/TimeField";
import { DAY, period, timeZone } from "../ui/time";
import { Chart } from "./Chart";
import { overlaps, type Range, scaleOf, VIEWS, type View } from "./scale";
import { useBooking } from "./useBooking";
import "./timeline.css";

const NONE: Vessel[] = [];
const LEGEND = {
  lease: "Lease",
  booking: "Booking",
  "lease own": "Yours",
  cleaning: "Cleaning",
  drain: "Out of service",
  landing: "Would be booked",
};

export function TimelinePage({ query }: { query: URLSearchParams }) {
  const { fleet, error, reload } = useFleet(undefined);
  const [search, setSearch] = useState(query.get("q") ?? "");
  const [view, setView] = useState<View>("Day");
  const [anchor, setAnchor] = useState(Date.now);
  const scale = useMemo(() => scaleOf(view, anchor), [view, anchor]);
  const vessels = useMemo(() => fleet?.vessels.filter(matching(search)) ?? NONE, [fleet, search]);
  const booking = useBooking(fleet?.vessels ?? NONE);
  const { previewed, times, selected, unbookable } = booking;
  useTitle("Timeline");
  useAddress(links.timeline(search));

  const plan = previewed.current ? previewed.preview?.plan : undefined;
  const landing = plan?.groups.flatMap((group) => group.vessels.map(({ id }) => id)) ?? [];
  const setTimes = ({ from, to }: Partial<Range>) => {
    booking.setTimes({ from, to });
    if (from !== undefined && !overlaps({ from, to: to ?? from + 1 }, scale)) {
      setAnchor(from);
    }
  };
  /** A new start keeps the length. */
  const setStart = (from?: number) =>
    setTimes({
      from,
      to: from !== undefined && booking.range ? from + booking.range.to - booking.range.from : times.to,
    });
  const backwards = times.from !== undefined && times.to !== undefined && !booking.range;
  return (
    <div className="stack">
      <div className="row">
        <h1 className="grow">Timeline</h1>
        <a href={`${API}/calendar.ics`} download>
          Download your bookings
        </a>
      </div>
      <div className="timeline">
        <section className="stack" aria-label="New booking">
          <div className="card stack">
            <h2>Book</h2>
            <p className="muted small">
              Drag across the timeline, or tick machines. Or describe them: such a booking can move to others if one
              breaks.
            </p>
            <label className="field">
              Machines
              <input
                placeholder={
                  selected.size > 0 ? `The ${counted(selected.size, "selected machine")}` : "Such as: 2 machines"
                }
                value={booking.sentence}
                onChange={(event) => booking.describe(event.target.value)}
              />
            </label>
            <TimeField label="From" value={times.from} onChange={setStart} />
            <TimeField label="Until" value={times.to} onChange={(to) => setTimes({ ...times, to })} />
            <p className="complaint" aria-live="polite">
              {backwards
                ? "It must end after it starts."
                : unbookable
                  ? `${unbookable.label} cannot be booked, so untick it. ${unbookable.reason ?? ""}`
                  : previewed.problem && complaint(previewed.problem)}
            </p>
          </div>
          {(previewed.preview || previewed.error) && !previewed.problem && (
            <Verdict previewed={previewed} onSentence={booking.describe} fixed={selected.size > 0} />
          )}
        </section>
        <div className="card stack">
          <div className="row">
            <input
              className="grow"
              type="search"
              aria-label="Search"
              placeholder="Search the machines"
              value={search}
              onChange={(event) => setSearch(event.target.value)}
            />
            <select aria-label="Span" value={view} onChange={(event) => setView(event.target.value as View)}>
              {Object.keys(VIEWS).map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
            <button type="button" onClick={() => setAnchor(anchor - VIEWS[view].days * DAY)}>
              Earlier
            </button>
            <button type="button" onClick={() => setAnchor(Date.now())}>
              Now
            </button>
            <button type="button" onClick={() => setAnchor(anchor + VIEWS[view].days * DAY)}>
              Later
            </button>
          </div>
          <p className="muted small" aria-live="polite">
            {period(scale.from, scale.to)}, {timeZone}
          </p>
          {error && <Failure error={error} onRetry={reload} />}
          {!fleet ? (
            !error && <Loading what="the machines" />
          ) : vessels.length === 0 ? (
            <Empty title="No machine matches" />
          ) : (
            <Chart
              key={search}
              vessels={vessels}
              scale={scale}
              selected={selected}
              range={booking.range}
              landing={landing}
              onToggle={booking.toggle}
              onDrag={booking.select}
            />
          )}
          <ul className="row legend" aria-label="Legend">
            {Object.entries(LEGEND).map(([kind, text]) => (
              <li key={kind}>
                <span className={`entry ${kind}`} /> {text}
              </li>
            ))}
          </ul>
        </div>
      </div>
    </div>
  );
}
