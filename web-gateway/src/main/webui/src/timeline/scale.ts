import type { CSSProperties } from "react";
import { clock, day, HOUR, MINUTE, midnight } from "../ui/time";

/** In milliseconds, from `from` up to and not including `to`. */
export interface Range {
  from: number;
  to: number;
}

/** How many days each view has, and what a drag snaps to there. */
export const VIEWS = {
  Day: { days: 1, step: 15 * MINUTE },
  "3 days": { days: 3, step: 30 * MINUTE },
  Week: { days: 7, step: HOUR },
  "4 weeks": { days: 28, step: 6 * HOUR },
};

export type View = keyof typeof VIEWS;

/** Maps the times that are shown to the width of a row. */
export interface Scale extends Range {
  step: number;
  ticks: { time: number; label: string }[];
}

/** A day begins an hour or two before `anchor`, so that there is room ahead even late at night. */
export function scaleOf(view: View, anchor: number): Scale {
  const { days, step } = VIEWS[view];
  if (days === 1) {
    const from = new Date(anchor - HOUR).setMinutes(0, 0, 0);
    const ticks = Array.from({ length: 8 }, (_, n) => from + 3 * n * HOUR).map((time) => ({
      time,
      label: clock(time),
    }));
    return { from, to: from + 24 * HOUR, step, ticks };
  }
  const every = Math.ceil(days / 7);
  const ticks = Array.from({ length: days / every }, (_, n) => midnight(anchor, n * every)).map((time) => ({
    time,
    label: day(time),
  }));
  return { from: midnight(anchor), to: midnight(anchor, days), step, ticks };
}

const share = (scale: Scale, time: number) => Math.min(1, Math.max(0, (time - scale.from) / (scale.to - scale.from)));

export const overlaps = (one: Range, other: Range) => one.from < other.to && other.from < one.to;

export function placed(scale: Scale, { from, to }: Range): CSSProperties {
  return { left: `${100 * share(scale, from)}%`, width: `${100 * (share(scale, to) - share(scale, from))}%` };
}

/** The start of the step that lies at this share of the width. */
export function stepAt(scale: Scale, part: number): number {
  const length = scale.to - scale.from;
  return scale.from + Math.floor(Math.min(length - 1, Math.max(0, part * length)) / scale.step) * scale.step;
}
