package org.selexor.acquisition.job;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.selexor.model.request.Wait;

/** What a running job is waiting for. Each cause is timed from its first occurrence, so retries hide no long wait. */
final class JobWait {
    private final InstantSource clock;
    private final Map<Wait.Cause, Instant> since = new EnumMap<>(Wait.Cause.class);
    private Optional<Wait> current = Optional.empty();
    private String lastFailure = "";

    JobWait(InstantSource clock) {
        this.clock = clock;
    }

    synchronized void taking(Step step) {
        if (step instanceof Step.AwaitWipe) {
            set(Wait.Cause.CLEANING, "Waiting for released vessels to be wiped.");
        } else if (step instanceof Step.Look || step instanceof Step.Choose || step instanceof Step.Inspect) {
            set(Wait.Cause.SEARCH, "Waiting for the search for vessels.");
        } else {
            set(Wait.Cause.CLEARINGHOUSE, "Waiting for the Clearinghouse to answer." + lastFailure);
        }
    }

    synchronized void callFailed(Step step, String cause) {
        lastFailure = " A call has failed: " + cause + (cause.endsWith(".") ? "" : ".");
        taking(step);
    }

    synchronized Optional<Wait> current() {
        return current;
    }

    private void set(Wait.Cause cause, String message) {
        current = Optional.of(new Wait(
                cause, since.computeIfAbsent(cause, first -> clock.instant().truncatedTo(ChronoUnit.MILLIS)), message));
    }
}
