import { useMemo } from "react";
import type { FleetSummary, Page, Tally } from "../api/types";
import { useQuery } from "../api/useQuery";
import type { Fleet } from "../machines/fleet";
import { useSession } from "../session/session";
import { machineName } from "../ui/format";

const OFFERED = 6;

export interface Completion {
  text: string;
  /** What it is: "column", or the column that has this value. */
  note: string;
}

function vocabulary(summary?: FleetSummary, fleet?: Fleet): Completion[] {
  const columns = summary?.columns.filter(({ role }) => role === null || role === "node_type") ?? [];
  const values = fleet
    ? [
        ...fleet.columns.flatMap(({ name, values }) =>
          name === "host" ? [] : [...new Set(fleet.vessels.flatMap(values))].map((text) => ({ text, note: name })),
        ),
        ...fleet.vessels
          .filter((vessel) => machineName(vessel) === vessel.label)
          .map(({ label }) => ({ text: label, note: "machine" })),
      ]
    : columns.flatMap(({ name, commonest }) => commonest.map(({ value }) => ({ text: value, note: name })));
  return [
    ...columns.filter(({ role }) => role === null).map(({ name }) => ({ text: name, note: "column" })),
    ...values,
  ];
}

/** The columns, values and places that the last word of `before` may be the start of. After a column, its values. */
export function useCompletions(
  before: string,
  summary?: FleetSummary,
  fleet?: Fleet,
): { word: string; completions: Completion[] } {
  const { hasMap } = useSession();
  const [word = "", previous = ""] = before.split(/[\s=!]+|(?<=[,;:(])/).reverse();
  const known = useMemo(() => vocabulary(summary, fleet), [summary, fleet]);
  const prefix =
    hasMap && /^\p{L}{2,}$/u.test(word) && /^(in|from|near|to|or|of)$/i.test(previous)
      ? `?${new URLSearchParams({ prefix: word })}`
      : "";
  const countries = useQuery<Page<Tally>>(prefix ? `/catalog/countries${prefix}` : null, { delayMillis: 100 });
  const cities = useQuery<Page<Tally>>(prefix ? `/catalog/cities${prefix}` : null, { delayMillis: 100 });

  const begins = ({ text }: Completion) => fold(text).startsWith(fold(word));
  const ofTheColumn = known.filter((each) => each.note === previous.toLowerCase() && begins(each));
  const places = prefix
    ? [
        ...(countries.data?.items.map(({ name }) => ({ text: name, note: "country" })) ?? []),
        ...(cities.data?.items.map(({ name }) => ({ text: name, note: "city" })) ?? []),
      ]
    : [];
  const all = ofTheColumn.length > 0 || !/^\D./.test(word) ? ofTheColumn : [...places, ...known].filter(begins);
  const unfinished = all.filter(({ text }) => fold(text) !== fold(word));
  return { word, completions: [...new Map(unfinished.map((each) => [each.text, each])).values()].slice(0, OFFERED) };
}

const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
