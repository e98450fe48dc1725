import { call } from "../api/http";
import type { Vessel } from "../api/types";
import type { Action } from "../api/useAction";
import { ConfirmButton } from "../ui/ConfirmButton";

/** The reasons with which the server marks a machine that only a new inventory can bring back. */
const BY_THE_INVENTORY = ["The inventory has it as out of service.", "It has been removed from the inventory."];

/** For operators: drains a machine, or ends its drain or its quarantine. */
export function ServiceButton({ vessel, action, onDone }: { vessel: Vessel; action: Action; onDone: () => void }) {
  const path = `/vessels/${vessel.id}/drain`;
  const { condition, label, reason = "" } = vessel;
  if (BY_THE_INVENTORY.includes(reason)) {
    return null;
  } else if (condition === "drained" || condition === "quarantined") {
    const text = condition === "drained" ? "Undrain" : "End quarantine";
    return (
      <button
        type="button"
        aria-label={`${text}: ${label}`}
        disabled={action.busy}
        onClick={() => action.run(() => call("DELETE", path).then(onDone))}
      >
        {text}
      </button>
    );
  }
  return (
    <ConfirmButton
      question={`Drain ${label}? It is lent to nobody new, and its bookings move.`}
      yes="Drain"
      disabled={action.busy}
      fields={
        <>
          <label className="field">
            Reason, which everyone sees
            <input name="reason" required maxLength={500} />
          </label>
          <label className="tick">
            <input name="now" type="checkbox" />
            Take it from its holder now
          </label>
        </>
      }
      onConfirm={(values) =>
        action.run(() =>
          call("POST", path, { body: { reason: values.get("reason"), now: values.has("now") } }).then(onDone),
        )
      }
    >
      Drain…
    </ConfirmButton>
  );
}
