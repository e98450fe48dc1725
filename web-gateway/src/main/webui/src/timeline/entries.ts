import type { CalendarEntry } from "../api/poolTypes";
import { moment, period } from "../ui/time";

export function describeEntry({ kind, user, reason }: CalendarEntry): string {
  return {
    lease: `Held by ${user}`,
    booking: `Booked by ${user}`,
    cleaning: "Cleaning",
    drain: `Drained: ${reason}`,
    quarantine: `Quarantined: ${reason}`,
  }[kind];
}

export const entryTime = ({ from, until }: CalendarEntry) => (until ? period(from, until) : `Since ${moment(from)}`);
