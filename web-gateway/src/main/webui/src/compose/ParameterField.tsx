import { useId } from "react";
import type { ParameterDescription } from "../api/types";
import { words } from "../ui/format";
import { PlaceInput } from "../ui/PlaceInput";

const ATTRIBUTES = ["country", "city", "continent", "asn", "node_type", "node"];
const HINTS: Record<string, string> = { distance: "in km or mi", list: "one, another" };

interface Props {
  parameter: ParameterDescription;
  values: Record<string, string>;
  /** The name of the rule's parameter for a country, if it has one. */
  country?: string;
  others: string[];
  complaintId?: string;
  onChange: (changes: Record<string, string>) => void;
}

/** The field that suits a parameter's type. A type that is not known here gets a plain one. */
export function ParameterField({ parameter, values, country, others, complaintId, onChange }: Props) {
  const id = useId();
  const { name, type, required } = parameter;
  const value = values[name] ?? "";
  const set = (text: string) => onChange({ [name]: text });
  const common = { id, "aria-invalid": complaintId !== undefined, "aria-describedby": complaintId };
  const placeholder = HINTS[type] ?? (required ? "" : "optional");
  const choices = type === "group" ? others : parameter.choices;

  return (
    <div className="field" title={parameter.description}>
      <label htmlFor={id}>{words(name)}</label>
      {type === "choice" || type === "group" ? (
        <select {...common} value={value} onChange={(event) => set(event.target.value)}>
          {[...new Set([...(required ? [] : [""]), ...choices, value])].map((choice) => (
            <option key={choice}>{choice}</option>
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
          {ATTRIBUTES.map((attribute) => (
            <option key={attribute} value={attribute} />
          ))}
        </datalist>
      )}
    </div>
  );
}
