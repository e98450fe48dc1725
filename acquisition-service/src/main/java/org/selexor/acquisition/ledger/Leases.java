package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.acquisition.job.Shift;
import org.selexor.model.Json;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Extension;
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

    /** Of job $1 in shift $2, for request $3 of user $4. It gives no row if the shift is over. */
    private static final String STANDING = """
            select aborted, coalesce(credits, 0), coalesce(disabled, true),
                (select count(*) from leases where phase = 'held' and username = $4 and request <> $3),
                own.node, own.vessel, lower(during), upper(during), phase = 'held',
                case when phase <> 'held' then taken_because when evicts then reason end
            from jobs
            left join accounts on accounts.username = $4
            left join leases own on own.request = $3
            left join drains on drains.node = own.node
            where jobs.id = $1 and shift = $2 and run is not null
            order by own.id""";

    /**
     * Ends job $1 in shift $2 of request $3 and user $4. It ends the leases of the vessels $5, and grants the vessels
     * ($7 ids, $8 nodes, $9 names, $10 details) until $11 with a notice of $12 seconds: all of them, or it does nothing.
     * If $13, it renews the request's other leases until $11.
     */
    private static final String SETTLE = """
            own as (
                select id from jobs
                where id = $1 and shift = $2 and run is not null
                    and not exists (select from leases where phase <> 'closed' and vessel_id = any($7))
                    and not exists (select from drains where node = any($8))
                for update),
            ended as (
                update leases set %s
                where request = $3 and phase = 'held' and vessel_id = any($5) and exists (select from own)),
            renewed as (
                update leases set during = tstzrange(lower(during), $11)
                where $13 and request = $3 and phase = 'held' and upper(during) < $11 and vessel_id <> all($5)
                    and exists (select from own)),
            granted as (
                insert into leases (vessel_id, node, vessel, details, request, username, during, notice, phase)
                select vessel_id, node, vessel, details, $3, $4, tstzrange(now(), greatest($11, now() + interval '1 millisecond')),
                    $12::integer * interval '1 second', 'held'
                from own, unnest($7::text[], $8::text[], $9::text[], $10::text[]) as new(vessel_id, node, vessel, details)
                order by vessel_id),
            changed as (update jobs set run = null, ended_at = now() where id = (select id from own) returning id)""".formatted(END.formatted("$6"));

    /** Request $1 of user $2 until $3, if that is within $4 seconds of its start. It gives the latest end there may be. */
    private static final String EXTEND = """
            with limits as (
                select min(lower(during)) + $4::bigint * interval '1 second' as latest from leases where request = $1 and username = $2
                having bool_or(phase = 'held')),
            extended as (
                update leases set during = tstzrange(lower(during), $3) from limits
                where request = $1 and phase = 'held' and upper(during) < $3 and $3 <= latest + interval '1 second')
            select latest from limits""";

    /** A client that sends heartbeats may still be stopping its command, so its vessel stays its own for their time. */
    private static final String EXPIRE =
            "update leases set %s where phase = 'held' and upper(during) + notice < now() returning id"
                    .formatted(END.formatted("$1"));

    /** Leases with a notice stay until their request gives them up. It gives all the requests that need to know. */
    private static final String EVICT = """
            with doomed as (select leases.id, request, username, notice, reason from leases join drains using (node) where phase = 'held' and evicts),
            taken as (
                update leases set %s, taken_because = reason from doomed
                where leases.id = doomed.id and doomed.notice = interval '0' and phase = 'held')
            select distinct request, username from doomed""".formatted(END.formatted("$1"));

    /** What a job does to its request's leases. {@code until} is the end of those that it grants or renews. */
    record Settlement(
            List<VesselHandle> ending, List<VesselDetails> granting, boolean renewing, Instant until, Duration notice) {
        static Settlement ending(List<VesselHandle> handles) {
            return new Settlement(handles, List.of(), false, Instant.EPOCH, Duration.ZERO);
        }
    }

    private final Statements statements;
    private final LedgerConfig config;

    Leases(Statements statements, LedgerConfig config) {
        this.statements = statements;
        this.config = config;
    }

    /** Empty if the job has ended, or another shift has it. */
    Uni<Optional<Standing>> standing(Shift shift) {
        JobId job = shift.job().id();
        return statements
                .queryPatiently(STANDING, row -> row, job.toString(), shift.token(), job.request(), job.user())
                .map(rows -> rows.stream().findFirst().map(first -> standing(first, rows)));
    }

    private static Standing standing(Row first, List<Row> rows) {
        var leases = new HashMap<VesselHandle, Standing.Lease>();
        for (Row row : first.getString(4) == null ? List.<Row>of() : rows) {
            leases.put(
                    new VesselHandle(row.getString(4), row.getString(5)),
                    new Standing.Lease(row.getOffsetDateTime(7).toInstant(), row.getBoolean(8), row.getString(9)));
        }
        return new Standing(
                first.getBoolean(0),
                first.getInteger(1),
                first.getBoolean(2),
                first.getInteger(3),
                leases.isEmpty() ? null : first.getOffsetDateTime(6).toInstant(),
                leases);
    }

    /** Whether it was done. It is not if a vessel has just been lent or drained, or the shift is over. */
    Uni<Boolean> settle(Shift shift, Settlement change, JobResult result) {
        JobId job = shift.job().id();
        return statements
                .change(
                        SETTLE,
                        Map.of(job.toString(), List.of(statements.wrap(result, shift.traceparent()))),
                        job.toString(),
                        shift.token(),
                        job.request(),
                        job.user(),
                        Columns.text(change.ending, VesselHandle::id),
                        config.cleaning(),
                        Columns.text(change.granting, VesselDetails::id),
                        Columns.text(change.granting, VesselDetails::node),
                        Columns.text(change.granting, VesselDetails::name),
                        Columns.text(change.granting, Json::write),
                        Columns.time(change.until),
                        (int) change.notice.toSeconds(),
                        change.renewing)
                .map(changed -> !changed.isEmpty());
    }

    /** Gives the latest end that the request may have, or nothing if it holds nothing. A later one is not granted. */
    Uni<Optional<Instant>> extend(Extension extension) {
        return statements
                .query(
                        EXTEND,
                        row -> row.getOffsetDateTime(0).toInstant(),
                        extension.request(),
                        extension.user(),
                        Columns.time(extension.until()),
                        config.longestLease().toSeconds())
                .map(rows -> rows.stream().findFirst());
    }

    Uni<Void> expire() {
        return statements.update(EXPIRE, config.cleaning());
    }

    /** Takes the machines that were drained at once from their holders. A request that misses the news finds out at its next check. */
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
