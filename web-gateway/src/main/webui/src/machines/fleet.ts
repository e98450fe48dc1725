import { useMemo } from "react";
import type { FleetSummary, Page, Vessel } from "../api/types";
import { useQuery } from "../api/useQuery";
import { machineName } from "../ui/format";

const MOST = 20_000;

const collator = new Intl.Collator(undefined, { numeric: true });

/** An inventory's column, as the page has it. */
export interface FleetColumn {
  name: string;
  /** As it is written, or empty. */
  text: (vessel: Vessel) => string;
  /** Its items if it is a list, and else its text alone. */
  values: (vessel: Vessel) => string[];
  compare: (a: string, b: string) => number;
  distinct: number;
}

export interface Fleet {
  /** In order of name. */
  vessels: Vessel[];
  /** It may be more than the page has loaded. */
  total: number;
  columns: FleetColumn[];
}

export const useSummary = (wanted = true) => useQuery<FleetSummary>(wanted ? "/catalog/attributes" : null).data;

/** Every machine, kept current. The page searches, sorts and counts them itself. */
export function useFleet(summary: FleetSummary | undefined, wanted = true) {
  const { data, error, reload } = useQuery<Page<Vessel>>(wanted ? "/vessels" : null, { most: MOST, everyMillis: 4000 });
  const fleet = useMemo(
    (): Fleet | undefined =>
      data && {
        vessels: data.items.toSorted((a, b) => collator.compare(machineName(a), machineName(b))),
        total: data.total,
        columns: columnsOf(data.items, summary),
      },
    [data, summary],
  );
  return { fleet, error, reload };
}

function textOf(vessel: Vessel, name: string): string {
  if (Object.hasOwn(vessel.attributes, name)) {
    return vessel.attributes[name] ?? "";
  }
  return name === "host" || name === "country" || name === "city" ? (vessel[name] ?? "") : "";
}

/** Those that say more than the machine's name. */
function columnsOf(vessels: Vessel[], summary?: FleetSummary): FleetColumn[] {
  const names = new Set(["country", "city"]);
  for (const { attributes } of vessels) {
    for (const name in attributes) {
      names.add(name);
    }
  }
  names.delete("host");
  return [...[...names].sort(collator.compare), "host"]
    .filter((name) => vessels.some((vessel) => !["", vessel.label].includes(textOf(vessel, name))))
    .map((name) => {
      const type = summary?.columns.find((column) => column.name === name)?.type ?? "text";
      const text = (vessel: Vessel) => textOf(vessel, name);
      const values = (vessel: Vessel) =>
        (type.startsWith("list") ? itemsOf(text(vessel)) : [text(vessel)]).filter(Boolean);
      const compare = /^(number|quantity)/.test(type)
        ? (a: string, b: string) => amount(a) - amount(b) || collator.compare(a, b)
        : collator.compare;
      return { name, text, values, compare, distinct: new Set(vessels.flatMap(values)).size };
    });
}

function itemsOf(list: string): string[] {
  return list
    .replace(/^\[|\]$/g, "")
    .split(/[,;|[]/.test(list) ? /[,;|]/ : /\s/)
    .map((item) => item.trim().replace(/^"|"$/g, ""));
}

/** Good enough to put 512 MB before 4 GB. The server's rules compare exactly. */
function amount(text: string): number {
  const [, digits = "", prefix = ""] =
    /(-?[\d.]+)\s*([kKMGTP](?=i?[Bb]|i\b|Hz|\b)|[mgt](?=b))?/.exec(text.replace(/,(?=\d{3})/g, "").replace(",", ".")) ??
    [];
  return Number(digits) * 1000 ** (prefix ? "KMGTP".indexOf(prefix.toUpperCase()) + 1 : 0);
}

/** Whether each word is in its name, its holder or one of its columns. */
export function matching(search: string): (vessel: Vessel) => boolean {
  const wanted = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (vessel) =>
    wanted.every((word) =>
      [vessel.label, vessel.host, vessel.city, vessel.holder?.user, ...Object.values(vessel.attributes)].some((text) =>
        text?.toLowerCase().includes(word),
      ),
    );
}

/** A likely column to arrange the machines by: where they stand, or else what they are. */
export function usualGrouping(columns: { name: string; distinct: number }[], machines: number): string | undefined {
  const few = columns.filter(({ distinct }) => distinct > 1 && distinct <= Math.max(2, machines / 2));
  const named = [/rack/, /switch/, /room|site|zone|location|city/, /model|kind|type/].flatMap((pattern) =>
    few.filter(({ name }) => pattern.test(name)),
  );
  return (named[0] ?? few[0])?.name;
}
