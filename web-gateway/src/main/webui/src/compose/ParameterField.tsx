import { useId } from "react";
import type { ParameterDescription } from "../api/types";
import { groupTitle, words } from "../ui/format";
import { PlaceInput } from "../ui/PlaceInput";

/** For the names of built-in parameters that do not speak for themselves. */
const LABELS: Record<string, string> = {
  min_radius: "At least",
  max_radius: "At most",
  radius: "Within",
  location_type: "Different in",
  location_count: "How many",
  min_change: "At least",
  max_change: "At most",
  min_percent: "At least, in percent",
  min: "At least",
  max: "At most",
};
const HINTS: Record<string, string> = { distance: "in km or mi", list: "one, another" };

interface Props {
  parameter: ParameterDescription;
  values: Record<string, string>;
  /** The name of the rule's parameter for a country, if it has one. */
  country?: string;
  others: string[];
  attributes: string[];
  complaintId?: string;
  onChange: (changes: Record<string, string>) => void;
}

/** The field that suits a parameter's type. A type that is not known here gets a plain one. */
export function ParameterField({ parameter, values, country, others, attributes, complaintId, onChange }: Props) {
  const id = useId();
  const { name, type, required } = parameter;
  const value = values[name] ?? "";
  const set = (text: string) => onChange({ [name]: text });
  const common = { id, "aria-invalid": complaintId !== undefined, "aria-describedby": complaintId };
  const placeholder = HINTS[type] ?? (required ? "" : "optional");
  const choices = type === "group" ? others : parameter.choices;

  return (
    <div className="field" title={parameter.description}>
      <label htmlFor={id}>{type === "attribute" ? "Column" : (LABELS[name] ?? words(name))}</label>
      {type === "choice" || type === "group" ? (
        <select {...common} value={value} onChange={(event) => set(event.target.value)}>
          {[...new Set([...(required ? [] : [""]), ...choices, value])].map((choice) => (
            <option key={choice} value={choice}>
              {type === "group" ? groupTitle(choice, others.length + 1) : choice}
            </option>
          ))}
        </select>
      ) : type === "country" || type === "city" ? (
        <PlaceInput
          {...common}
          kind={type === "city" ? "cities" : "countries"}
          placeholder={placeholder}
          value={value}
          within={type === "city" && country ? values[country] : undefined}
          onType={set}
          onPick={(place) =>
            onChange({
              [name]: place.name,
              ...(type === "city" && country && !values[country] ? { [country]: place.country ?? "" } : {}),
            })
          }
        />
      ) : (
        <input
          {...common}
          list={type === "attribute" ? `${id}-names` : undefined}
          inputMode={type === "integer" ? "numeric" : undefined}
          placeholder={placeholder}
          value={value}
          onChange={(event) => set(event.target.value)}
        />
      )}
      {type === "attribute" && (
        <datalist id={`${id}-names`}>
          {attributes.map((attribute) => (
            <option key={attribute} value={attribute} />
          ))}
        </datalist>
      )}
    </div>
  );
}
