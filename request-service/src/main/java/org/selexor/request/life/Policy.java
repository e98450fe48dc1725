package org.selexor.request.life;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How often requests are checked and repaired.
 *
 * @param checkEvery the time between two checks of what a request holds
 * @param repairPause the pause after a first failed repair; each later pause is doubled, up to an hour
 */
public record Policy(Duration checkEvery, Duration repairPause, int maxRepairs) {
    private static final Duration LONGEST_REPAIR_PAUSE = Duration.ofHours(1);

    Duration pauseAfter(int failedRepairs) {
        Duration doubled = repairPause.multipliedBy(1L << Math.min(failedRepairs - 1, 20));
        return Collections.min(List.of(doubled, LONGEST_REPAIR_PAUSE));
    }
}
