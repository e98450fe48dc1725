package org.selexor.host;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.search.Budget;

/** Runs each search on a thread of its own, and ends it if a rule does not return. */
public final class Watchdog {

    private static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "search");
        thread.setDaemon(true);
        return thread;
    });

    private static final Executor LATER = CompletableFuture.delayedExecutor(250, TimeUnit.MILLISECONDS, THREADS);

    private final Duration time;

    /** {@code time} is each search's budget. A rule has hung if one call of it goes on well past that. */
    public Watchdog(Duration time) {
        this.time = time;
    }

    /** Cancelling the result cancels the search. It fails with a {@link RuleFailure} if a rule hangs. */
    public <T> CompletableFuture<T> run(BiFunction<RuleCalls, Budget, T> search) {
        return run(search, result -> System::nanoTime);
    }

    /**
     * Runs the search through a {@link SearchQueue}. It fails with {@link SearchQueue.Full} if the search is heavy and
     * {@code maxWaiting} others are waiting.
     */
    public <T> CompletableFuture<T> run(BiFunction<RuleCalls, Budget, T> search, SearchQueue queue, int maxWaiting) {
        return run(search, result -> queue.clockFor(result, maxWaiting));
    }

    private <T> CompletableFuture<T> run(
            BiFunction<RuleCalls, Budget, T> search, Function<CompletableFuture<T>, LongSupplier> clock) {
        var result = new CompletableFuture<T>();
        THREADS.execute(() -> new Watched<>(result, new Budget(time, clock.apply(result))).run(search));
        return result;
    }

    private static final class Watched<T> {
        private static final int LOOKS_BEFORE_GIVING_UP = 4;

        private final CompletableFuture<T> result;
        private final Budget budget;
        private final RuleCalls calls = new RuleCalls();
        private final Thread thread = Thread.currentThread();
        private Optional<RuleCalls.Call> lastSeen = Optional.empty();
        private int looks;
        private boolean over;

        Watched(CompletableFuture<T> result, Budget budget) {
            this.result = result;
            this.budget = budget;
        }

        void run(BiFunction<RuleCalls, Budget, T> search) {
            var unused = result.whenComplete((value, failure) -> budget.cancel());
            LATER.execute(this::look);
            try {
                T value = search.apply(calls, budget);
                finish();
                result.complete(value);
            } catch (RuntimeException | Error failure) {
                finish();
                result.completeExceptionally(failure);
            }
        }

        /** Ends the watch and clears any interrupt, so that neither affects the pooled thread's next task. */
        private synchronized void finish() {
            over = true;
            Thread.interrupted();
        }

        private synchronized void look() {
            if (over) {
                return;
            }
            Optional<RuleCalls.Call> running = calls.running();
            looks = budget.isSpent() && running.isPresent() && running.equals(lastSeen) ? looks + 1 : 0;
            lastSeen = running;
            if (looks == LOOKS_BEFORE_GIVING_UP) {
                result.completeExceptionally(
                        new RuleFailure(running.orElseThrow().rule(), "did not return in time.", null));
                thread.interrupt();
            } else if (looks > LOOKS_BEFORE_GIVING_UP) {
                stop();
                return;
            }
            LATER.execute(this::look);
        }

        /**
         * Kills the thread, since a rule that spins ignores interrupts and would take a core for good. This is safe
         * because all that a rule can reach is immutable.
         */
        private void stop() {
            try {
                // Called by reflection, since Thread.stop throws from Java 20 and is gone from Java 26.
                Thread.class.getMethod("stop").invoke(thread);
            } catch (ReflectiveOperationException cannotStop) {
                System.getLogger(Watchdog.class.getName())
                        .log(System.Logger.Level.WARNING, "A hung rule keeps a thread until restart");
            }
        }
    }
}
