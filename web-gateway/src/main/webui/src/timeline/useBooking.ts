import { useCallback, useState } from "react";
import type { Vessel } from "../api/types";
import { usePreview } from "../compose/usePreview";
import { isUnbookable } from "../machines/state";
import { duration, HOUR, iso } from "../ui/time";
import type { Range } from "./scale";

/** A booking being made: a time, and either the selected machines or a sentence. */
export function useBooking(vessels: Vessel[]) {
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const [sentence, setSentence] = useState("");
  const [times, setTimes] = useState<Partial<Range>>(() => {
    const from = new Date(Date.now() + HOUR).setMinutes(0, 0, 0);
    return { from, to: from + 2 * HOUR };
  });
  const { from, to } = times;
  const range = from !== undefined && to !== undefined && to > from ? { from, to } : undefined;
  const named = selected.size > 0 ? vessels.filter(({ id }) => selected.has(id)) : [];
  const unbookable = named.find(isUnbookable);
  const what = named.length > 0 ? !unbookable && exactly(named) : sentence.trim() && { text: sentence };
  const previewed = usePreview(
    what && range ? { ...what, startAt: iso(range.from), keepFor: duration(range.to - range.from) } : undefined,
  );

  const toggle = useCallback((id: string) => {
    setSentence("");
    setSelected((before) => new Set(before.has(id) ? [...before].filter((other) => other !== id) : [...before, id]));
  }, []);
  const select = (ids: string[], newRange: Range) => {
    setSentence("");
    setSelected(new Set(ids));
    setTimes(newRange);
  };
  const describe = (text: string) => {
    setSentence(text);
    setSelected(new Set());
  };
  return { selected, sentence, times, range, unbookable, previewed, toggle, select, describe, setTimes };
}

function exactly(vessels: Vessel[]) {
  const nodes = [...new Set(vessels.map(({ node }) => node))];
  return {
    groups: [
      {
        count: vessels.length,
        rules: [
          {
            rule: "attribute",
            parameters: {
              name: vessels.every(({ node, attributes }) => attributes.name === node) ? "name" : "node",
              values: nodes,
            },
          },
        ],
      },
    ],
    shareNodes: nodes.length < vessels.length,
    prefer: { 0: vessels.map(({ handle }) => handle) },
  };
}
