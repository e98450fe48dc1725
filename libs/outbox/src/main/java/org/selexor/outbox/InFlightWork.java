package org.selexor.outbox;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts work that a shutdown should wait for. */
public final class InFlightWork {
    private int count;

    public synchronized void begin() {
        count++;
    }

    public synchronized void end() {
        if (--count == 0) {
            notifyAll();
        }
    }

    /** Blocks, so it is for the thread that shuts down. Returns whether all has ended. */
    public synchronized boolean awaitEnd(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        for (long left = patience.toNanos(); count > 0 && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return count == 0;
    }
}
