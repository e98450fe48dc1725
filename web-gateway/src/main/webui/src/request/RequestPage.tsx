import { useEffect } from "react";
import { call } from "../api/http";
import type { StoredRequest, Vessel } from "../api/types";
import { useAction } from "../api/useAction";
import { WorldMap } from "../map/WorldMap";
import { links, useTitle } from "../route";
import { useSession } from "../session/session";
import { Countdown } from "../ui/Countdown";
import type { Column } from "../ui/DataTable";
import { counted, groupTitle, machineName, place, vesselsHad, vesselsWanted, words } from "../ui/format";
import { Empty, Failure, Loading } from "../ui/Notices";
import { moment } from "../ui/time";
import { GroupVessels } from "../ui/VesselTable";
import { Actions } from "./Actions";
import { History } from "./History";
import { ReleaseButton } from "./ReleaseButton";
import { describeWait, hasEnded, isUnderWay, StatusBadge } from "./status";
import { useLiveRequest } from "./useLiveRequest";
import "./request.css";

export function RequestPage({ id }: { id: string }) {
  const { request, error } = useLiveRequest(id);
  useTitle(request ? `${words(request.status)}: ${request.text}` : "Request");
  if (error?.status === 404) {
    return (
      <Empty page title="You have no such request">
        Only its owner can open a request. <a href={links.requests}>See yours</a>.
      </Empty>
    );
  }
  if (!request) {
    return error ? <Failure error={error} /> : <Loading what="the request" />;
  }
  return (
    <div className="stack">
      {error && (
        <p className="notice warn" role="alert">
          {error.message} Reconnecting; this is the last that was known.
        </p>
      )}
      <Details request={request} />
    </div>
  );
}

function Details({ request }: { request: StoredRequest }) {
  const { status, booked, explanation } = request;
  const groups = booked ?? request.groups;
  const action = useAction();
  const { account, noun, hasMap, refreshAccount } = useSession();
  const nameOf = (vessel: Vessel) => (account.pool ? machineName(vessel) : `${vessel.name} in ${place(vessel)}`);
  const held = vesselsHad(request.groups);
  const wanted = vesselsWanted(groups);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each vessel held costs a credit.
  useEffect(refreshAccount, [held]);

  const locked = action.busy || isUnderWay(status);
  const release = (body: { groups: string[] } | { vessels: string[] }) =>
    action.run(() => call("POST", `/requests/${request.id}/release`, { body }));
  const columns: Column<Vessel>[] = [
    { title: "Time left", cell: ({ expiresAt }) => expiresAt && <Countdown until={expiresAt} /> },
    {
      title: "Action",
      cell: (vessel) => (
        <ReleaseButton
          className="quiet"
          aria-label={`Release ${nameOf(vessel)}`}
          what={nameOf(vessel)}
          disabled={locked}
          onConfirm={() => release({ vessels: [vessel.id] })}
        >
          Release
        </ReleaseButton>
      ),
    },
  ];

  return (
    <>
      <h1>{request.text}</h1>
      <p className="row muted">
        <span role="status">
          <StatusBadge request={request} />{" "}
          {!hasEnded(status) && !booked && `Holds ${held} of ${counted(wanted, noun)}.`}
        </span>
        <span>Asked {moment(request.createdAt)}.</span>
        {booked && request.expectedAt && (
          <span>
            Starts in <Countdown until={request.expectedAt} />.
          </span>
        )}
        {status === "waiting" && request.waitUntil && (
          <span>
            Gives up in <Countdown until={request.waitUntil} />.
          </span>
        )}
        {!hasEnded(status) && request.keepUntil && (
          <span>
            Kept for another <Countdown until={request.keepUntil} />.
          </span>
        )}
      </p>
      {request.warnings?.map((warning) => (
        <p key={warning} className="notice warn">
          {warning}
        </p>
      ))}
      <Actions request={request} action={action} />
      {action.error && <Failure error={action.error} />}
      {action.message && !hasEnded(status) && (
        <p className="notice" role="status">
          {action.message}
        </p>
      )}
      {request.waitingOn && (
        <p className="notice" role="status">
          {describeWait(request)}
        </p>
      )}
      {explanation && (
        <div className={`notice row ${status === "failed" ? "bad" : "warn"}`}>
          <span className="grow">{explanation.message}</span>
          {explanation.suggestion && (
            <a className="button" href={links.compose(explanation.suggestion.text)}>
              Ask for: {explanation.suggestion.text}
            </a>
          )}
        </div>
      )}
      <div className="beside wide">
        <div className="stack">
          {held === 0 && !booked ? (
            <div className="card">
              <Empty title={isUnderWay(status) ? `No ${noun}s yet` : `It holds no ${noun}s`}>
                {isUnderWay(status) && "They appear here as they are acquired. You can leave this page."}
              </Empty>
            </div>
          ) : (
            <>
              {hasMap && <WorldMap groups={groups} />}
              {groups.map((group, index) => (
                <GroupVessels
                  key={group.name}
                  request={request.request}
                  group={group}
                  index={index}
                  extra={booked ? [] : columns}
                >
                  {!booked && groups.length > 1 && group.vessels.length > 0 && (
                    <ReleaseButton
                      aria-label={`Release group ${groupTitle(group.name, groups.length)}`}
                      what={`the ${noun}s of ${groupTitle(group.name, groups.length)}`}
                      disabled={locked}
                      onConfirm={() => release({ groups: [group.name] })}
                    >
                      Release group
                    </ReleaseButton>
                  )}
                </GroupVessels>
              ))}
            </>
          )}
        </div>
        <History request={request} />
      </div>
    </>
  );
}
