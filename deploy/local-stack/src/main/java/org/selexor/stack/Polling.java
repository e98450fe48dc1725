package org.selexor.stack;

import java.io.IOException;
import java.time.Duration;

final class Polling {
    private static final long POLL_MILLIS = 50;

    @FunctionalInterface
    interface Condition {
        boolean holds() throws IOException;
    }

    private Polling() {}

    /** Whether the condition came to hold in time. An {@link IOException} counts as "not yet". */
    static boolean until(Duration limit, Condition condition) {
        long start = System.nanoTime();
        while (!holds(condition)) {
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return true;
    }

    private static boolean holds(Condition condition) {
        try {
            return condition.holds();
        } catch (IOException notYet) {
            return false;
        }
    }
}
