import type { RequestSpec, RuleDescription, RuleSpec } from "../api/types";

export function newRule(description: RuleDescription): RuleSpec {
  const parameters = description.parameters.flatMap(({ name, required, choices: [first] }) =>
    required && first ? [[name, first]] : [],
  );
  return { rule: description.name, parameters: Object.fromEntries(parameters), invert: false };
}

/** An empty field is a parameter that is not given. */
export function withParameters(rule: RuleSpec, changes: Record<string, string>): RuleSpec {
  const all = Object.entries({ ...rule.parameters, ...changes });
  return { ...rule, parameters: Object.fromEntries(all.filter(([, value]) => value !== "")) };
}

export function withNewGroup(spec: RequestSpec): RequestSpec {
  let name = spec.groups.length;
  while (spec.groups.some((group) => group.name === String(name))) {
    name++;
  }
  return { ...spec, groups: [...spec.groups, { name: String(name), count: 1, rules: [], spread: false }] };
}

/** Rules that refer to the group follow its new name. */
export function renamed(spec: RequestSpec, index: number, name: string, known: RuleDescription[]): RequestSpec {
  const before = spec.groups[index]?.name;
  const unique = spec.groups.filter((group) => group.name === before).length === 1;
  const follow = (rule: RuleSpec): RuleSpec => {
    const references = (known.find((each) => each.name === rule.rule)?.parameters ?? [])
      .filter((parameter) => unique && parameter.type === "group" && rule.parameters[parameter.name] === before)
      .map((parameter) => [parameter.name, name]);
    return { ...rule, parameters: { ...rule.parameters, ...Object.fromEntries(references) } };
  };
  const groups = spec.groups.map((group, g) =>
    g === index ? { ...group, name } : { ...group, rules: group.rules.map(follow) },
  );
  return { ...spec, groups };
}
