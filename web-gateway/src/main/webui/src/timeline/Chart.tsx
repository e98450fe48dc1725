import { type PointerEvent, useEffect, useMemo, useRef, useState } from "react";
import type { VesselCalendar } from "../api/poolTypes";
import type { Page, Vessel } from "../api/types";
import { useQuery } from "../api/useQuery";
import { useSession } from "../session/session";
import { Failure } from "../ui/Notices";
import { iso, MINUTE } from "../ui/time";
import { ROW_PIXELS, Row } from "./Row";
import { placed, type Range, type Scale, stepAt } from "./scale";

/** Only the rows in sight and a few more are drawn. The style sheet keeps the chart lower than this many. */
const DRAWN = 36;
const SPARE = 6;

/** The calendar is fetched for the block of rows in sight, and those on either side. */
const BLOCK = 25;

interface Props {
  vessels: Vessel[];
  scale: Scale;
  selected: ReadonlySet<string>;
  range?: Range;
  /** The ids of the vessels that the booking would get. */
  landing: string[];
  onToggle: (id: string) => void;
  onDrag: (ids: string[], range: Range) => void;
}

/** Machines against time. Dragging across it selects both. */
export function Chart({ vessels, scale, selected, range, landing, onToggle, onDrag }: Props) {
  const { username } = useSession().account;
  const frame = useRef<HTMLElement>(null);
  const axis = useRef<HTMLDivElement>(null);
  const start = useRef<{ row: number; time: number }>(null);
  const [scrolled, setScrolled] = useState(0);
  const top = Math.min(scrolled, vessels.length - 1);

  const block = Math.floor(top / BLOCK) * BLOCK;
  const ids = vessels.slice(Math.max(0, block - BLOCK), block + 3 * BLOCK).map(({ id }) => id);
  const calendar = useQuery<Page<VesselCalendar>>(`/calendar?from=${iso(scale.from)}&to=${iso(scale.to)}&ids=${ids}`, {
    delayMillis: 60,
    everyMillis: 2000,
  });
  const entries = useMemo(() => new Map(calendar.data?.items.map((row) => [row.id, row.entries])), [calendar.data]);

  const firstLanding = selected.size > 0 ? -1 : vessels.findIndex(({ id }) => landing.includes(id));
  useEffect(() => {
    const { scrollTop = 0, clientHeight = 0 } = frame.current ?? {};
    const y = firstLanding * ROW_PIXELS;
    if (firstLanding >= 0 && (y < scrollTop || y > scrollTop + clientHeight - 2 * ROW_PIXELS)) {
      frame.current?.scrollTo({ top: y - ROW_PIXELS });
    }
  }, [firstLanding]);

  const now = Date.now();
  const pointAt = ({ clientX, clientY, currentTarget }: PointerEvent) => {
    const { left = 0, width = 1 } = axis.current?.getBoundingClientRect() ?? {};
    const row = Math.floor((clientY - currentTarget.getBoundingClientRect().top) / ROW_PIXELS);
    return { row: Math.max(0, Math.min(row, vessels.length - 1)), time: stepAt(scale, (clientX - left) / width) };
  };
  const drag = (event: PointerEvent) => {
    if (start.current) {
      const [a, b] = [start.current, pointAt(event)];
      const from = Math.max(Math.min(a.time, b.time), Math.ceil(Date.now() / MINUTE) * MINUTE);
      const to = Math.max(a.time, b.time) + scale.step;
      if (to > from) {
        onDrag(
          vessels.slice(Math.min(a.row, b.row), Math.max(a.row, b.row) + 1).map(({ id }) => id),
          { from, to },
        );
      }
    }
  };
  const press = (event: PointerEvent) => {
    if (event.button === 0 && event.target instanceof Element && !event.target.closest("a, .name")) {
      event.currentTarget.setPointerCapture(event.pointerId);
      start.current = pointAt(event);
      // A finger may be about to scroll.
      if (event.pointerType === "mouse") {
        drag(event);
      }
    }
  };

  const first = Math.max(0, top - SPARE);
  return (
    <>
      {calendar.error && <Failure error={calendar.error} onRetry={calendar.reload} />}
      <section
        ref={frame}
        className="chart"
        aria-label="Machines against time"
        onScroll={(event) => setScrolled(Math.floor(event.currentTarget.scrollTop / ROW_PIXELS))}
      >
        <div className="axis" ref={axis} aria-hidden="true">
          {scale.ticks.map(({ time, label }, n) => (
            <span key={time} style={placed(scale, { from: time, to: scale.ticks[n + 1]?.time ?? scale.to })}>
              {label}
            </span>
          ))}
        </div>
        <div
          className="plot"
          style={{ height: vessels.length * ROW_PIXELS }}
          onPointerDown={press}
          onPointerMove={drag}
          onLostPointerCapture={() => {
            start.current = null;
          }}
        >
          <div className="grid">
            {scale.ticks.map(({ time }) => (
              <span key={time} style={placed(scale, { from: time, to: time })} />
            ))}
            {now > scale.from && <span className="past" style={placed(scale, { from: scale.from, to: now })} />}
          </div>
          <ul>
            {vessels.slice(first, first + DRAWN).map((vessel, n) => (
              <Row
                key={vessel.id}
                vessel={vessel}
                index={first + n}
                count={vessels.length}
                scale={scale}
                entries={entries.get(vessel.id)}
                user={username}
                selected={selected.has(vessel.id)}
                landing={landing.includes(vessel.id)}
                range={selected.has(vessel.id) || landing.includes(vessel.id) ? range : undefined}
                onToggle={onToggle}
              />
            ))}
          </ul>
        </div>
      </section>
    </>
  );
}
