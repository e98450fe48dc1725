package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.plan.Offer;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Scarcity;
import org.selexor.engine.schedule.Hold;
import org.selexor.model.Durations;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.outbox.Statements;

/** The inventory as the catalog has it, with what is lent taken from the ledger itself, which never lags. */
@Singleton
@Typed(LedgerOffer.class)
public class LedgerOffer implements Offer {
    /** A row with no vessel is a drain. */
    private static final String UNAVAILABLE =
            "select node, vessel from leases where phase <> 'closed' union all select node, null from drains";

    /** The same with each lease's holder and end, and then a row with no node for each account. */
    private static final String OUTLOOK = """
            select node, vessel, username, upper(during), phase = 'held', 0 from leases where phase <> 'closed'
            union all select node, null, null, null, false, 0 from drains
            union all select null, null, username, null, false, case when disabled then 0 else credits end from accounts""";

    private record Unavailable(String node, @Nullable String vessel) {}

    private final Statements statements;
    private final LiveCatalog catalog;
    private final LedgerConfig config;
    private Scarcity scarcity = Scarcity.NONE;
    private long scarcityAsOf = -1;

    LedgerOffer(Statements statements, LiveCatalog catalog, LedgerConfig config) {
        this.statements = statements;
        this.catalog = catalog;
        this.config = config;
    }

    @Override
    public Uni<Supplier<Catalog>> catalog() {
        return statements
                .query(UNAVAILABLE, row -> new Unavailable(row.getString(0), row.getString(1)))
                .map(rows -> () -> less(rows));
    }

    @Override
    public Uni<Supplier<Outlook>> outlook() {
        return statements.query(OUTLOOK, row -> row).map(rows -> () -> outlook(rows));
    }

    private Outlook outlook(List<Row> rows) {
        Instant now = Instant.now();
        var unavailable = new ArrayList<Unavailable>();
        var leases = new ArrayList<Hold>();
        var creditsLeft = new HashMap<String, Integer>();
        for (Row row : rows) {
            String user = row.getString(2);
            boolean held = row.getBoolean(4);
            if (user != null) {
                creditsLeft.merge(user, held ? -1 : row.getInteger(5), Integer::sum);
            }
            if (row.getString(0) != null) {
                unavailable.add(new Unavailable(row.getString(0), row.getString(1)));
            }
            if (row.getString(1) != null) {
                leases.add(new Hold(
                        new VesselHandle(row.getString(0), row.getString(1)),
                        now,
                        row.getOffsetDateTime(3).toInstant(),
                        held ? "held by " + user : "being cleaned"));
            }
        }
        return new Outlook(less(unavailable), leases, List.of(), creditsLeft);
    }

    @Override
    public Duration lengthOf(RequestSpec request) {
        return new LeaseTerms(config.defaultLease(), config.longestLease()).lengthOf(request);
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
                .filter(vessel -> vessel.reason() == null && is(Availability.TAKEN, vessel.handle(), published))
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
        Duration keepFor = request.keepFor();
        if (keepFor != null && keepFor.compareTo(config.longestLease()) > 0) {
            throw new BadInput(
                    "keepFor", "this pool lends for at most " + Durations.inWords(config.longestLease()) + ".");
        }
    }
}
