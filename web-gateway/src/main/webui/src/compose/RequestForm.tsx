import type { FleetSummary, Page, RuleDescription } from "../api/types";
import { useQuery } from "../api/useQuery";
import { useSession } from "../session/session";
import { Failure, Loading } from "../ui/Notices";
import { renamed, withNewGroup } from "./edits";
import { GroupEditor } from "./GroupEditor";
import { Options } from "./Options";
import type { Draft } from "./useDraft";
import { complaint } from "./usePreview";

/** Rules that a fleet has no use for are not offered, though a sentence may still name them. */
const OF_SEATTLE = /^(port|node_type|num_ip_change)$/;
const OF_POSITIONS = /^(near|nearest|farthest|distance_to_group|location_separation_radius)$/;
const OF_PLACES = /^location_(specific|any|different)$/;

const ofMachines = (text: string) =>
  text.replace(/([Vv])essel('s node)?/g, (_, v) => (v === "V" ? "Machine" : "machine"));

export function RequestForm({ draft, summary }: { draft: Draft; summary?: FleetSummary }) {
  const rules = useQuery<Page<RuleDescription>>("/rules");
  const { spec, setSpec } = draft;
  const { account, hasMap } = useSession();
  const known = rules.data?.items.map((rule) =>
    account.pool ? { ...rule, description: ofMachines(rule.description) } : rule,
  );
  const columns =
    summary?.columns.filter(({ role }) => role !== "latitude" && role !== "longitude").map(({ name }) => name) ?? [];
  const attributes = [
    ...new Set(
      account.pool
        ? columns.filter((name) => name !== "node_type")
        : ["country", "city", "continent", "asn", "node_type", "node", ...columns],
    ),
  ];
  const isOffered = ({ name }: RuleDescription) =>
    !(account.pool && OF_SEATTLE.test(name)) &&
    (hasMap || !OF_POSITIONS.test(name)) &&
    (attributes.includes("country") || !OF_PLACES.test(name));
  const problem = draft.typed ? undefined : draft.problem;
  return (
    <section className="form stack" aria-label="Groups and rules">
      {!known ? (
        rules.error ? (
          <Failure error={rules.error} onRetry={rules.reload} />
        ) : (
          <Loading what="the rules" />
        )
      ) : (
        <>
          {spec.groups.map((group, index) => (
            <GroupEditor
              // biome-ignore lint/suspicious/noArrayIndexKey: its name changes while it is typed.
              key={index}
              group={group}
              index={index}
              known={known}
              offered={known.filter(isOffered)}
              attributes={attributes}
              others={spec.groups.filter((other) => other !== group).map((other) => other.name)}
              problem={problem}
              conflict={draft.current ? draft.preview?.plan.explanation?.conflict : undefined}
              onChange={(changed) => setSpec({ ...spec, groups: spec.groups.with(index, changed) })}
              onRename={(name) => setSpec(renamed(spec, index, name, known))}
              onRemove={() => setSpec({ ...spec, groups: spec.groups.toSpliced(index, 1) })}
            />
          ))}
          <button type="button" className="dashed" onClick={() => setSpec(withNewGroup(spec))}>
            Add a group
          </button>
          <Options spec={spec} onChange={setSpec} />
          {problem && !problem.field?.startsWith("groups[") && (
            <p className="complaint" role="alert">
              {complaint(problem)}
            </p>
          )}
        </>
      )}
    </section>
  );
}
