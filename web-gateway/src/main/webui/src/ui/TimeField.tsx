import { useId, useState } from "react";
import { HOUR, iso, MINUTE } from "./time";

const local = (time: number) => iso(time - new Date(time).getTimezoneOffset() * MINUTE).slice(0, 16);

/** A browser would silently choose some other time for these. */
function clockChange(text: string, time: number): string | undefined {
  if (local(time) !== text) {
    return "That time does not exist: the clocks go forward then. Choose another.";
  }
  return [HOUR / 2, HOUR].some((shift) => local(time + shift) === text)
    ? "That time comes twice: the clocks go back then. Choose another, or drag on the timeline."
    : undefined;
}

interface Props {
  label: string;
  /** Milliseconds. It is undefined while the field is empty or at fault. */
  value?: number;
  onChange: (time?: number) => void;
}

/** A date and time in the browser's zone. */
export function TimeField({ label, value, onChange }: Props) {
  const id = useId();
  const [refused, setRefused] = useState<{ text: string; why?: string }>({ text: "" });
  const why = value === undefined ? refused.why : undefined;
  const change = (text: string) => {
    const time = new Date(text).getTime();
    // A year that is still being typed is far in the past.
    const whole = /^2\d{3}-/.test(text);
    const fault = whole ? clockChange(text, time) : undefined;
    setRefused(whole && !fault ? { text: "" } : { text, why: fault });
    onChange(whole && !fault ? time : undefined);
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="datetime-local"
        aria-invalid={why !== undefined}
        aria-describedby={`${id}-problem`}
        value={value === undefined ? refused.text : local(value)}
        onChange={(event) => change(event.target.value)}
      />
      <p id={`${id}-problem`} className="complaint" aria-live="polite">
        {why}
      </p>
    </div>
  );
}
