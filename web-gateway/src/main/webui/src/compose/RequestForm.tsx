import type { Page, RuleDescription } from "../api/types";
import { useQuery } from "../api/useQuery";
import { Failure, Loading } from "../ui/Notices";
import { renamed, withNewGroup } from "./edits";
import { GroupEditor } from "./GroupEditor";
import { Options } from "./Options";
import { complaint, type Draft } from "./useDraft";

export function RequestForm({ draft }: { draft: Draft }) {
  const rules = useQuery<Page<RuleDescription>>("/rules");
  const { spec, setSpec } = draft;
  const known = rules.data?.items;
  const problem = draft.problem?.inSentence ? undefined : draft.problem;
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
