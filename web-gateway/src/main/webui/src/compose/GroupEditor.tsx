import { useState } from "react";
import type { Explanation, GroupSpec, Problem, RuleDescription, RuleSpec } from "../api/types";
import { useSession } from "../session/session";
import { groupTitle, isUnnamed, words } from "../ui/format";
import { Swatch } from "../ui/VesselTable";
import { newRule } from "./edits";
import { RuleEditor } from "./RuleEditor";
import { Tick } from "./Tick";
import { complaint } from "./usePreview";

interface Props {
  group: GroupSpec;
  index: number;
  known: RuleDescription[];
  offered: RuleDescription[];
  attributes: string[];
  others: string[];
  problem?: Problem;
  conflict: Explanation["conflict"];
  onChange: (group: GroupSpec) => void;
  onRename: (name: string) => void;
  onRemove: () => void;
}

export function GroupEditor({
  group,
  index,
  known,
  offered,
  attributes,
  others,
  problem,
  conflict,
  onChange,
  onRename,
  onRemove,
}: Props) {
  const { account, noun, hasMap } = useSession();
  const port = String(account.port);
  const title = groupTitle(group.name, others.length + 1);
  const [adding, setAdding] = useState("");
  const path = `groups[${index}]`;
  const setRules = (rules: RuleSpec[]) => onChange({ ...group, rules });
  const isOwnPort = (rule: RuleSpec) => rule.rule === "port" && !rule.invert && rule.parameters.port === port;
  const chosen = known.find((rule) => rule.name === adding);
  const ofGroup = problem?.field?.startsWith(path) && !problem.field.startsWith(`${path}.rules[`);

  return (
    <fieldset className="card stack" aria-label={title}>
      <div className="row heading">
        <Swatch index={index} />
        <label className="field count">
          {words(noun)}s
          <input
            type="number"
            min={1}
            disabled={group.count === "all"}
            value={group.count === "all" || Number.isNaN(group.count) ? "" : group.count}
            onChange={(event) => onChange({ ...group, count: event.target.valueAsNumber })}
          />
        </label>
        <label className="field grow">
          Group name
          <input
            placeholder="optional"
            value={isUnnamed(group.name) ? "" : group.name}
            onChange={(event) => onRename(event.target.value || String(index))}
          />
        </label>
        {others.length > 0 && (
          <button type="button" className="quiet" aria-label={`Remove ${title}`} onClick={onRemove}>
            ✕
          </button>
        )}
      </div>
      {problem && ofGroup && (
        <p className="complaint" role="alert">
          {complaint(problem)}
        </p>
      )}
      {group.rules.map((rule, r) => (
        <RuleEditor
          // biome-ignore lint/suspicious/noArrayIndexKey: a group may have the same rule twice.
          key={r}
          rule={rule}
          path={`${path}.rules[${r}]`}
          description={known.find((each) => each.name === rule.rule)}
          others={others}
          attributes={attributes}
          problem={problem}
          conflicting={conflict?.some((each) => each.group === group.name && each.index === r) ?? false}
          onChange={(changed) => setRules(group.rules.with(r, changed))}
          onRemove={() => setRules(group.rules.toSpliced(r, 1))}
        />
      ))}
      <div className="row">
        <select
          className="grow"
          aria-label="Rule to add"
          value={adding}
          onChange={(event) => setAdding(event.target.value)}
        >
          <option value="">Choose a rule…</option>
          {(["vessel", "group"] as const).map((level) => (
            <optgroup key={level} label={level === "vessel" ? `For each ${noun}` : "For the group"}>
              {offered
                .filter((rule) => rule.level === level)
                .map((rule) => (
                  <option key={rule.name} value={rule.name}>
                    {rule.title}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        <button type="button" disabled={!chosen} onClick={() => chosen && setRules([...group.rules, newRule(chosen)])}>
          Add rule
        </button>
      </div>
      <div className="row">
        {offered.some((rule) => rule.name === "port") && (
          <Tick
            label={`With my port, ${port}`}
            checked={group.rules.some(isOwnPort)}
            onChange={(on) =>
              setRules(
                on
                  ? [...group.rules, { rule: "port", parameters: { port }, invert: false }]
                  : group.rules.filter((rule) => !isOwnPort(rule)),
              )
            }
          />
        )}
        <Tick
          label="All that match"
          checked={group.count === "all"}
          onChange={(all) => onChange({ ...group, count: all ? "all" : 1 })}
        />
        {(hasMap || group.spread) && (
          <Tick label="Spread out" checked={group.spread} onChange={(spread) => onChange({ ...group, spread })} />
        )}
      </div>
    </fieldset>
  );
}
