package org.selexor.request.life;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How closely requests are looked after.
 *
 * @param checkEvery the time between two looks at what a request holds
 * @param repairPause the pause after a first failed repair; each later one is twice the one before
 */
public record Policy(Duration checkEvery, Duration repairPause, int maxRepairs) {
    private static final Duration LONGEST_REPAIR_PAUSE = Duration.ofHours(1);

    Duration pauseAfter(int failedRepairs) {
        Duration doubled = repairPause.multipliedBy(1L << Math.min(failedRepairs - 1, 20));
        return Collections.min(List.of(doubled, LONGEST_REPAIR_PAUSE));
    }
}
