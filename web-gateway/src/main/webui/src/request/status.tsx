import type { Status, Wait } from "../api/types";
import { moment, words } from "../ui/format";

export const isUnderWay = (status: Status) => ["accepted", "working", "waiting"].includes(status);

export const hasEnded = (status: Status) => ["failed", "cancelled", "released", "expired"].includes(status);

const TONES: Partial<Record<Status, string>> = { fulfilled: "good", partial: "warn", degraded: "warn", failed: "bad" };

export const describeWait = (wait: Wait) => `${wait.message} Since ${moment(wait.since)}.`;

export function StatusBadge({ status }: { status: Status }) {
  return (
    <span className={`badge ${TONES[status] ?? ""}`}>
      {isUnderWay(status) && <span className="spinner" />}
      {words(status)}
    </span>
  );
}
