package org.selexor.gateway.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Ticker;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.selexor.gateway.GatewayConfig;
import org.selexor.gateway.limit.OpenRequestCounts;
import org.selexor.gateway.limit.Quotas;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.http.HttpProblem;
import org.selexor.messaging.Publisher;
import org.selexor.messaging.Traces;
import org.selexor.model.Json;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.RequestState;
import org.selexor.model.work.Command;
import org.selexor.model.work.Extension;

/** Reads requests from the service that owns them, and sends it commands. */
@ApplicationScoped
public class Requests {
    private static final Duration ASK_IF_STORED = Duration.ofSeconds(1);

    private final ServiceClients services;
    private final RequestFeed feed;
    private final Publisher publisher;

    private final Quotas quotas;
    private final int maxOpen;
    private final OpenRequestCounts openCounts;
    private final Duration storingWait;

    Requests(ServiceClients services, RequestFeed feed, Publisher publisher, Quotas quotas, GatewayConfig config) {
        this.quotas = quotas;
        this.maxOpen = config.limits().openRequests();
        this.openCounts = new OpenRequestCounts(maxOpen, Ticker.systemTicker());
        this.services = services;
        this.storingWait = config.storingWait();
        this.feed = feed;
        this.publisher = publisher;
    }

    public Uni<RequestState> submit(SealedCredential credential, byte[] json, @Nullable String idempotencyKey) {
        String user = credential.user();
        String id = RequestIds.issue(user, idempotencyKey);
        Uni<CheckedRequest> checked =
                services.acquisition().post("/checks", json).map(answer -> Json.read(answer, CheckedRequest.class));
        Uni<Optional<RequestState>> earlier = idempotencyKey == null
                ? Uni.createFrom().item(Optional.empty())
                : stored(user, id).onFailure(HttpProblem.withStatus(410)).recoverWithItem(Optional.empty());
        return quotas.calls()
                .within(
                        user,
                        () -> Uni.combine()
                                .all()
                                .unis(checked, countOpen(user))
                                .withUni((request, open) -> earlier.chain(found -> found.map(Uni.createFrom()::item)
                                                .orElseGet(() -> accept(
                                                        new Command.Submit(id, credential, Instant.now(), request),
                                                        open)))
                                        .invoke(state -> requireTheSame(state, request))));
    }

    private static void requireTheSame(RequestState stored, CheckedRequest asked) {
        if (!asked.isTheSameAs(stored.request(), Duration.between(stored.createdAt(), Instant.now()))) {
            throw new HttpProblem(
                    422, "Idempotency-Key: it was used before, for a different request.", "Idempotency-Key");
        }
    }

    /** While the request service is down the count is taken as 0, so requests are still queued. */
    private Uni<Long> countOpen(String user) {
        return openCounts
                .beforeSubmitting(
                        user,
                        () -> services.requests()
                                .get(path(user) + "/open/count")
                                .map(Long::valueOf))
                .onFailure()
                .recoverWithItem(0L);
    }

    /** The request is accepted once Kafka has it. Waiting a little for it to be stored puts it in the next list. */
    private Uni<RequestState> accept(Command.Submit submit, long open) {
        if (open >= maxOpen) {
            throw new HttpProblem(429, "You may have at most " + maxOpen + " open requests. Release or cancel some.");
        }
        RequestState accepted =
                RequestState.accepted(submit.requestId(), submit.credential().user(), submit.request(), submit.at());
        // A gateway that has just started can miss the event.
        Uni<RequestState> sent = send(submit)
                .onItem()
                .delayIt()
                .by(ASK_IF_STORED)
                .chain(() -> asked(accepted.user(), accepted.id(), ASK_IF_STORED)
                        .toUni()
                        .ifNoItem()
                        .after(Collections.max(List.of(storingWait.minus(ASK_IF_STORED), Duration.ofMillis(1))))
                        .recoverWithItem(accepted));
        return Uni.join().first(feed.changes(submit.requestId()).toUni(), sent).toTerminate();
    }

    public Uni<Void> send(Command command) {
        return publisher
                .send(publisher.wrap(command, Traces.current()))
                .onFailure()
                .transform(failure -> {
                    Log.warnf("Kafka did not take a command: %s", failure.getMessage());
                    return new HttpProblem(
                            503,
                            "The command could not be queued. Try again shortly, with the same Idempotency-Key if it had one.");
                });
    }

    Uni<RequestState> find(String user, String id) {
        if (!RequestIds.wasIssuedTo(user, id)) {
            return Uni.createFrom().failure(noSuchRequest());
        }
        return stored(user, id)
                .onFailure(HttpProblem.withStatus(410))
                .transform(gone -> new HttpProblem(404, String.valueOf(gone.getMessage())))
                .map(found -> found.orElseThrow(Requests::notStoredYet));
    }

    /** The request now and after each change. Asking again now and then covers a missed event. */
    Multi<RequestState> follow(String user, String id, Duration askEvery) {
        var latest = new AtomicLong();
        return Multi.createBy()
                .merging()
                .streams(feed.changes(id), asked(user, id, askEvery))
                .select()
                .where(state -> state.version() > latest.getAndAccumulate(state.version(), Math::max));
    }

    /** Returns the request once it matches {@code changed} or has ended, or as it was after a timeout. */
    Uni<RequestState> once(RequestState before, Predicate<RequestState> changed) {
        return follow(before.user(), before.id(), ASK_IF_STORED)
                .select()
                .where(changed.or(state -> state.status().ended()))
                .toUni()
                .ifNoItem()
                .after(storingWait)
                .recoverWithItem(before);
    }

    /** Polls the request service for the request, skipping polls that fail. */
    private Multi<RequestState> asked(String user, String id, Duration every) {
        return Multi.createFrom()
                .ticks()
                .every(every)
                .onOverflow()
                .drop()
                .onItem()
                .transformToUniAndConcatenate(tick -> find(user, id).onFailure().recoverWithNull());
    }

    Uni<RequestState> findAny(String id) {
        return services.requests()
                .get("/requests/" + ServiceClient.segment(id))
                .map(json -> Json.read(json, RequestState.class));
    }

    Uni<String> listAll(String query) {
        return services.requests().get("/requests" + query);
    }

    Uni<String> heartbeat(String user, String id) {
        if (!RequestIds.wasIssuedTo(user, id)) {
            return Uni.createFrom().failure(noSuchRequest());
        }
        return services.requests()
                .post(path(user) + "/" + id + "/heartbeat", new byte[0])
                .onFailure(HttpProblem.withStatus(404))
                .transform(unknown -> notStoredYet())
                .onFailure(HttpProblem.withStatus(410))
                .transform(gone -> noSuchRequest());
    }

    Uni<String> agreeTo(Extension extension) {
        return services.acquisition().post("/extensions", Json.write(extension).getBytes(UTF_8));
    }

    private static HttpProblem noSuchRequest() {
        return new HttpProblem(404, "You have no request with that id.");
    }

    private static HttpProblem notStoredYet() {
        return new HttpProblem(503, "The request is queued, and not stored yet. Try again shortly.");
    }

    Uni<String> history(String user, String id) {
        return find(user, id).chain(() -> services.requests().get(path(user) + "/" + id + "/history"));
    }

    public Uni<String> list(String user, String query) {
        return services.requests().get(path(user) + query);
    }

    private Uni<Optional<RequestState>> stored(String user, String id) {
        return services.requests()
                .get(path(user) + "/" + ServiceClient.segment(id))
                .map(json -> Optional.of(Json.read(json, RequestState.class)))
                .onFailure(HttpProblem.withStatus(404))
                .recoverWithItem(Optional.empty());
    }

    private static String path(String user) {
        return "/users/" + ServiceClient.segment(user) + "/requests";
    }
}
