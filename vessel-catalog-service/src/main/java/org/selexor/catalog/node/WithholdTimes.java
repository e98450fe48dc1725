package org.selexor.catalog.node;

import java.time.Duration;
import org.selexor.model.vessel.Observation;

/**
 * How long a vessel is withheld even though its node shows it as free.
 *
 * @param refused the time after the Clearinghouse refused the vessel
 * @param unknownHandle the time after the Clearinghouse did not know its handle
 * @param wipeMargin for how long a vessel must show no user key before it counts as wiped
 */
public record WithholdTimes(Duration refused, Duration unknownHandle, Duration wipeMargin) {
    Duration in(Observation.Fact fact) {
        return switch (fact) {
            case ACQUIRED, RELEASED -> Duration.ZERO;
            case REFUSED -> refused;
            case UNKNOWN_HANDLE -> unknownHandle;
        };
    }
}
