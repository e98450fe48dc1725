import type { Vessel } from "../api/types";
import { number } from "../ui/format";
import type { FleetColumn } from "./fleet";

export type Facet = Pick<FleetColumn, "values" | "compare"> & { key: string; title: string };

/** The value that is wanted of each facet, by its key. */
export type Chosen = ReadonlyMap<string, string>;

export const passing = (facets: Facet[], chosen: Chosen) => (vessel: Vessel) =>
  facets.every(({ key, values }) => {
    const wanted = chosen.get(key);
    return !wanted || values(vessel).includes(wanted);
  });

interface Props {
  facets: Facet[];
  vessels: Vessel[];
  chosen: Chosen;
  onChoose: (key: string, value: string) => void;
}

/** A filter for each facet. A value's count is what choosing it would leave, with the other filters as they are. */
export function Facets({ facets, vessels, chosen, onChoose }: Props) {
  return facets.map((facet) => {
    const value = chosen.get(facet.key) ?? "";
    const counts = new Map<string, number>(value ? [[value, 0]] : []);
    for (const each of vessels
      .filter(
        passing(
          facets.filter((other) => other !== facet),
          chosen,
        ),
      )
      .flatMap(facet.values)) {
      counts.set(each, (counts.get(each) ?? 0) + 1);
    }
    return (
      <label key={facet.key} className="field">
        {facet.title}
        <select
          className={value ? "set" : undefined}
          value={value}
          onChange={(event) => onChoose(facet.key, event.target.value)}
        >
          <option value="">Any</option>
          {[...counts]
            .sort(([a], [b]) => facet.compare(a, b))
            .map(([each, count]) => (
              <option key={each} value={each}>
                {each} ({number(count)})
              </option>
            ))}
        </select>
      </label>
    );
  });
}
