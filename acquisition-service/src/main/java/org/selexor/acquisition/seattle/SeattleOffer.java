package org.selexor.acquisition.seattle;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.plan.Offer;
import org.selexor.engine.schedule.Credits;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.outbox.Statements;

/** A testbed's catalog. Only the vessels that were acquired here have a known end, and their holders are not named. */
@Singleton
@Typed(SeattleOffer.class)
public class SeattleOffer implements Offer {
    private static final Duration FIRST_LEASE = Duration.ofHours(4);
    private static final Duration CALL = Duration.ofSeconds(5);

    /**
     * Held and claimed vessels. A row with no end is a claim. A holding is over once the vessel's last observation is
     * other than {@code ACQUIRED}.
     */
    private static final String HELD = """
            select handle, holdings.until from holdings left join claims using (handle)
            where coalesce(fact, 'ACQUIRED') = 'ACQUIRED' and holdings.until > now() - interval '1 minute'
            union all select handle, null from claims where until > now()""";

    private final Statements statements;
    private final LiveCatalog catalog;

    SeattleOffer(Statements statements, LiveCatalog catalog) {
        this.statements = statements;
        this.catalog = catalog;
    }

    @Override
    public Uni<Supplier<Present>> present() {
        return Uni.createFrom().item(() -> () -> new Present(catalog.snapshot(), List.of()));
    }

    @Override
    public Uni<Supplier<Outlook>> outlook() {
        return statements.query(HELD, row -> row).map(rows -> () -> outlook(rows));
    }

    private Outlook outlook(List<Row> rows) {
        Instant now = Instant.now();
        var leases = new ArrayList<Hold>();
        var claims = new ArrayList<Hold>();
        catalog.beingWiped().forEach(vessel -> leases.add(new Hold(vessel, now, now, "being wiped")));
        for (Row row : rows) {
            VesselHandle vessel = VesselHandle.parse(row.getString(0));
            if (row.getOffsetDateTime(1) == null) {
                claims.add(new Hold(vessel, now, now, CALL, "being acquired by another request"));
            } else {
                leases.add(new Hold(vessel, now, row.getOffsetDateTime(1).toInstant(), "held by another request"));
            }
        }
        return new Outlook(catalog.snapshot(), leases, claims, Map.of());
    }

    @Override
    public ScheduleRequest askFor(RequestSpec request, Credits credits) {
        return new ScheduleRequest(
                request, requireNonNullElse(request.keepFor(), FIRST_LEASE), Duration.ZERO, Instant.EPOCH, credits);
    }

    @Override
    public boolean isComplete() {
        return false;
    }

    @Override
    public void check(RequestSpec request) {
        if (request.startAt() != null) {
            throw new BadInput(
                    "startAt", "a Seattle testbed cannot be booked. Ask for now, or say \"wait up to 2 hours\".");
        }
    }
}
