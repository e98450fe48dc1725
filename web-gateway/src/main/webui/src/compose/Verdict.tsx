import { useState } from "react";
import { newIdempotencyKey, submit } from "../api/http";
import type { Plan, RequestSpec } from "../api/types";
import { useAction } from "../api/useAction";
import { links } from "../route";
import { useSession } from "../session/session";
import { counted, vesselsHad, vesselsWanted } from "../ui/format";
import { Failure } from "../ui/Notices";
import { briefly, DAY, duration, iso, millisOf, period } from "../ui/time";
import type { Previewed } from "./usePreview";
import "./verdict.css";

interface Props {
  previewed: Previewed;
  /** Each is told of another request that the user has chosen to look at. */
  onSentence: (text: string) => void;
  onSpec?: (spec: RequestSpec) => void;
  /** Whether the request names its machines, so that there are no others to choose. */
  fixed?: boolean;
}

/** What the preview came to, and what can be done about it. */
export function Verdict(props: Props) {
  const { noun } = useSession();
  const { preview, error, problem, pending, chooseAgain } = props.previewed;
  if (error) {
    return <Failure error={error} onRetry={chooseAgain} />;
  } else if (preview && !problem) {
    return <Outcome plan={preview.plan} {...props} />;
  }
  return (
    <div className="verdict card row" role="status">
      {pending && <span className="spinner" />}
      <p className="muted">
        {pending
          ? "Searching…"
          : problem
            ? "The request is not complete yet. What is missing is marked."
            : `The ${noun}s that you would get appear here as you type. Nothing is taken until you say so.`}
      </p>
    </div>
  );
}

function headline({ outcome, request, groups }: Plan, noun: string): string {
  return {
    found: `Found ${counted(vesselsHad(groups), noun)}`,
    busy: request.startAt ? "Not at that time" : "Not right now",
    impossible: "This cannot be met",
    undecided: "No answer in time",
  }[outcome];
}

function terms({ startAt, keepFor }: RequestSpec, credits: number): string {
  const time = startAt && keepFor ? ` ${period(startAt, Date.parse(startAt) + millisOf(keepFor))}.` : "";
  return `Every rule holds.${time} This takes ${counted(credits, "credit")}.`;
}

/** A day beyond the forecast, which may slip, and within the server's week. */
const patience = (expectedAt?: string) =>
  duration(Math.min(7 * DAY, DAY + Math.max(0, expectedAt ? Date.parse(expectedAt) - Date.now() : 0)));

function Outcome({ plan, previewed, onSentence, onSpec, fixed }: Props & { plan: Plan }) {
  const { account, noun } = useSession();
  const action = useAction();
  // Trying again must not take twice, so a key lasts as long as its plan.
  const [attempt, setAttempt] = useState(() => ({
    plan,
    key: newIdempotencyKey(),
    waitFor: patience(plan.expectedAt),
  }));
  if (attempt.plan !== plan) {
    setAttempt({ plan, key: newIdempotencyKey(), waitFor: patience(plan.expectedAt) });
  }
  const { request, explanation, expectedAt } = plan;
  const suggestion = explanation?.suggestion;
  const wanted = vesselsWanted(plan.groups);
  const planned = vesselsHad(plan.groups);
  const found = plan.outcome === "found";
  const waits = !found && request.waitFor !== undefined;
  const busy = plan.outcome === "busy" && !request.startAt;
  const later = suggestion?.request.startAt !== request.startAt ? suggestion?.request : undefined;
  // A pool counts credits at the time that they are needed.
  const credits =
    account.pool && (request.startAt || request.waitFor || busy) ? account.creditsTotal : account.creditsLeft;
  const disabled = !previewed.current || wanted > credits || action.busy;
  const send = (how: string, spec: RequestSpec) =>
    action.run(async () => {
      location.hash = links.request((await submit(spec, `${attempt.key}-${how}`)).id);
    });
  const prefer = Object.fromEntries(
    plan.groups.map((group) => [group.name, group.vessels.map(({ handle }) => handle)]),
  );
  return (
    <div className={`verdict card stack ${found ? "good" : "warn"}`}>
      <div className="row">
        <div className="grow" role="status">
          <h2>
            {headline(plan, noun)} {previewed.pending && <span className="spinner" />}
          </h2>
          <p className={found ? "muted" : undefined}>{explanation?.message ?? terms(request, wanted)}</p>
          {waits && expectedAt && <p>It would start at about {briefly(expectedAt)}.</p>}
          {plan.warnings.map((warning) => (
            <p key={warning} className="notice warn">
              {warning}
            </p>
          ))}
        </div>
        {found && !fixed && request.seed === undefined && (
          <button type="button" onClick={previewed.chooseAgain}>
            Choose others
          </button>
        )}
        {(planned > 0 || waits) && (
          <button
            type="button"
            className="primary"
            disabled={disabled}
            onClick={() => send("now", { ...request, prefer })}
          >
            {waits ? "Submit and wait" : `${request.startAt ? "Book" : "Acquire"} ${counted(planned, noun)}`}
          </button>
        )}
      </div>
      {!found && (
        <div className="row">
          {busy && !waits && (
            <button
              type="button"
              className="primary"
              disabled={disabled}
              onClick={() => send("wait", { ...request, waitFor: attempt.waitFor })}
            >
              {expectedAt ? `Wait, until about ${briefly(expectedAt)}` : "Wait up to a day"}
            </button>
          )}
          {busy && expectedAt && account.pool && onSpec && (
            <button
              type="button"
              onClick={() =>
                onSpec({
                  ...request,
                  waitFor: undefined,
                  keepFor: request.keepFor ?? "PT1H",
                  startAt: iso(Math.ceil(Date.parse(expectedAt) / 1000) * 1000),
                })
              }
            >
              Book the earliest time…
            </button>
          )}
          {later ? (
            <button type="button" className="primary" disabled={disabled} onClick={() => send("later", later)}>
              Book the earliest time
            </button>
          ) : (
            suggestion &&
            !fixed && (
              <button type="button" className="suggestion" onClick={() => onSentence(suggestion.text)}>
                Ask for: {suggestion.text}
              </button>
            )
          )}
        </div>
      )}
      {wanted > credits && (
        <p className="complaint">
          This needs {counted(wanted, "credit")}, and you have {credits}. Ask for fewer {noun}s, or{" "}
          <a href={links.requests}>release some</a>.
        </p>
      )}
      {action.error && <Failure error={action.error} />}
    </div>
  );
}
