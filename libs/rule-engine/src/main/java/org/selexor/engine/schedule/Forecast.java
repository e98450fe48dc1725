package org.selexor.engine.schedule;

import java.time.Instant;
import java.util.List;
import org.selexor.model.vessel.VesselHandle;

/** When a request can be met. */
public sealed interface Forecast {
    /**
     * A time for which the request can have these vessels.
     *
     * @param end includes the margin
     * @param vessels by group
     * @param behind the holds on those vessels that end at {@code start}, which the request waits for
     */
    record Slot(Instant start, Instant end, boolean isNow, List<List<VesselHandle>> vessels, List<Hold> behind)
            implements Forecast {
        public List<Hold> holds() {
            return Hold.promised(vessels.stream().flatMap(List::stream).toList(), start, end);
        }
    }

    /** Why there is no slot. Such a request reserves nothing, so it delays no other. */
    enum None implements Forecast {
        /** It needs a vessel that is taken, and whose end is not known. */
        TAKEN,
        /** It needs a vessel that is offline. */
        OFFLINE,
        /** The whole catalog could not meet it. */
        IMPOSSIBLE,
        /** It needs more credits than its user has in all. */
        CREDITS,
        UNDECIDED
    }
}
