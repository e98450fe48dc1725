package org.selexor.model.request;

import java.time.Instant;
import org.selexor.model.WireNamed;

/**
 * What a request is held up by.
 *
 * @param message a sentence for people
 */
public record Wait(Cause cause, Instant since, String message) {
    public enum Cause implements WireNamed {
        CLEARINGHOUSE,
        /** The acquisition service has not loaded the catalog yet. */
        CATALOG,
        /** An earlier job of the same user has not finished. One user's jobs run in order. */
        EARLIER_JOB,
        SEARCH,
        CLEANING,
        /** A request with {@code waitFor} is waiting for vessels to appear or come free. */
        VESSELS,
        LOGIN,
        /** The acquisition service has not reported on the request's job. */
        ACQUISITION_SERVICE
    }
}
