package org.selexor.acquisition.plan;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.schedule.Hold;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestSpec;

/** What can be asked for, as the lender sees it. */
public interface Offer {
    /**
     * What a forecast goes by.
     *
     * @param leases until when the taken vessels are, where that is known
     * @param claims on vessels that are about to be taken
     * @param creditsLeft of the users for whom that is known
     */
    record Outlook(Catalog catalog, List<Hold> leases, List<Hold> claims, Map<String, Integer> creditsLeft) {}

    /** The catalog with each vessel's present availability. The supplier takes time, so it is for the search's thread. */
    Uni<Supplier<Catalog>> catalog();

    /** The same holds for this supplier. */
    Uni<Supplier<Outlook>> outlook();

    /** How long a request is taken to keep its vessels. */
    Duration lengthOf(RequestSpec request);

    /** Whether a request that the whole catalog cannot meet is hopeless. On a testbed, new nodes keep appearing. */
    boolean isComplete();

    /** Throws {@link BadInput} for a request that the lender would never grant. */
    default void check(RequestSpec request) {}
}
