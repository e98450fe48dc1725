import { useId } from "react";
import type { ParameterDescription, Problem, RuleDescription, RuleSpec } from "../api/types";
import { words } from "../ui/format";
import { withParameters } from "./edits";
import { ParameterField } from "./ParameterField";
import { complaint } from "./usePreview";

interface Props {
  rule: RuleSpec;
  path: string;
  description?: RuleDescription;
  others: string[];
  attributes: string[];
  problem?: Problem;
  conflicting: boolean;
  onChange: (rule: RuleSpec) => void;
  onRemove: () => void;
}

export function RuleEditor({
  rule,
  path,
  description,
  others,
  attributes,
  problem,
  conflicting,
  onChange,
  onRemove,
}: Props) {
  const id = useId();
  const title = description?.title ?? words(rule.rule);
  const described = description?.parameters ?? [];
  // A plug-in need not describe its parameters. Those that the sentence gave it can still be edited.
  const undescribed = Object.keys(rule.parameters)
    .filter((name) => !described.some((parameter) => parameter.name === name))
    .map((name): ParameterDescription => ({ name, type: "text", required: false, description: "", choices: [] }));
  const country = described.find((parameter) => parameter.type === "country")?.name;

  return (
    <fieldset className={`rule stack${conflicting ? " conflicting" : ""}`} aria-labelledby={id}>
      <div className="row">
        <strong id={id} className="grow">
          {title}
        </strong>

        {description?.invertible && (
          <select
            aria-label="Is or is not"
            value={String(rule.invert)}
            onChange={(event) => onChange({ ...rule, invert: event.target.value === "true" })}
          >
            <option value="false">is</option>
            <option value="true">is not</option>
          </select>
        )}
        <button type="button" className="quiet" aria-label={`Remove ${title}`} onClick={onRemove}>
          ✕
        </button>
      </div>
      <p className="muted small">
        {conflicting && <span className="badge warn">in conflict</span>} {description?.description}
      </p>
      <div className="fields">
        {[...described, ...undescribed].map((parameter) => (
          <ParameterField
            key={parameter.name}
            parameter={parameter}
            values={rule.parameters}
            country={country}
            others={others}
            attributes={attributes}
            complaintId={problem?.field === `${path}.${parameter.name}` ? `${id}-problem` : undefined}
            onChange={(changes) => onChange(withParameters(rule, changes))}
          />
        ))}
      </div>
      {problem?.field?.startsWith(path) && (
        <p id={`${id}-problem`} className="complaint" role="alert">
          {complaint(problem)}
        </p>
      )}
    </fieldset>
  );
}
