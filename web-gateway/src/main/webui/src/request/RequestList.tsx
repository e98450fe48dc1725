import type { StoredRequest } from "../api/types";
import { links, useTitle } from "../route";
import { vesselsHad, vesselsWanted } from "../ui/format";
import { Empty } from "../ui/Notices";
import { Paged } from "../ui/Paged";
import { moment } from "../ui/time";
import { describeWait, StatusBadge } from "./status";

export function RequestList() {
  useTitle("Requests");
  return (
    <div className="stack narrow">
      <h1>Your requests</h1>
      <Paged<StoredRequest>
        path="/requests?"
        what="your requests"
        everyMillis={5000}
        empty={
          <Empty title="No requests yet">
            <a href={links.compose()}>Make your first</a>
          </Empty>
        }
      >
        {(requests) => (
          <ul className="requests">
            {requests.map((request) => (
              <li key={request.id}>
                <a href={links.request(request.id)}>{request.text}</a>
                <StatusBadge request={request} />
                <span className="muted small">
                  {moment(request.createdAt)}
                  {!request.booked && ` · holds ${vesselsHad(request.groups)} of ${vesselsWanted(request.groups)}`}
                  {request.waitingOn && ` · ${describeWait(request)}`}
                  {request.explanation &&
                    (request.booked || request.status === "failed" || request.status === "degraded") &&
                    ` · ${request.explanation.message}`}
                </span>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </div>
  );
}
