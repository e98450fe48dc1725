import type { Vessel } from "../api/types";

const regions = new Intl.DisplayNames("en", { type: "region" });
const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export const number = (value: number) => numbers.format(value);

export const counted = (count: number, noun: string) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/** `location_specific` as "Location specific". */
export const words = (name: string) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth", "Tenth"];

export const isUnnamed = (group: string) => /^\d+$/.test(group);

/** An unnamed group is known by its position, and needs no title if it is the only one of `count`. */
export function groupTitle(name: string, count: number): string {
  if (!isUnnamed(name)) {
    return name;
  }
  const ordinal = ORDINALS[Number(name)];
  return count === 1 ? "Your request" : ordinal ? `${ordinal} group` : `Group ${name}`;
}

/** A pool's machine, with its slot if that is not the first. */
export const machineName = ({ label, name }: Vessel) => (name === "v1" ? label : `${label} (${name})`);

/** A column's name or a value, as a sentence takes it. */
export const quoted = (text: string) => (/^[a-z_][\w.]*$/i.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`);

export function place({ city, country }: Vessel): string {
  return [city, country && regions.of(country)].filter(Boolean).join(", ") || "Unknown place";
}

export function address({ host, port }: Vessel): string {
  return `${host?.includes(":") ? `[${host}]` : (host ?? "")}${port === null ? "" : `:${port}`}`;
}

export function vesselsWanted(groups: readonly { count: number }[]): number {
  return groups.reduce((sum, group) => sum + group.count, 0);
}

export function vesselsHad(groups: readonly { vessels: readonly unknown[] }[]): number {
  return groups.reduce((sum, group) => sum + group.vessels.length, 0);
}
