package org.selexor.cli.process;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Refused;
import org.selexor.model.Durations;

/**
 * Sends heartbeats, and tells when they can no longer be counted on. One that is accepted is good for the whole time
 * from when it was sent, so the warning comes a {@link #grace} before the server could give the machines to another.
 */
public final class HeartbeatSender implements AutoCloseable {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_GRACE = Duration.ofSeconds(10);

    /** Throws {@link Refused} if the server says no. */
    @FunctionalInterface
    public interface Beat {
        void send(Duration limit) throws IOException;
    }

    private final Duration time;
    private final Beat beat;
    private final CompletableFuture<String> lost = new CompletableFuture<>();
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2, HeartbeatSender::daemon);
    private volatile long acceptedNanos;
    private volatile Instant acceptedAt;
    private volatile String trouble = "";

    /** {@code since} is a {@link System#nanoTime} from before the server began to count. */
    public HeartbeatSender(Duration time, long since, Beat beat) {
        this.time = time;
        this.beat = beat;
        acceptedNanos = since;
        acceptedAt = Instant.now();
        var unused = threads.scheduleWithFixedDelay(
                this::send, pause().toMillis(), pause().toMillis(), TimeUnit.MILLISECONDS);
    }

    private static Thread daemon(Runnable work) {
        var thread = new Thread(work, "heartbeat");
        thread.setDaemon(true);
        return thread;
    }

    private Duration pause() {
        return Collections.min(List.of(time.dividedBy(8), LONGEST_PAUSE));
    }

    /** The time that a command has between being asked to end and being killed. */
    public Duration grace() {
        return Collections.min(List.of(time.dividedBy(8), LONGEST_GRACE));
    }

    /** Until a command must have been asked to end, if no further heartbeat is accepted. */
    public Duration left() {
        return time.minus(grace().multipliedBy(2)).minusNanos(System.nanoTime() - acceptedNanos);
    }

    /** Whether the server has accepted it. */
    public boolean send() {
        long begun = System.nanoTime();
        Instant now = Instant.now();
        try {
            beat.send(Collections.min(List.of(time.dividedBy(2), LONGEST_PAUSE)));
            acceptedNanos = begun;
            acceptedAt = now;
            return true;
        } catch (Refused refused) {
            lost.complete(String.valueOf(refused.getMessage()));
        } catch (IOException | Failure away) {
            trouble = " " + away.getMessage();
        }
        return false;
    }

    /** From now on, heartbeats that do not get through count as a loss. The wall clock covers a machine that was asleep. */
    public void guard() {
        Duration safe = time.minus(grace().multipliedBy(2));
        var unused = threads.scheduleWithFixedDelay(
                () -> {
                    if (left().isNegative() || acceptedAt.plus(time).isBefore(Instant.now())) {
                        lost.complete("No heartbeat has got through for " + Durations.inWords(safe) + "." + trouble);
                    }
                },
                0,
                50,
                TimeUnit.MILLISECONDS);
    }

    /** Completes with the reason, once the machines must be let go. Others may complete it too. */
    public CompletableFuture<String> lost() {
        return lost;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
