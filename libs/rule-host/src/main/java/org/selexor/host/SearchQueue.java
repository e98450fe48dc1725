package org.selexor.host;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;

/**
 * Keeps heavy searches from starving light ones. Every search starts at once. One that turns out to be heavy pauses
 * until it gets one of a few permits. The wait does not count against its budget.
 */
public final class SearchQueue {
    /**
     * A search is heavy once it has used this much CPU time. Everyday requests take a thousandth of it after JIT
     * warm-up.
     */
    private static final Duration LIGHT = Duration.ofMillis(200);

    private static final long LOOK_EVERY_NANOS = 10_000_000;

    /** The search was heavy, and too many others were waiting. */
    public static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Full() {
            super("Too many hard searches are waiting. Try again shortly, or make the request simpler.");
        }
    }

    private final Semaphore places;

    public SearchQueue(int places) {
        this.places = new Semaphore(places, true);
    }

    /** How many heavy searches are waiting for a permit. */
    public int waiting() {
        return places.getQueueLength();
    }

    /**
     * The clock for the search that the current thread is about to run. A search reads its clock often, so the clock is
     * where a heavy one is paused.
     */
    LongSupplier clockFor(CompletableFuture<?> result, int maxWaiting) {
        return new Clock(result, maxWaiting);
    }

    private final class Clock implements LongSupplier {
        private final Thread searcher = Thread.currentThread();
        private final long cpuAtStart = cpuNanos();
        private final CompletableFuture<?> result;
        private final int maxWaiting;
        private long nextLook = System.nanoTime() + LOOK_EVERY_NANOS;
        private boolean heavy;
        private volatile long waited;

        Clock(CompletableFuture<?> result, int maxWaiting) {
            this.result = result;
            this.maxWaiting = maxWaiting;
        }

        @Override
        public long getAsLong() {
            long now = System.nanoTime();
            long shown = now - waited;
            if (Thread.currentThread().equals(searcher) && !heavy && now - nextLook > 0) {
                nextLook = now + LOOK_EVERY_NANOS;
                // Processor time, so that a light search on a busy machine is not taken for a heavy one.
                heavy = cpuNanos() - cpuAtStart > LIGHT.toNanos();
                if (heavy) {
                    awaitAPlace();
                    waited = System.nanoTime() - now;
                }
            }
            return shown;
        }

        private void awaitAPlace() {
            if (places.availablePermits() == 0 && waiting() >= maxWaiting) {
                result.completeExceptionally(new Full());
                return;
            }
            var interruptible = new AtomicBoolean(true);
            var unused = result.whenComplete((value, failure) -> {
                synchronized (this) {
                    if (interruptible.get()) {
                        searcher.interrupt();
                    }
                }
            });
            try {
                places.acquire();
                unused = result.whenComplete((value, failure) -> places.release());
            } catch (InterruptedException cancelled) {
                result.cancel(false);
            } finally {
                synchronized (this) {
                    interruptible.set(false);
                }
            }
        }

        private static long cpuNanos() {
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        }
    }
}
