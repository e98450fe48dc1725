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
 * Sends heartbeats, and reports when the machines can no longer be relied on. An accepted heartbeat is valid for the
 * whole timeout from when it was sent. So a loss is reported at least a {@link #grace} before the server could lend the
 * machines to somebody else.
 */
public final class HeartbeatSender implements AutoCloseable {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_GRACE = Duration.ofSeconds(10);

    /** Sends one heartbeat. Throws {@link Refused} if the server refuses it. */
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

    /**
     * Starts sending heartbeats.
     *
     * @param time how long the server keeps the machines without a heartbeat
     * @param since a {@link System#nanoTime} from before the server began to count that time
     */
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

    /** The time left until the command must be asked to end, if no further heartbeat is accepted. */
    public Duration left() {
        return time.minus(grace().multipliedBy(2)).minusNanos(System.nanoTime() - acceptedNanos);
    }

    /** Sends one heartbeat now, and returns whether the server accepted it. */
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

    /**
     * From now on, completes {@link #lost} if no heartbeat is accepted in time. The wall clock is checked too, in case
     * this computer was suspended.
     */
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

    /** Completes with the reason once the machines must be given up. Callers may complete it too. */
    public CompletableFuture<String> lost() {
        return lost;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
