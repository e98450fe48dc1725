package org.selexor.catalog.node;

import java.time.Duration;
import org.selexor.model.vessel.Observation;

/**
 * How far what a node shows is believed.
 *
 * @param refused for how long a refusal by the Clearinghouse outranks it
 * @param unknownHandle the same for a handle that the Clearinghouse did not know
 * @param wipeMargin for how long a vessel must show no user key before it counts as wiped
 */
public record Trust(Duration refused, Duration unknownHandle, Duration wipeMargin) {
    Duration in(Observation.Fact fact) {
        return switch (fact) {
            case ACQUIRED, RELEASED -> Duration.ZERO;
            case REFUSED -> refused;
            case UNKNOWN_HANDLE -> unknownHandle;
        };
    }
}
