import { number } from "./format";

export function Bar({ label, value, of, note }: { label: string; value: number; of: number; note?: string }) {
  return (
    <span className="bar">
      <span>{label}</span> <strong>{number(value)}</strong>{" "}
      <span className="track">{value > 0 && <span style={{ width: `${(100 * value) / of}%` }} />}</span>
      {note && <span className="muted small">{note}</span>}
    </span>
  );
}
