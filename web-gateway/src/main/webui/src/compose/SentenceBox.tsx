import { Fragment, useId } from "react";
import type { FleetSummary, Preview } from "../api/types";
import type { Fleet } from "../machines/fleet";
import { useSession } from "../session/session";
import { counted, isUnnamed } from "../ui/format";
import { millisOf, moment, span } from "../ui/time";
import { Swatch } from "../ui/VesselTable";
import { useExamples } from "./examples";
import { SentenceInput } from "./SentenceInput";
import type { Draft } from "./useDraft";
import { complaint } from "./usePreview";

export function SentenceBox({ draft, summary, fleet }: { draft: Draft; summary?: FleetSummary; fleet?: Fleet }) {
  const id = useId();
  const examples = useExamples(summary);
  const problem = draft.typed ? draft.problem : undefined;
  // The server lists the readings of an ambiguous sentence, each on an indented line.
  const [message, ...readings] = problem ? complaint(problem).split("\n  ") : [];
  return (
    <div className="sentence stack">
      <h1>
        <label htmlFor={id}>What do you need?</label>
      </h1>
      <SentenceInput
        id={id}
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-problem`}
        text={draft.text}
        summary={summary}
        fleet={fleet}
        onType={draft.setText}
      />
      <p id={`${id}-problem`} className="complaint" aria-live="polite">
        {message?.replace(/Write one of:$/, "Choose one:")}
      </p>
      {readings.length > 0 && (
        <ul className="row" aria-label="Readings">
          {readings.map((reading) => (
            <li key={reading}>
              <button type="button" className="suggestion" onClick={() => draft.setText(reading)}>
                {reading}
              </button>
            </li>
          ))}
        </ul>
      )}
      {draft.typed && !problem && draft.preview && <Parts preview={draft.preview} />}
      <ul className="row examples" aria-label="Examples">
        <li className="muted small">Try</li>
        {examples.map(([name, text]) => (
          <li key={name}>
            <button type="button" className="chip" title={text} onClick={() => draft.setText(text)}>
              {name}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** What the sentence was taken to ask for, part by part. */
function Parts({ preview: { plan, funnels } }: { preview: Preview }) {
  const { noun } = useSession();
  const { groups, mode, shareNodes, startAt, keepFor, waitFor } = plan.request;
  const options = [
    mode === "partial" && "fewer will do",
    shareNodes && "may share nodes",
    startAt && `from ${moment(startAt)}`,
    keepFor && `for ${span(millisOf(keepFor))}`,
    waitFor && `waits up to ${span(millisOf(waitFor))}`,
  ];
  return (
    <ul className="row parts" aria-label="How it was read">
      <li className="muted">Read as</li>
      {groups.map(({ name, count, rules, spread }, index) => (
        <Fragment key={name}>
          <li>
            <Swatch index={index} /> {isUnnamed(name) ? "" : `${name}: `}
            {counted(Number(count), noun)}
          </li>
          {[...new Set(funnels[index]?.steps.slice(0, rules.length + Number(spread)).map(({ text }) => text))].map(
            (text) => (
              <li key={text}>{text}</li>
            ),
          )}
        </Fragment>
      ))}
      {options.map((text) => text && <li key={text}>{text}</li>)}
    </ul>
  );
}
