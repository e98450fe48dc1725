package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.acquisition.QueueSql;
import org.selexor.acquisition.job.JobLease;
import org.selexor.model.Json;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/**
 * The table of leases. A job's change to it, the job's end and its result are one statement, so no outcome is ever
 * unknown and a repeated job changes nothing.
 */
@Singleton
class Leases {
    /** Ends a lease now. The parameter says whether it must be cleaned. */
    private static final String END = """
            phase = case when %1$s then 'cleaning' else 'closed' end, clean_at = now(),
            during = tstzrange(lower(during), greatest(lower(during) + interval '1 microsecond', least(upper(during), now())))""";

    /**
     * Reads a {@link RequestLedgerState} as JSON. $1 job id and $2 job lease token (both empty for no job), $3 request id, $4 user,
     * $5 whether the user's slots in the queue count against their credits.
     */
    private static final String STANDING = """
            select json_build_object(
                'aborted', (select aborted from jobs where id = $1 and shift = $2 and run is not null),
                'credits', coalesce(credits, 0),
                'disabled', coalesce(disabled, true),
                'others', (select json_agg(use) from (
                    select phase as kind, lower(during) as since, upper(during) as until, count(*) from leases
                    where phase in ('booked', 'held') and username = $4 and request <> $3 group by 1, 2, 3
                    union all select 'queued', starts, ends, sum(cardinality(vessels)) from %s
                    where $5 and username = $4 and starts is not null group by 2, 3) as use),
                'leases', (select json_agg(own) from (
                    select node || ':' || vessel as handle, lower(during) as since, upper(during) as until,
                        extract(epoch from margin) as margin, phase = 'held' as held, condition is not null as drained,
                        case when phase <> 'held' then taken_because when evicts then reason end as "takenBecause"
                    from leases left join drains using (node)
                    where request = $3 and username = $4 and phase <> 'booked' order by id) as own))::text
            from (select) as one left join accounts on username = $4""".formatted(QueueSql.WITH_JOBS);

    /**
     * Ends a job, ends some leases and grants others: all of that, or nothing.
     *
     * <p>$1 job id, $2 job lease token, $3 request id, $4 user, $5 ids of the vessels whose leases end, $6 whether those
     * need cleaning. Granted vessels: $7 ids, $8 nodes, $9 names, $10 details as JSON. Their leases: $11 end,
     * $12 notice and $13 margin, both in milliseconds.
     */
    private static final String SETTLE = """
            own as (
                select id from jobs
                where id = $1 and shift = $2 and run is not null
                    and not exists (select from leases where phase in ('held', 'cleaning') and vessel_id = any($7))
                    and not exists (select from drains where node = any($8))
                for update),
            ended as (
                update leases set %s
                where request = $3 and phase = 'held' and vessel_id = any($5) and exists (select from own)),
            granted as (
                insert into leases (vessel_id, node, vessel, details, request, username, during, notice, margin, phase)
                select vessel_id, node, vessel, details, $3, $4, tstzrange(now(), greatest($11, now() + interval '1 millisecond')),
                    $12::bigint * interval '1 millisecond', $13::bigint * interval '1 millisecond', 'held'
                from own, unnest($7::text[], $8::text[], $9::text[], $10::text[]) as new(vessel_id, node, vessel, details)
                order by vessel_id),
            changed as (update jobs set run = null, ended_at = now() where id = (select id from own) returning id)""".formatted(END.formatted("$6"));

    /**
     * Ends overdue leases. $1 is whether they need cleaning. A client that sends heartbeats may still be stopping its
     * command, so its lease lasts one heartbeat period (the notice) longer.
     */
    private static final String EXPIRE =
            "update leases set %s where phase = 'held' and upper(during) + notice < now() returning id"
                    .formatted(END.formatted("$1"));

    /**
     * Ends the leases on machines drained with eviction, and returns every affected request. $1 is whether they need
     * cleaning. Leases with a notice stay until their request gives them up.
     */
    private static final String EVICT = """
            with doomed as (select leases.id, request, username, notice, reason from leases join drains using (node) where phase = 'held' and evicts),
            taken as (
                update leases set %s, taken_because = reason from doomed
                where leases.id = doomed.id and doomed.notice = interval '0' and phase = 'held')
            select distinct request, username from doomed""".formatted(END.formatted("$1"));

    /** What a job does to its request's leases. {@code until}, {@code notice} and {@code margin} apply to new ones. */
    record Settlement(
            List<VesselHandle> ending, List<VesselDetails> granting, Instant until, Duration notice, Duration margin) {
        static Settlement ending(List<VesselHandle> handles) {
            return new Settlement(handles, List.of(), Instant.EPOCH, Duration.ZERO, Duration.ZERO);
        }
    }

    private final Statements statements;
    private final LedgerConfig config;

    Leases(Statements statements, LedgerConfig config) {
        this.statements = statements;
        this.config = config;
    }

    /** Empty if the job has ended, or another job lease has it. */
    Uni<Optional<RequestLedgerState>> standing(JobLease jobLease) {
        JobId job = jobLease.job().id();
        boolean isNew = jobLease.job() instanceof Job.Acquire acquire && acquire.purpose() == Job.Purpose.FIRST;
        return statements
                .queryPatiently(
                        STANDING, Leases::standing, job.toString(), jobLease.token(), job.request(), job.user(), isNew)
                .map(rows -> Optional.of(rows.get(0)).filter(standing -> standing.aborted() != null));
    }

    Uni<RequestLedgerState> standing(String user, String request) {
        return statements
                .query(STANDING, Leases::standing, "", "", request, user, false)
                .map(rows -> rows.get(0));
    }

    private static RequestLedgerState standing(Row row) {
        return Json.read(row.getString(0), RequestLedgerState.class);
    }

    /** Applies the change. False if a vessel has just been lent, booked or drained, or the job lease is over. */
    Uni<Boolean> settle(JobLease jobLease, Settlement change, JobResult result) {
        JobId job = jobLease.job().id();
        return statements
                .change(
                        SETTLE,
                        Map.of(job.toString(), List.of(statements.wrap(result, jobLease.traceparent()))),
                        job.toString(),
                        jobLease.token(),
                        job.request(),
                        job.user(),
                        Columns.text(change.ending, VesselHandle::id),
                        config.cleaning(),
                        Columns.text(change.granting, VesselDetails::id),
                        Columns.text(change.granting, VesselDetails::node),
                        Columns.text(change.granting, VesselDetails::name),
                        Columns.text(change.granting, Json::write),
                        Columns.time(change.until),
                        change.notice.toMillis(),
                        change.margin.toMillis())
                .map(changed -> !changed.isEmpty())
                .onFailure(Statements::isAConflict)
                .recoverWithItem(false);
    }

    Uni<Void> expire() {
        return statements.update(EXPIRE, config.cleaning());
    }

    /**
     * Takes machines drained with eviction from their holders. A request that misses the event finds out at its next
     * check.
     */
    Uni<Void> evict() {
        return statements
                .query(
                        EVICT,
                        row -> new Command.Recheck(row.getString(0), row.getString(1), Instant.now()),
                        config.cleaning())
                .chain(rechecks -> statements.emit(rechecks));
    }

    Uni<Void> prune() {
        return statements.updatePatiently(
                "delete from leases where id = any(array(select id from leases where phase = 'closed' and upper(during) < $1 limit 100000))",
                Columns.time(Instant.now().minus(config.retention())));
    }
}
