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
        /** The acquisition service has not loaded it yet. */
        CATALOG,
        /** One user's jobs run in order. */
        EARLIER_JOB,
        SEARCH,
        CLEANING,
        /** To appear or come free, in a request with {@code waitFor}. */
        VESSELS,
        LOGIN,
        /** Nothing has been heard of its job. */
        ACQUISITION_SERVICE
    }
}
