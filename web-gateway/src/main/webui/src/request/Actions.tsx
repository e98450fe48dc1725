import { useState } from "react";
import { API, call, newIdempotencyKey, submit } from "../api/http";
import type { StoredRequest } from "../api/types";
import type { Action } from "../api/useAction";
import { links } from "../route";
import { useSession } from "../session/session";
import { ConfirmButton } from "../ui/ConfirmButton";
import { CopyButton } from "../ui/CopyButton";
import { counted } from "../ui/format";
import { download } from "./downloads";
import { NotifyButton } from "./notifications";
import { ReleaseButton } from "./ReleaseButton";
import { hasEnded, isUnderWay } from "./status";

const EXTENSIONS = {
  PT15M: "15 minutes",
  PT30M: "30 minutes",
  PT1H: "1 hour",
  PT2H: "2 hours",
  PT4H: "4 hours",
  PT24H: "1 day",
};

export function Actions({ request, action }: { request: StoredRequest; action: Action }) {
  const [againKey] = useState(newIdempotencyKey);
  const path = `/requests/${request.id}`;
  const {
    account: { pool },
    noun,
  } = useSession();
  const handles = request.groups.flatMap((group) =>
    group.vessels.map((vessel) => (pool ? (vessel.host ?? vessel.label) : vessel.handle)),
  );
  const underWay = isUnderWay(request.status);
  const served = !underWay && !hasEnded(request.status);
  const end = () => action.run(() => call("DELETE", path));
  const renew = () =>
    action.run(() => call("POST", `${path}/renew`), "Renewal asked for. The history shows how it went.");
  const extend = (values: FormData) =>
    action.run(() => call("POST", `${path}/extend`, { body: { by: values.get("by") } }), "Extended.");
  const again = async () => {
    location.hash = links.request(
      (await submit({ ...request.request, prefer: undefined, startAt: undefined, heartbeat: undefined }, againKey)).id,
    );
  };

  return (
    <div className="row actions">
      {request.booked ? (
        <ConfirmButton
          className="danger"
          question="Cancel this booking? Others can then book its time."
          yes="Cancel the booking"
          no="Keep"
          disabled={action.busy}
          onConfirm={end}
        >
          Cancel…
        </ConfirmButton>
      ) : underWay ? (
        <button type="button" className="danger" disabled={action.busy} onClick={end}>
          Cancel
        </button>
      ) : (
        <button
          type="button"
          className={served ? undefined : "primary"}
          disabled={action.busy}
          onClick={() => action.run(again)}
        >
          Run again
        </button>
      )}
      {!hasEnded(request.status) && <NotifyButton request={request} />}
      {request.booked && (
        <a className="button" href={`${API}/calendar.ics`} download>
          Add to a calendar
        </a>
      )}
      <a className="button" href={links.compose(request.text)}>
        Edit a copy
      </a>
      <CopyButton label="Copy link to share" text={new URL(links.compose(request.text), location.href).href} />
      {handles.length > 0 && (
        <>
          <CopyButton label={pool ? "Copy hosts" : "Copy handles"} text={handles.join("\n")} />
          <button type="button" onClick={() => download(request, "csv", pool)}>
            Download CSV
          </button>
          <button type="button" onClick={() => download(request, "json", pool)}>
            Download JSON
          </button>
        </>
      )}
      {served && (
        <span className="row end grow">
          {!(pool && request.keepUntil) && (
            <button type="button" className={pool ? undefined : "primary"} disabled={action.busy} onClick={renew}>
              Renew
            </button>
          )}
          {(pool || request.keepUntil) && (
            <ConfirmButton
              question="Keep it longer?"
              yes="Extend"
              disabled={action.busy}
              onConfirm={extend}
              fields={
                <label className="field">
                  By
                  <select name="by" defaultValue="PT1H">
                    {Object.entries(EXTENSIONS).map(([by, text]) => (
                      <option key={by} value={by}>
                        {text}
                      </option>
                    ))}
                  </select>
                </label>
              }
            >
              Extend…
            </ConfirmButton>
          )}
          <ReleaseButton className="danger" what={counted(handles.length, noun)} disabled={action.busy} onConfirm={end}>
            Release all
          </ReleaseButton>
        </span>
      )}
    </div>
  );
}
