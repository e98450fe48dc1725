package org.selexor.acquisition.plan;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.schedule.Credits;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.model.request.RequestSpec;

/** What can be asked for, as the lender sees it. */
public interface Offer {
    /** The catalog with each vessel's present availability, and the bookings that a lease from now could run into. */
    record Present(Catalog catalog, List<Hold> bookings) {}

    /**
     * What a forecast goes by.
     *
     * @param leases until when the taken vessels are, where that is known
     * @param claims on vessels that are booked, or about to be taken
     * @param credits of the users for whom they are known
     */
    record Outlook(Catalog catalog, List<Hold> leases, List<Hold> claims, Map<String, Credits> credits) {
        public Credits creditsOf(String user) {
            return requireNonNullElse(credits.get(user), Credits.unlimited());
        }
    }

    /** What is available now. The supplier is slow, so call it on the search's thread. */
    Uni<Supplier<Present>> present();

    /** The inputs of a forecast. The supplier is slow, so call it on the search's thread. */
    Uni<Supplier<Outlook>> outlook();

    /** For how long, and from when, a request is taken to need its vessels. */
    ScheduleRequest askFor(RequestSpec request, Credits credits);

    /** Whether a request that the whole catalog cannot meet is hopeless. On a testbed, new nodes keep appearing. */
    boolean isComplete();

    /** Throws {@link BadInput} for a request that the lender would never grant. */
    void check(RequestSpec request);
}
