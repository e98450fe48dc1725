import type { Vessel } from "../api/types";

const regions = new Intl.DisplayNames("en", { type: "region" });
const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const number = (value: number) => numbers.format(value);

export const counted = (count: number, noun: string) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

export const moment = (iso: string) => moments.format(new Date(iso));

/** `location_specific` as "Location specific". */
export const words = (name: string) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** An unnamed group is known by its position. */
export const groupTitle = (name: string) => (/^\d+$/.test(name) ? `Group ${name}` : name);

export function place({ city, country }: Vessel): string {
  return [city, country && regions.of(country)].filter(Boolean).join(", ") || "Unknown place";
}

export function address({ host, port }: Vessel): string {
  return `${host?.includes(":") ? `[${host}]` : (host ?? "")}${port === null ? "" : `:${port}`}`;
}

/** In its two largest units. */
export function span(millis: number): string {
  const seconds = Math.max(0, Math.floor(millis / 1000));
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  if (days) {
    return `${days} d ${hours} h`;
  }
  return hours ? `${hours} h ${minutes} min` : minutes ? `${minutes} min` : `${seconds} s`;
}
export function vesselsWanted(groups: readonly { count: number }[]): number {
  return groups.reduce((sum, group) => sum + group.count, 0);
}

export function vesselsHad(groups: readonly { vessels: readonly unknown[] }[]): number {
  return groups.reduce((sum, group) => sum + group.vessels.length, 0);
}
