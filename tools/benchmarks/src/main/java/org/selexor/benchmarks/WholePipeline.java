package org.selexor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.request.Status;
import org.selexor.stack.StackInfo;

/** The product: the main job by HTTP, followed on the public topic, and deleted as soon as it is fulfilled. */
final class WholePipeline implements Pipeline {
    private static final String MAIN_JOB =
            Json.write(Map.of("text", "Get 3 vessels from the US, from 2 different cities"));

    private final HttpClient http = HttpClient.newHttpClient();
    private final StackInfo stack;
    private final Listeners listeners;
    /** By request id. Its events can come before the answer that names it. */
    private final Map<String, Trip> heard = new ConcurrentHashMap<>();

    WholePipeline(StackInfo stack) {
        this.stack = stack;
        listeners = new Listeners(stack.kafka());
        listeners.listen(Topic.REQUESTS.topicName(), 0, 1, record -> {
            if (record.value() == null) {
                // Pruning leaves a tombstone.
                return;
            }
            Brief request = Json.read(record.value(), RequestEvent.class).data;
            Status status = request.status;
            Trip trip = heard.computeIfAbsent(record.key(), id -> new Trip());
            if (status == Status.FULFILLED) {
                trip.served().complete(null);
            } else if (status.ended()) {
                trip.served()
                        .completeExceptionally(
                                new IOException("A request was " + status.wireName() + ": " + request.explanation));
                trip.ended().complete(null);
            }
        });
    }

    private record RequestEvent(Brief data) {}

    private record Brief(String id, Status status, @Nullable JsonNode explanation) {}

    @Override
    public Trip submit(int number) {
        CompletableFuture<String> accepted =
                call(number, "POST", "/requests", MAIN_JOB).thenApply(json -> Json.read(json, Brief.class).id);
        CompletableFuture<Trip> trip = accepted.thenApply(id -> heard.computeIfAbsent(id, unused -> new Trip()));
        CompletableFuture<Void> served = trip.thenCompose(Trip::served);
        return new Trip(
                served,
                served.thenCompose(done -> call(number, "DELETE", "/requests/" + accepted.join(), ""))
                        .thenCompose(asked -> trip.join().ended())
                        .thenRun(() -> heard.remove(accepted.join())));
    }

    CompletableFuture<String> call(int user, String method, String path, String json) {
        return http.sendAsync(Product.call(stack, user, method, path, json), HttpResponse.BodyHandlers.ofString())
                .thenApply(response -> {
                    if (response.statusCode() >= 300) {
                        throw new IllegalStateException(response.body());
                    }
                    return response.body();
                });
    }

    @Override
    public void close() {
        listeners.close();
    }
}
