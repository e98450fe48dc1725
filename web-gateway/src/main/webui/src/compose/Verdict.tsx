import { useState } from "react";
import { newIdempotencyKey, submit } from "../api/http";
import type { Plan } from "../api/types";
import { useAction } from "../api/useAction";
import { links } from "../route";
import { useSession } from "../session/session";
import { counted, vesselsHad, vesselsWanted } from "../ui/format";
import { Failure } from "../ui/Notices";
import type { Draft } from "./useDraft";

const HEADLINES = {
  busy: "Not right now",
  impossible: "This cannot be met",
  undecided: "No answer in time",
};

/** What the preview came to, and what can be done about it. */
export function Verdict({ draft }: { draft: Draft }) {
  const plan = draft.preview?.plan;
  if (draft.error) {
    return <Failure error={draft.error} onRetry={draft.chooseAgain} />;
  }
  if (!plan || draft.problem) {
    return (
      <div className="verdict card row" role="status">
        {draft.pending && <span className="spinner" />}
        <p className="muted">
          {draft.pending
            ? "Searching…"
            : draft.problem
              ? "The request is not complete yet. What is missing is marked."
              : "The vessels that you would get appear here as you type. Nothing is acquired until you say so."}
        </p>
      </div>
    );
  }
  return <Outcome plan={plan} draft={draft} />;
}

function Outcome({ plan, draft }: { plan: Plan; draft: Draft }) {
  const { account } = useSession();
  const action = useAction();
  const [page] = useState(newIdempotencyKey);
  const [attempt, setAttempt] = useState({ plan, number: 0 });
  if (attempt.plan !== plan) {
    setAttempt({ plan, number: attempt.number + 1 });
  }

  const { request, explanation } = plan;
  const suggestion = explanation?.suggestion;
  const wanted = vesselsWanted(plan.groups);
  const planned = vesselsHad(plan.groups);
  const found = plan.outcome === "found";
  const waits = !found && request.waitFor !== undefined;
  const affordable = wanted <= account.creditsLeft;

  const acquire = async () => {
    const prefer = Object.fromEntries(plan.groups.map((group) => [group.name, group.vessels.map((v) => v.handle)]));
    const stored = await submit({ ...request, prefer }, `${page}-${attempt.number}`);
    location.hash = links.request(stored.id);
  };

  return (
    <div className={`verdict card stack ${found ? "good" : "warn"}`}>
      <div className="row">
        <div className="grow" role="status">
          <h2>
            {plan.outcome === "found" ? `Found ${counted(planned, "vessel")}` : HEADLINES[plan.outcome]}{" "}
            {draft.pending && <span className="spinner" />}
          </h2>
          <p className={found ? "muted" : undefined}>
            {explanation?.message ?? `Every rule holds. This takes ${counted(wanted, "credit")}.`}
          </p>
          {plan.warnings.map((warning) => (
            <p key={warning} className="notice warn">
              {warning}
            </p>
          ))}
        </div>
        {found && request.seed === undefined && (
          <button type="button" onClick={draft.chooseAgain}>
            Choose others
          </button>
        )}
        {(planned > 0 || waits) && (
          <button
            type="button"
            className="primary"
            disabled={!draft.current || !affordable || action.busy}
            onClick={() => action.run(acquire)}
          >
            {waits ? "Submit and wait" : `Acquire ${counted(planned, "vessel")}`}
          </button>
        )}
      </div>
      {!found && (
        <div className="row">
          {suggestion && (
            <button type="button" className="suggestion" onClick={() => draft.setText(suggestion.text)}>
              Ask for: {suggestion.text}
            </button>
          )}
          {plan.outcome === "busy" && !waits && (
            <button type="button" onClick={() => draft.setSpec({ ...request, waitFor: "PT1H" })}>
              Wait up to an hour
            </button>
          )}
        </div>
      )}
      {!affordable && (
        <p className="complaint">
          This needs {counted(wanted, "credit")}, and you have {account.creditsLeft}. Ask for fewer vessels, or{" "}
          <a href={links.requests}>release some</a>.
        </p>
      )}
      {action.error && <Failure error={action.error} />}
    </div>
  );
}
