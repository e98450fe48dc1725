package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.plan.Offer;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Scarcity;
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
