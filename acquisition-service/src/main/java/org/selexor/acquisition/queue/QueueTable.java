package org.selexor.acquisition.queue;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.QueueSql;
import org.selexor.messaging.Envelope;
import org.selexor.model.Json;
import org.selexor.model.request.Wait;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/** Reads the queue, and stores what a pass makes of it together with the forecasts that are to be told. */
@Singleton
class QueueTable {
    /** Reads the queue, oldest first. The caller already has the jobs $1, so their JSON is not sent again. */
    private static final String LOAD = """
            select number, job, case when job <> all($1) then (cast(run as json) -> 'job')::text end, not parked,
                vessels, starts, ends, told, told_starts, told_at
            from passes, %s
            order by queued_at, position""".formatted(QueueSql.WITH_JOBS);

    /**
     * Stores a pass, if its number $1 is still current. The rest are parallel arrays: $2 job ids, $3 whether each job's
     * turn has come. The slot: $4 handles as JSON, $5 start, $6 end. The last report: $7 message, $8 forecast start,
     * $9 time of the report.
     */
    private static final String SAVE = """
            won as (update passes set number = number + 1 where number = $1 returning id),
            next as (
                select next.* from won, unnest($2::text[], $3::boolean[], $4::text[], $5::timestamptz[], $6::timestamptz[], $7::text[], $8::timestamptz[], $9::timestamptz[])
                as next(job, called, vessels, starts, ends, told, told_starts, told_at)),
            called as (update jobs set parked = false, created_at = now() from next where id = job and called and parked),
            changed as (
                update queue set vessels = array(select json_array_elements_text(next.vessels::json)), starts = next.starts, ends = next.ends,
                    told = next.told, told_starts = next.told_starts, told_at = next.told_at
                from next where queue.job = next.job returning queue.job as id)""";

    private static final String PRUNE =
            "delete from queue where (select run is not null from jobs where id = job) is not true";

    /** {@code pass} is the number that the next pass has. */
    record Queue(long pass, List<QueueEntry> places) {}

    private final Statements statements;

    QueueTable(Statements statements) {
        this.statements = statements;
    }

    /** {@code known} are jobs of an earlier reading, by id. */
    Uni<Queue> load(Map<String, Job.Acquire> known) {
        return statements
                .query(LOAD, row -> row, (Object) known.keySet().toArray(String[]::new))
                .map(rows -> new Queue(
                        rows.isEmpty() ? 0 : rows.get(0).getLong(0),
                        rows.stream().map(row -> place(row, known)).toList()));
    }

    private static QueueEntry place(Row row, Map<String, Job.Acquire> known) {
        Instant start = time(row, 5);
        return new QueueEntry(
                row.getString(2) == null
                        ? requireNonNull(known.get(row.getString(1)))
                        : (Job.Acquire) Json.read(row.getString(2), Job.class),
                row.getBoolean(3),
                start == null
                        ? null
                        : new QueueEntry.Slot(
                                Stream.of(row.getArrayOfStrings(4))
                                        .map(VesselHandle::parse)
                                        .toList(),
                                start,
                                requireNonNull(time(row, 6))),
                row.getString(7) == null
                        ? null
                        : new QueueEntry.LastReport(row.getString(7), time(row, 8), requireNonNull(time(row, 9))));
    }

    private static @Nullable Instant time(Row row, int column) {
        OffsetDateTime time = row.getOffsetDateTime(column);
        return time == null ? null : time.toInstant();
    }

    /** False if another pass has been stored since the queue was read. {@code now} is the time of this one. */
    Uni<Boolean> save(long pass, List<QueueEntry> changed, Instant now) {
        var events = new HashMap<String, List<Envelope>>();
        for (QueueEntry place : changed) {
            QueueEntry.LastReport told = place.told();
            if (told != null && told.at().equals(now)) {
                var wait =
                        new Wait(Wait.Cause.VESSELS, requireNonNull(place.job().queuedAt()), told.message());
                events.put(
                        place.job().id().toString(),
                        List.of(statements.wrap(
                                new JobResult.Delayed(place.job().id(), now, wait, told.start()))));
            }
        }
        return statements
                .change(
                        SAVE,
                        events,
                        pass,
                        Columns.text(changed, place -> place.job().id().toString()),
                        changed.stream().map(QueueEntry::called).toArray(Boolean[]::new),
                        Columns.text(
                                changed,
                                place -> Json.write(Stream.ofNullable(place.slot())
                                        .flatMap(slot -> slot.vessels().stream())
                                        .map(VesselHandle::toString)
                                        .toList())),
                        Columns.times(changed, place -> of(place.slot(), QueueEntry.Slot::start)),
                        Columns.times(changed, place -> of(place.slot(), QueueEntry.Slot::end)),
                        Columns.text(changed, place -> of(place.told(), QueueEntry.LastReport::message)),
                        Columns.times(changed, place -> of(place.told(), QueueEntry.LastReport::start)),
                        Columns.times(changed, place -> of(place.told(), QueueEntry.LastReport::at)))
                .map(saved -> !saved.isEmpty());
    }

    private static <T, P> @Nullable P of(@Nullable T whole, Function<T, @Nullable P> part) {
        return whole == null ? null : part.apply(whole);
    }

    Uni<Void> prune() {
        return statements.update(PRUNE);
    }
}
