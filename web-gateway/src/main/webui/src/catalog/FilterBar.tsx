import { useId, useState } from "react";
import { words } from "../ui/format";
import { PlaceInput } from "../ui/PlaceInput";

export const FILTERS = ["country", "city", "type", "state", "port"] as const;

export type Filters = Partial<Record<(typeof FILTERS)[number], string>>;

const CHOICES = {
  type: ["testbed", "university", "home", "unknown"],
  state: ["free", "taken", "refused", "unknown", "offline"],
};

/** Typed text applies on Enter, or on leaving its field: half a country's name is no country. */
export function FilterBar({ filters, onChange }: { filters: Filters; onChange: (changes: Filters) => void }) {
  const id = useId();
  const [typed, setTyped] = useState<Filters>({});
  const shown = { ...filters, ...typed };
  const apply = (changes: Filters = {}) => {
    onChange({ ...typed, ...changes });
    setTyped({});
  };
  return (
    <form
      className="filters"
      aria-label="Filters"
      onBlur={() => apply()}
      onKeyDown={(event) => event.key === "Enter" && !event.defaultPrevented && apply()}
    >
      {(["country", "city"] as const).map((name) => (
        <div className="field" key={name}>
          <label htmlFor={id + name}>{words(name)}</label>
          <PlaceInput
            id={id + name}
            kind={name === "city" ? "cities" : "countries"}
            placeholder="Any"
            value={shown[name] ?? ""}
            within={name === "city" ? filters.country : undefined}
            onType={(text) => setTyped({ [name]: text })}
            onPick={(place) => apply({ country: filters.country || place.country, [name]: place.name })}
          />
        </div>
      ))}
      {(["type", "state"] as const).map((name) => (
        <label className="field" key={name}>
          {words(name)}
          <select value={shown[name]} onChange={(event) => apply({ [name]: event.target.value })}>
            <option value="">Any</option>
            {CHOICES[name].map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        </label>
      ))}
      <label className="field">
        Port
        <input
          inputMode="numeric"
          placeholder="Any"
          value={shown.port}
          onChange={(event) => setTyped({ port: event.target.value })}
        />
      </label>
      <button type="button" onClick={() => apply(Object.fromEntries(FILTERS.map((name) => [name, ""])))}>
        Clear
      </button>
    </form>
  );
}
