package org.selexor.engine.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;

/** The time that a search may take. Any thread may cancel it. */
public final class Budget {
    public static final Duration DEFAULT = Duration.ofSeconds(2);

    /** Unwinds a search whose time is up. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private final LongSupplier nanoClock;
    private final long start;
    private final long nanos;
    private final AtomicBoolean cancelled;

    /** Starts now. */
    public Budget(Duration time, LongSupplier nanoClock) {
        this(time.toNanos(), nanoClock, new AtomicBoolean());
    }

    private Budget(long nanos, LongSupplier nanoClock, AtomicBoolean cancelled) {
        this.nanoClock = nanoClock;
        this.start = nanoClock.getAsLong();
        this.nanos = nanos;
        this.cancelled = cancelled;
    }

    /** A share of the time that is left, for one step of several. */
    public Budget share(double fraction) {
        return new Budget((long) ((nanos - elapsedNanos()) * fraction), nanoClock, cancelled);
    }

    public void cancel() {
        cancelled.set(true);
    }

    public boolean isSpent() {
        return cancelled.get() || elapsedNanos() >= nanos;
    }

    public long elapsedNanos() {
        return nanoClock.getAsLong() - start;
    }

    void check() {
        if (isSpent()) {
            throw new Spent();
        }
    }
}
