package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.plan.Offer;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Scarcity;
import org.selexor.engine.schedule.Credits;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Limits;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;
import org.selexor.outbox.Statements;

/** The inventory as the catalog has it, with what is lent taken from the ledger itself, which never lags. */
@Singleton
@Typed(LedgerOffer.class)
public class LedgerOffer implements Offer {
    /** A row with no vessel is a drain, and one with a start is a booking within $1 seconds. */
    private static final String PRESENT = """
            select node, vessel, null::timestamptz from leases where phase in ('held', 'cleaning')
            union all select node, null, null from drains
            union all select node, vessel, lower(during) from leases
                where phase = 'booked' and lower(during) < now() + $1::bigint * interval '1 second'""";

    /** The accounts with their credits, the drains, the leases and the bookings. */
    private static final String OUTLOOK = """
            select 'account', null, null, username, null::timestamptz, null::timestamptz, null::timestamptz, case when disabled then 0 else credits end from accounts
            union all select 'drain', node, null, null, null, null, null, 0 from drains
            union all select phase, node, vessel, username, lower(during), upper(during), clear_at, 0 from leases where phase in ('held', 'cleaning')
            union all select phase, node, vessel, username, lower(during), upper(during), clear_at, 0 from leases where phase = 'booked'""";

    private record Unavailable(String node, @Nullable String vessel) {}

    private final Statements statements;
    private final LiveCatalog catalog;
    private final LeaseTerms terms;
    private Scarcity scarcity = Scarcity.NONE;
    private long scarcityAsOf = -1;

    LedgerOffer(Statements statements, LiveCatalog catalog, LedgerConfig config) {
        this.statements = statements;
        this.catalog = catalog;
        this.terms = LeaseTerms.of(config);
    }

    @Override
    public Uni<Supplier<Present>> present() {
        long reach = terms.longest().plus(terms.cleaning()).plus(Limits.WAIT).toSeconds();
        return statements.query(PRESENT, row -> row, reach).map(rows -> () -> present(rows));
    }

    private Present present(List<Row> rows) {
        var unavailable = new ArrayList<Unavailable>();
        var bookings = new ArrayList<Hold>();
        for (Row row : rows) {
            if (row.getOffsetDateTime(2) == null) {
                unavailable.add(new Unavailable(row.getString(0), row.getString(1)));
            } else {
                bookings.add(new Hold(
                        new VesselHandle(row.getString(0), row.getString(1)), time(row, 2), Instant.MAX, "booked"));
            }
        }
        return new Present(less(unavailable), bookings);
    }

    @Override
    public Uni<Supplier<Outlook>> outlook() {
        return statements.query(OUTLOOK, row -> row).map(rows -> () -> outlook(rows));
    }

    private Outlook outlook(List<Row> rows) {
        Instant now = Instant.now();
        var unavailable = new ArrayList<Unavailable>();
        var leases = new ArrayList<Hold>();
        var bookings = new ArrayList<Hold>();
        Map<String, Credits> credits = rows.stream()
                .filter(row -> row.getString(0).equals("account"))
                .collect(toMap(row -> row.getString(3), row -> new Credits(row.getInteger(7))));
        for (Row row : rows) {
            String kind = row.getString(0);
            if (kind.equals("booked")) {
                bookings.add(hold(row, "booked by " + row.getString(3)));
            } else if (!kind.equals("account")) {
                unavailable.add(new Unavailable(row.getString(1), row.getString(2)));
            }
            if (kind.equals("held")) {
                leases.add(hold(row, "held by " + row.getString(3)));
            } else if (kind.equals("cleaning")) {
                leases.add(new Hold(
                        handle(row),
                        time(row, 4),
                        Collections.min(List.of(time(row, 5), now)),
                        terms.cleaning(),
                        "being cleaned"));
            }
            if ((kind.equals("held") || kind.equals("booked")) && credits.containsKey(row.getString(3))) {
                requireNonNull(credits.get(row.getString(3)))
                        .use(time(row, 4), RequestLedgerState.creditsFreeAt(time(row, 5), now), 1);
            }
        }
        return new Outlook(less(unavailable), leases, bookings, credits);
    }

    private static Hold hold(Row row, String why) {
        return new Hold(handle(row), time(row, 4), time(row, 5), Duration.between(time(row, 5), time(row, 6)), why);
    }

    private static VesselHandle handle(Row row) {
        return new VesselHandle(row.getString(1), row.getString(2));
    }

    private static Instant time(Row row, int column) {
        return row.getOffsetDateTime(column).toInstant();
    }

    @Override
    public ScheduleRequest askFor(RequestSpec request, Credits credits) {
        return new ScheduleRequest(
                request,
                terms.lengthOf(request),
                terms.marginOf(request),
                requireNonNullElse(request.startAt(), Instant.EPOCH),
                credits);
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    private Catalog less(List<Unavailable> rows) {
        Scarcity present = scarcity();
        Catalog published = catalog.snapshot();
        var changes = new HashMap<VesselHandle, Availability>();
        // One that has a reason is taken for that, whatever the ledger says.
        catalog.annotated()
                .filter(vessel -> vessel.state() != VesselState.FREE
                        && vessel.reason() == null
                        && is(Availability.TAKEN, vessel.handle(), published))
                .forEach(vessel -> changes.put(vessel.handle(), Availability.FREE));
        for (Unavailable row : rows) {
            if (row.vessel == null) {
                published.entry(row.node).stream()
                        .flatMap(entry -> entry.vessels().stream())
                        .forEach(
                                vessel -> changes.put(new VesselHandle(row.node, vessel.name()), Availability.OFFLINE));
            } else if (!is(Availability.OFFLINE, new VesselHandle(row.node, row.vessel), published)) {
                changes.merge(
                        new VesselHandle(row.node, row.vessel),
                        Availability.TAKEN,
                        (before, taken) -> before == Availability.OFFLINE ? before : taken);
            }
        }
        return published.with(changes).sparing(present);
    }

    private static boolean is(Availability availability, VesselHandle handle, Catalog catalog) {
        return catalog.slotOf(handle).stream().anyMatch(catalog.vessels(availability)::has);
    }

    private synchronized Scarcity scarcity() {
        long now = catalog.attributeChanges();
        if (now != scarcityAsOf) {
            scarcity = Scarcity.of(catalog.snapshot());
            scarcityAsOf = now;
        }
        return scarcity;
    }

    @Override
    public void check(RequestSpec request) {
        terms.check(request, Instant.now());
    }
}
