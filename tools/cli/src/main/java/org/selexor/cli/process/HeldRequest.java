package org.selexor.cli.process;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Refused;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;

/** A request that this program keeps alive with heartbeats, from its submission to its release. */
public final class HeldRequest {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(10);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    private final Gateway gateway;
    private final String path;
    private final Consumer<RequestState> progress;
    private final HeartbeatSender heartbeats;
    private final CompletableFuture<RequestState> served = new CompletableFuture<>();
    private final CompletableFuture<RequestState> ended = new CompletableFuture<>();
    private RequestState latest;

    /** Submits the request. {@code progress} receives each version of it until it has been served. */
    public HeldRequest(Gateway gateway, byte[] json, Consumer<RequestState> progress) throws IOException {
        long begun = System.nanoTime();
        this.gateway = gateway;
        this.progress = progress;
        latest = gateway.submit(json);
        path = "/requests/" + latest.id();
        heartbeats = new HeartbeatSender(requireNonNull(latest.request().heartbeat()), begun, this::beat);
        // The event stream is optional: it only reports changes sooner than the responses to heartbeats do.
        var follower = new Thread(this::follow, "events");
        follower.setDaemon(true);
        follower.start();
    }

    private void beat(Duration limit) throws IOException {
        note(gateway.post(path + "/heartbeat", new byte[0], RequestState.class, limit));
    }

    private void follow() {
        try {
            gateway.follow(latest().id(), this::note, state -> false);
        } catch (IOException | Failure away) {
            // The responses to heartbeats still report changes.
        }
    }

    private synchronized void note(RequestState state) {
        if (state.version() < latest.version()) {
            return;
        }
        latest = state;
        Status status = state.status();
        if (!served.isDone()) {
            progress.accept(state);
        }
        if (status == null || !status.underWay()) {
            served.complete(state);
            lossIn(state, served.join()).ifPresent(heartbeats.lost()::complete);
        }
        if (status != null && status.ended()) {
            ended.complete(state);
        }
    }

    /** Why the machines count as lost, if they do. A failed renewal is a loss only when the lease is about to end. */
    private Optional<String> lossIn(RequestState now, RequestState first) {
        Explanation why = now.explanation();
        boolean gone = !Group.handlesOf(now.groups()).containsAll(Group.handlesOf(first.groups()))
                || (now.status() != null && now.status().ended());
        if (gone || (why != null && why.reason() == Explanation.Reason.VESSEL_LOST)) {
            return Optional.of(why == null ? "The request has given up its machines." : why.message());
        }
        Instant soon = Instant.now().plus(heartbeats.grace().multipliedBy(3));
        return Group.vesselsOf(now.groups()).stream()
                .map(vessel -> requireNonNull(vessel.expiresAt()))
                .filter(expiry ->
                        expiry.isBefore(soon) && (now.keepUntil() == null || expiry.isBefore(now.keepUntil())))
                .findFirst()
                .map(expiry -> "The lease is running out." + (why == null ? "" : " " + why.message()));
    }

    public synchronized RequestState latest() {
        return latest;
    }

    /** Completes once the request is no longer under way. */
    public CompletableFuture<RequestState> served() {
        return served;
    }

    public HeartbeatSender heartbeats() {
        return heartbeats;
    }

    /** Fetches the request's state. A request that is ending refuses heartbeats, so they do not bring it. */
    public RequestState refresh() throws IOException {
        note(gateway.get(path, RequestState.class));
        return latest();
    }

    /**
     * Releases the request, and returns false if the server does not confirm that soon. The server then releases it
     * anyway, since the heartbeats have stopped.
     */
    public boolean release() {
        heartbeats.close();
        boolean asked = false;
        for (long start = System.nanoTime(); !ended.isDone() && System.nanoTime() - start < CALL_LIMIT.toNanos(); ) {
            try {
                note(asked ? gateway.get(path, RequestState.class) : gateway.delete(path, RequestState.class));
                asked = true;
            } catch (Refused refused) {
                return false;
            } catch (IOException away) {
                // The loop tries again.
            }
            ended.copy()
                    .completeOnTimeout(latest(), BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
        return asked || ended.isDone();
    }
}
