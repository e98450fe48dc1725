import type { HistoryEntry, Page, StoredRequest } from "../api/types";
import { useQuery } from "../api/useQuery";
import { Failure, Loading } from "../ui/Notices";
import { moment } from "../ui/time";
import { hasEnded } from "./status";

/** Some entries, such as a repair that failed again, come with no new version of the request. */
const REFRESH_MILLIS = 15_000;

export function History({ request }: { request: StoredRequest }) {
  const history = useQuery<Page<HistoryEntry>>(`/requests/${request.id}/history`, {
    version: request.version,
    everyMillis: hasEnded(request.status) ? undefined : REFRESH_MILLIS,
  });
  return (
    <section className="card stack">
      <h2>History</h2>
      {history.data ? (
        <ol className="history" aria-label="History">
          {history.data.items.toReversed().map((entry) => (
            <li key={`${entry.at} ${entry.message}`}>
              <time className="muted small" dateTime={entry.at}>
                {moment(entry.at)}
              </time>
              <p>{entry.message}</p>
            </li>
          ))}
        </ol>
      ) : history.error ? (
        <Failure error={history.error} onRetry={history.reload} />
      ) : (
        <Loading what="the history" />
      )}
    </section>
  );
}
