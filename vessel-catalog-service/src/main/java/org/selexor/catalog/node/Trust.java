package org.selexor.catalog.node;

import java.time.Duration;
import org.selexor.model.vessel.Observation;

/** For how long what the Clearinghouse said outranks what a node shows. */
public record Trust(Duration refused, Duration unknownHandle) {
    /** A released vessel shows its last holder's key until cleanup, which took up to 18 s on a real testbed. */
    private static final Duration CLEANUP = Duration.ofSeconds(30);

    Duration in(Observation.Fact fact) {
        return switch (fact) {
            case ACQUIRED -> Duration.ZERO;
            case RELEASED -> CLEANUP;
            case REFUSED -> refused;
            case UNKNOWN_HANDLE -> unknownHandle;
        };
    }
}
