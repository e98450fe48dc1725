export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const clocks = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });
const days = new Intl.DateTimeFormat(undefined, { weekday: "short", day: "numeric", month: "short" });

/** RFC 3339, or milliseconds. */
type Time = string | number;

export const iso = (time: number) => new Date(time).toISOString();

export const moment = (time: Time) => moments.format(new Date(time));

export const clock = (time: Time) => clocks.format(new Date(time));

export const day = (time: Time) => days.format(new Date(time));

/** The time alone if it is today, and else with its day. */
export const briefly = (time: Time) =>
  midnight(time) === midnight(Date.now()) ? clock(time) : `${day(time)}, ${clock(time)}`;

export const period = (from: Time, until: Time) => moments.formatRange(new Date(from), new Date(until));

/** The start of that day, or of one so many days later. A day need not have 24 hours. */
export function midnight(time: Time, laterDays = 0): number {
  const date = new Date(time);
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + laterDays).getTime();
}

/** As the server writes durations: in hours at most. */
export function millisOf(duration: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration) ?? [];
  return Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
}

export const duration = (millis: number) => `PT${Math.round(millis / 1000)}S`;

/** In its two largest units. */
export function span(millis: number): string {
  const seconds = Math.max(0, Math.floor(millis / 1000));
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  if (days) {
    return hours ? `${days} d ${hours} h` : `${days} d`;
  }
  return hours ? `${hours} h${minutes ? ` ${minutes} min` : ""}` : minutes ? `${minutes} min` : `${seconds} s`;
}
