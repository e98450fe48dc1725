import type { Vessel } from "../api/types";
import { words } from "../ui/format";

/** One word for its state and its condition together. */
export const stateOf = ({ state = "free", condition, holder }: Vessel) =>
  condition ?? (state === "taken" && holder ? "held" : state);

export const LOOKS = { free: "Free", taken: "Taken", cleaning: "Being cleaned", out: "Out of service" };

export function lookOf({ state, condition }: Vessel): keyof typeof LOOKS {
  return condition === "cleaning" ? "cleaning" : state === "free" || state === "taken" ? state : "out";
}

const TONES = { free: "good", taken: "", cleaning: "warn", out: "bad" };

export function StateBadge({ vessel }: { vessel: Vessel }) {
  return <span className={`badge ${TONES[lookOf(vessel)]}`}>{words(stateOf(vessel))}</span>;
}

/** Out of service, or marked as in use by the inventory. Neither has a known end. */
export const isUnbookable = (vessel: Vessel) =>
  lookOf(vessel) === "out" || (vessel.state === "taken" && vessel.reason !== undefined);
