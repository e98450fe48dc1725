package org.selexor.acquisition.plan;

import static java.util.stream.Collectors.toSet;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.acquisition.QueueSql;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.schedule.Hold;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.JobId;
import org.selexor.outbox.Statements;

/** The slots that the last pass over the queue gave out, which every other request must leave alone. */
@Singleton
public class ReservedSlots {
    private static final String ALL =
            "select vessels, starts, ends, job from " + QueueSql.WITH_JOBS + " where starts is not null";

    private final Statements statements;

    ReservedSlots(Statements statements) {
        this.statements = statements;
    }

    public Uni<List<Hold>> all() {
        return statements.query(ALL, row -> row).map(slots -> holds(slots.stream(), Set.of()));
    }

    /**
     * The slots, less the vessels of this job's own slot. Later slots on those vessels were planned around the job,
     * though it may start slightly late.
     */
    Uni<List<Hold>> toOthersThan(JobId job) {
        return statements
                .queryPatiently(ALL, row -> row)
                .map(slots -> holds(
                        slots.stream(),
                        slots.stream()
                                .filter(slot -> slot.getString(3).equals(job.toString()))
                                .flatMap(slot -> Stream.of(slot.getArrayOfStrings(0)))
                                .collect(toSet())));
    }

    private static List<Hold> holds(Stream<Row> slots, Set<String> except) {
        return slots.flatMap(row -> Hold.promised(
                        Stream.of(row.getArrayOfStrings(0))
                                .filter(handle -> !except.contains(handle))
                                .map(VesselHandle::parse)
                                .toList(),
                        row.getOffsetDateTime(1).toInstant(),
                        row.getOffsetDateTime(2).toInstant())
                        .stream())
                .toList();
    }

    /** The catalog with free vessels marked as taken if a slot or booking on them starts before {@code until}. */
    static Catalog keeping(List<Hold> slots, Offer.Present present, Instant until) {
        Catalog catalog = present.catalog();
        var taken = new HashMap<VesselHandle, Availability>();
        for (Hold promise :
                Stream.concat(slots.stream(), present.bookings().stream()).toList()) {
            if (promise.from().isBefore(until)
                    && catalog.slotOf(promise.vessel()).stream().anyMatch(catalog.vessels(Availability.FREE)::has)) {
                taken.put(promise.vessel(), Availability.TAKEN);
            }
        }
        return catalog.with(taken);
    }
}
