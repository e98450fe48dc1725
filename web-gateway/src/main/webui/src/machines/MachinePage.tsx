import { useState } from "react";
import type { CalendarEntry, VesselCalendar } from "../api/poolTypes";
import type { Page, Vessel } from "../api/types";
import { useAction } from "../api/useAction";
import { useQuery } from "../api/useQuery";
import { links, useTitle } from "../route";
import { useSession } from "../session/session";
import { describeEntry, entryTime } from "../timeline/entries";
import { machineName, quoted } from "../ui/format";
import { Empty, Failure, Loading } from "../ui/Notices";
import { Pager, pageOf } from "../ui/Pager";
import { briefly, iso, midnight } from "../ui/time";
import { ServiceButton } from "./ServiceButton";
import { StateBadge } from "./state";

const PAST_DAYS = 30;
const EVERY = { everyMillis: 4000 };

export function MachinePage({ id }: { id: string }) {
  const { data: vessel, error, reload } = useQuery<Vessel>(`/vessels/${id}`, EVERY);
  const now = Date.now();
  const calendar = useQuery<Page<VesselCalendar>>(
    `/calendar?ids=${id}&from=${iso(midnight(now, -PAST_DAYS))}&to=${iso(midnight(now, 365))}`,
    EVERY,
  );
  const { account } = useSession();
  const action = useAction();
  useTitle(vessel ? machineName(vessel) : "Machine");
  if (error?.status === 404) {
    return (
      <Empty page title="There is no such machine">
        It may have left the inventory. <a href={links.catalog()}>See all machines</a>.
      </Empty>
    );
  } else if (!vessel) {
    return error ? <Failure error={error} onRetry={reload} /> : <Loading what="the machine" />;
  }
  const { holder, host, city, country, reason } = vessel;
  const entries = calendar.data?.items[0]?.entries;
  const isOver = ({ until }: CalendarEntry) => until !== undefined && Date.parse(until) <= now;
  const failure = action.error ?? error ?? calendar.error;
  return (
    <div className="stack">
      <h1>{machineName(vessel)}</h1>
      <p role="status">
        <StateBadge vessel={vessel} /> {holder && `By ${holder.user}, until ${briefly(holder.until)}.`} {reason}
      </p>
      <div className="row">
        <a className="button" href={links.compose(`1 machine with node=${quoted(vessel.node)}`)}>
          Ask for it
        </a>
        <a className="button" href={links.timeline(vessel.label)}>
          Book it on the timeline
        </a>
        {account.operator && <ServiceButton vessel={vessel} action={action} onDone={reload} />}
      </div>
      {failure && <Failure error={failure} />}
      <div className="columns">
        <section className="card stack">
          <h2>Attributes</h2>
          <dl className="facts">
            {Object.entries({ host: host === vessel.label ? "" : host, country, city, ...vessel.attributes }).map(
              ([name, value]) =>
                value && (
                  <div key={name}>
                    <dt>{name}</dt>
                    <dd>{value}</dd>
                  </div>
                ),
            )}
          </dl>
        </section>
        <Entries
          title="Now and booked"
          entries={entries?.filter((entry) => !isOver(entry) && entry.kind !== "cleaning")}
          none="Nobody holds it or has booked it."
        />
        <Entries
          title="History"
          entries={entries?.filter(isOver).toReversed()}
          none={`It has not been lent in the last ${PAST_DAYS} days.`}
        />
      </div>
    </div>
  );
}

function Entries({ title, entries, none }: { title: string; entries?: CalendarEntry[]; none: string }) {
  const { username } = useSession().account;
  const [page, setPage] = useState(0);
  const { rows, pager } = pageOf(entries ?? [], 15, page, setPage);
  return (
    <section className="card stack">
      <h2>{title}</h2>
      {!entries ? (
        <Loading what="the calendar" />
      ) : entries.length === 0 ? (
        <p className="muted">{none}</p>
      ) : (
        <ol className="history" aria-label={title}>
          {rows.map((entry) => (
            <li key={entry.kind + entry.from}>
              <span className="muted small">{entryTime(entry)}</span>
              <p>
                {entry.request && entry.user === username ? (
                  <a href={links.request(entry.request)}>{describeEntry(entry)}</a>
                ) : (
                  describeEntry(entry)
                )}
              </p>
            </li>
          ))}
        </ol>
      )}
      <Pager {...pager} />
    </section>
  );
}
