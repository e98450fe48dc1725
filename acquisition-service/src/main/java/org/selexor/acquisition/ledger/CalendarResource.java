package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.http.PoolMode;
import org.selexor.model.calendar.CalendarEntry;
import org.selexor.model.calendar.CalendarQuery;
import org.selexor.model.calendar.TimeRange;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.outbox.Database;

/** Who has which vessel, and when. */
@Path("/calendar")
@PoolMode.Only
public class CalendarResource {
    private static final String LEASES = """
            from LeaseRow where vesselId in :vessels and since < :to
                and (until > :earliestEnd or cleanedAt > :from or phase = 'cleaning')
            order by since""";

    private final Database database;
    private final Duration cleaning;

    CalendarResource(Database database, LedgerConfig config) {
        this.database = database;
        this.cleaning = LeaseTerms.of(config).cleaning();
    }

    /** The entries by vessel id. */
    @POST
    public Uni<Map<String, List<CalendarEntry>>> entries(CalendarQuery query) {
        TimeRange range = query.range();
        return database.read(session -> session.createSelectionQuery(LEASES, LeaseRow.class)
                .setParameter(
                        "vessels",
                        query.vessels().stream().map(VesselHandle::id).toList())
                .setParameter("from", range.from())
                .setParameter("to", range.to())
                .setParameter("earliestEnd", range.from().minus(cleaning))
                .getResultList()
                .chain(leases -> session.createSelectionQuery("from DrainRow", DrainRow.class)
                        .getResultList()
                        .map(drains -> entries(query, leases, drains))));
    }

    private Map<String, List<CalendarEntry>> entries(
            CalendarQuery query, List<LeaseRow> leases, List<DrainRow> drains) {
        Map<String, List<LeaseRow>> byVessel = leases.stream().collect(groupingBy(lease -> lease.vesselId));
        Map<String, DrainRow> byNode = drains.stream().collect(toMap(drain -> drain.node, drain -> drain));
        var entries = new HashMap<String, List<CalendarEntry>>();
        for (VesselHandle vessel : query.vessels()) {
            entries.put(
                    vessel.id(),
                    Stream.concat(
                                    byVessel.getOrDefault(vessel.id(), List.of()).stream()
                                            .flatMap(this::entriesOf),
                                    Stream.ofNullable(byNode.get(vessel.node())).map(CalendarResource::entryOf))
                            .filter(entry -> entry.from().isBefore(query.range().to())
                                    && (entry.until() == null
                                            || entry.until()
                                                    .isAfter(query.range().from())))
                            .sorted(Comparator.comparing(CalendarEntry::from))
                            .toList());
        }
        return entries;
    }

    /** The cleaning after a lease is shown as it was, or as it is expected. */
    private Stream<CalendarEntry> entriesOf(LeaseRow lease) {
        Instant cleanAt = switch (lease.phase) {
            case "closed" -> requireNonNullElse(lease.cleanedAt, lease.until);
            case "cleaning" -> Collections.max(List.of(lease.until.plus(cleaning), Instant.now()));
            default -> lease.until.plus(cleaning);
        };
        var use = new CalendarEntry(
                lease.phase.equals("booked") ? CalendarEntry.Kind.BOOKING : CalendarEntry.Kind.LEASE,
                lease.since,
                lease.until,
                lease.username,
                lease.request,
                null);
        return cleanAt.isAfter(lease.until)
                ? Stream.of(use, new CalendarEntry(CalendarEntry.Kind.CLEANING, lease.until, cleanAt, null, null, null))
                : Stream.of(use);
    }

    private static CalendarEntry entryOf(DrainRow drain) {
        return new CalendarEntry(
                drain.condition == Condition.QUARANTINED ? CalendarEntry.Kind.QUARANTINE : CalendarEntry.Kind.DRAIN,
                drain.since,
                null,
                null,
                null,
                drain.reason);
    }
}
