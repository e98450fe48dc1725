import type { Status, StoredRequest } from "../api/types";
import { words } from "../ui/format";
import { briefly, moment } from "../ui/time";

export const isUnderWay = (status: Status) => ["accepted", "working", "waiting"].includes(status);

export const hasEnded = (status: Status) => ["failed", "cancelled", "released", "expired"].includes(status);

const TONES: Partial<Record<Status, string>> = { fulfilled: "good", partial: "warn", degraded: "warn", failed: "bad" };

/** What it waits for and, where that is known, until when. */
export function describeWait({ waitingOn, expectedAt, booked }: StoredRequest): string | undefined {
  if (!waitingOn || booked) {
    return waitingOn?.message;
  }
  return `${waitingOn.message} ${expectedAt ? `Expected to start at about ${briefly(expectedAt)}.` : `Since ${moment(waitingOn.since)}.`}`;
}

export function StatusBadge({ request: { status, booked, explanation } }: { request: StoredRequest }) {
  if (booked) {
    return explanation?.reason === "vessel_lost" ? (
      <span className="badge warn">Booked, at risk</span>
    ) : (
      <span className="badge good">Booked</span>
    );
  }
  return (
    <span className={`badge ${TONES[status] ?? ""}`}>
      {isUnderWay(status) && <span className="spinner" />}
      {words(status)}
    </span>
  );
}
