package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.booking.Booking;
import org.selexor.acquisition.booking.BookingPlanner;
import org.selexor.acquisition.job.JobLease;
import org.selexor.model.Json;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/** Stores bookings and their rows in the ledger. Each change and its events are written by one statement. */
@Singleton
class BookingTable {
    /** The bookings are left out if the revision is still $1. */
    private static final String LOAD =
            "select number, now(), array(select booking from bookings where number <> $1) from booking_revision";

    /**
     * Changes bookings, with an optimistic lock on their revision.
     *
     * <ul>
     * <li>$1 the expected revision
     * <li>$2 the job's id, or empty for none
     * <li>$3 the job's job lease token, or empty if the job is parked
     * <li>$4 true to end the job, false to park it
     * <li>$5 the requests whose booked rows are deleted
     * <li>$6 their new bookings as JSON, where null deletes one
     * <li>$7 the new lease rows as JSON
     * <li>$8 a request whose leases are extended until $9
     * </ul>
     */
    private static final String CHANGE = """
            new as (
                select * from json_to_recordset($7::text::json) as new(id text, node text, vessel text, details text,
                    request text, username text, since timestamptz, until timestamptz, notice bigint, margin bigint, phase text)),
            own as (
                select id from jobs
                where id = $2 and run is not null and coalesce(shift, '') = $3 and parked = ($3 = '') and ($4 or not aborted)
                for update),
            changed as (
                update booking_revision set number = number + 1
                where number = $1 and ($2 = '' or exists (select from own))
                    and not exists (select from new join drains using (node) where phase = 'held')
                returning '' as id),
            job as (
                update jobs set parked = not $4, shift = null, shift_until = null,
                    run = case when not $4 then run end, ended_at = case when $4 then now() end
                from changed where jobs.id = $2),
            next as (select next.* from changed, unnest($5::text[], $6::text[]) as next(request, booking)),
            stored as (
                insert into bookings select * from next where booking is not null
                on conflict (request) do update set booking = excluded.booking),
            deleted as (delete from bookings where request in (select request from next where booking is null)),
            freed as (delete from leases using changed where phase = 'booked' and request = any($5)),
            added as (
                insert into leases (vessel_id, node, vessel, details, request, username, during, notice, margin, phase)
                select new.id, node, vessel, details, request, username,
                    tstzrange(greatest(since, now()), greatest(until, now() + interval '1 millisecond')),
                    notice * interval '1 millisecond', margin * interval '1 millisecond', phase
                from changed, new order by new.id),
            extended as (
                update leases set during = tstzrange(lower(during), $9) from changed
                where request = $8 and phase = 'held' and upper(during) < $9)""";

    /** {@code now} is the database's, so that every replica starts a booking by the same clock. */
    record Bookings(long revision, Instant now, List<Booking> all) {
        Bookings afterAChange() {
            return new Bookings(revision + 1, now, all);
        }
    }

    private record NewRow(
            String id,
            String node,
            String vessel,
            String details,
            String request,
            String username,
            Instant since,
            Instant until,
            long notice,
            long margin,
            String phase) {}

    private final Statements statements;
    private volatile Bookings last = new Bookings(-1, Instant.EPOCH, List.of());

    BookingTable(Statements statements) {
        this.statements = statements;
    }

    Uni<Bookings> load() {
        Bookings known = last;
        return statements
                .query(
                        LOAD,
                        row -> new Bookings(
                                row.getLong(0),
                                row.getOffsetDateTime(1).toInstant(),
                                row.getLong(0) == known.revision
                                        ? known.all
                                        : Stream.of(row.getArrayOfStrings(2))
                                                .map(json -> Json.read(json, Booking.class))
                                                .toList()),
                        known.revision)
                .map(rows -> rows.get(0))
                .invoke(loaded -> last = loaded);
    }

    /** Stores a booking and parks its job. Like every change here, false if the ledger changed since {@code read}. */
    Uni<Boolean> book(Bookings read, JobLease jobLease, Booking booking) {
        return new Change(read)
                .of(booking.job(), jobLease.token(), false)
                .store(booking)
                .apply();
    }

    /** Ends the job lease's job, and frees whatever it has booked. */
    Uni<Boolean> end(Bookings read, JobLease jobLease, JobResult result) {
        return new Change(read)
                .of(result.job(), jobLease.token(), true)
                .delete(result)
                .apply();
    }

    Uni<Boolean> take(Bookings read, BookingPlanner.Step step) {
        Booking booking = step.booking();
        var change = new Change(read).of(booking.job(), "", step.kind() != BookingPlanner.Step.Kind.CHANGE);
        return (switch (step.kind()) {
                    case CHANGE -> change.store(booking);
                    case START -> change.rows(booking, "held").delete(started(booking));
                    case LAPSE -> change.delete(lapsed(booking));
                })
                .apply();
    }

    private static JobResult started(Booking booking) {
        return new JobResult.Acquired(
                booking.job(),
                Job.Purpose.FIRST,
                Group.updating(booking.groups(), vessel -> Optional.of(vessel.heldUntil(booking.end()))),
                booking.shortfall(),
                List.of(),
                booking.end());
    }

    private static JobResult lapsed(Booking booking) {
        Explanation trouble = booking.trouble();
        return new JobResult.Acquired(
                booking.job(),
                Job.Purpose.FIRST,
                Group.emptyFor(booking.request()),
                Explanation.of(
                        Explanation.Reason.VESSEL_LOST,
                        "The booked time is over, and it could not start. "
                                + (trouble == null
                                        ? "SeleXor was not running."
                                        : trouble.message().replace(BookingPlanner.NO_OTHERS, ""))),
                List.of(),
                null);
    }

    Uni<Boolean> extend(Bookings read, String request, BookingPlanner.ExtensionPlan reach) {
        var change = new Change(read);
        reach.moved().forEach(change::store);
        change.extending = request;
        change.until = reach.until();
        return change.apply();
    }

    private final class Change {
        private final Bookings read;
        private final Map<String, @Nullable String> bookings = new LinkedHashMap<>();
        private final List<NewRow> rows = new ArrayList<>();
        private final List<JobResult> news = new ArrayList<>();
        private String job = "";
        private String jobLease = "";
        private boolean ends;
        private String extending = "";
        private Instant until = Instant.EPOCH;

        Change(Bookings read) {
            this.read = read;
        }

        Change of(JobId id, String token, boolean ending) {
            job = id.toString();
            jobLease = token;
            ends = ending;
            return this;
        }

        Change store(Booking booking) {
            bookings.put(booking.job().request(), Json.write(booking));
            news.add(booking.news(read.now));
            return rows(booking, "booked");
        }

        Change delete(JobResult result) {
            bookings.put(result.job().request(), null);
            news.add(result);
            return this;
        }

        Change rows(Booking booking, String phase) {
            for (VesselDetails vessel : Group.vesselsOf(booking.groups())) {
                rows.add(new NewRow(
                        vessel.id(),
                        vessel.node(),
                        vessel.name(),
                        Json.write(vessel.heldUntil(booking.end())),
                        booking.job().request(),
                        booking.job().user(),
                        booking.start(),
                        booking.end(),
                        LeaseTerms.noticeOf(booking.request()).toMillis(),
                        booking.margin().toMillis(),
                        phase));
            }
            return this;
        }

        Uni<Boolean> apply() {
            return statements
                    .change(
                            CHANGE,
                            Map.of("", news.stream().map(statements::wrap).toList()),
                            read.revision,
                            job,
                            jobLease,
                            ends,
                            bookings.keySet().toArray(String[]::new),
                            bookings.values().toArray(String[]::new),
                            Json.write(rows),
                            extending,
                            Columns.time(until))
                    .map(changed -> !changed.isEmpty())
                    .onFailure(Statements::isAConflict)
                    .recoverWithItem(false);
        }
    }
}
