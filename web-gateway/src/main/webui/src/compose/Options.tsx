import type { RequestSpec } from "../api/types";
import { useSession } from "../session/session";
import { TimeField } from "../ui/TimeField";
import { iso, millisOf, span } from "../ui/time";
import { Tick } from "./Tick";

/** As the server writes durations: in hours at most. */
const WAITS = { PT10M: "10 minutes", PT1H: "1 hour", PT6H: "6 hours", PT24H: "1 day", PT168H: "1 week" };
const KEEPS = {
  PT30M: "30 minutes",
  PT1H: "1 hour",
  PT2H: "2 hours",
  PT4H: "4 hours",
  PT12H: "12 hours",
  PT24H: "1 day",
  PT168H: "1 week",
  PT720H: "30 days",
};

export function Options({ spec, onChange }: { spec: RequestSpec; onChange: (spec: RequestSpec) => void }) {
  const { account, noun } = useSession();
  const book = (time?: number) =>
    onChange(
      time === undefined
        ? { ...spec, startAt: undefined }
        : { ...spec, startAt: iso(time), keepFor: spec.keepFor ?? "PT1H", waitFor: undefined },
    );
  return (
    <fieldset className="card stack" aria-label="Options">
      <label className="field">
        If there are too few
        <select
          value={spec.mode}
          onChange={(event) =>
            onChange({ ...spec, mode: event.target.value === "partial" ? "partial" : "all_or_nothing" })
          }
        >
          <option value="all_or_nothing">Take none (all or nothing)</option>
          <option value="partial">Take as many as possible (partial)</option>
        </select>
      </label>
      <div className="fields">
        <Duration
          label="Wait up to"
          none="Do not wait"
          choices={WAITS}
          value={spec.waitFor}
          onChange={(waitFor) => onChange({ ...spec, waitFor })}
        />
        <Duration
          label="Keep for"
          none="The usual time"
          choices={KEEPS}
          value={spec.keepFor}
          onChange={(keepFor) => onChange({ ...spec, keepFor })}
        />
      </div>
      {account.pool && (
        <TimeField
          label="Book from (empty for now)"
          value={spec.startAt ? Date.parse(spec.startAt) : undefined}
          onChange={book}
        />
      )}
      {spec.keepFor && <p className="muted small">Leases are renewed, and lost {noun}s replaced, until then.</p>}
      <Tick
        label={account.pool ? "Allow two slots of one machine" : "Allow two vessels on one node"}
        checked={spec.shareNodes}
        onChange={(shareNodes) => onChange({ ...spec, shareNodes })}
      />
    </fieldset>
  );
}

interface DurationProps {
  label: string;
  none: string;
  choices: Record<string, string>;
  value?: string;
  onChange: (value?: string) => void;
}

function Duration({ label, none, choices, value = "", onChange }: DurationProps) {
  const all = { "": none, ...choices, ...(value && !(value in choices) ? { [value]: span(millisOf(value)) } : {}) };
  return (
    <label className="field">
      {label}
      <select value={value} onChange={(event) => onChange(event.target.value || undefined)}>
        {Object.entries(all).map(([duration, text]) => (
          <option key={duration} value={duration}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
