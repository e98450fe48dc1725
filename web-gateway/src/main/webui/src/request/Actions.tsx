import { useState } from "react";
import { call, newIdempotencyKey, submit } from "../api/http";
import type { StoredRequest } from "../api/types";
import type { Action } from "../api/useAction";
import { links } from "../route";
import { CopyButton } from "../ui/CopyButton";
import { counted } from "../ui/format";
import { download } from "./downloads";
import { ReleaseButton } from "./ReleaseButton";
import { hasEnded, isUnderWay } from "./status";

export function Actions({ request, action }: { request: StoredRequest; action: Action }) {
  const [againKey] = useState(newIdempotencyKey);
  const path = `/requests/${request.id}`;
  const handles = request.groups.flatMap((group) => group.vessels.map((vessel) => vessel.handle));
  const underWay = isUnderWay(request.status);
  const served = !underWay && !hasEnded(request.status);
  const end = () => action.run(() => call("DELETE", path));
  const renew = () =>
    action.run(() => call("POST", `${path}/renew`), "Renewal asked for. The history shows how it went.");
  const again = async () => {
    location.hash = links.request((await submit({ ...request.request, prefer: undefined }, againKey)).id);
  };

  return (
    <div className="row actions">
      {underWay ? (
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
      <a className="button" href={links.compose(request.text)}>
        Edit a copy
      </a>
      <CopyButton label="Copy link to share" text={new URL(links.compose(request.text), location.href).href} />
      {handles.length > 0 && (
        <>
          <CopyButton label="Copy handles" text={handles.join("\n")} />
          <button type="button" onClick={() => download(request, "csv")}>
            Download CSV
          </button>
          <button type="button" onClick={() => download(request, "json")}>
            Download JSON
          </button>
        </>
      )}
      {served && (
        <span className="row end grow">
          <button type="button" className="primary" disabled={action.busy} onClick={renew}>
            Renew
          </button>
          <ReleaseButton
            className="danger"
            what={counted(handles.length, "vessel")}
            disabled={action.busy}
            onConfirm={end}
          >
            Release all
          </ReleaseButton>
        </span>
      )}
    </div>
  );
}
