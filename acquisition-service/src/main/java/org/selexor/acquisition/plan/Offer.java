package org.selexor.acquisition.plan;

import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;
import org.selexor.engine.catalog.Catalog;
import org.selexor.model.request.RequestSpec;

/** What can be asked for, as the lender sees it. */
public interface Offer {
    /** The catalog with each vessel's present availability. The supplier takes time, so it is for the search's thread. */
    Uni<Supplier<Catalog>> catalog();

    /** Throws {@link BadInput} for a request that the lender would never grant. */
    default void check(RequestSpec request) {}
}
