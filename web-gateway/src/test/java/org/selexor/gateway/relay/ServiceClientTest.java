package org.selexor.gateway.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.selexor.http.HttpProblem;

class ServiceClientTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aCallWaitsItsTurnWhileEveryConnectionIsBusy() {
        Promise<Void> stallOver = Promise.promise();
        var arrived = new AtomicInteger();
        HttpServer server = serve(request -> {
            if (arrived.incrementAndGet() == ServiceClient.MAX_CONNECTIONS) {
                vertx.setTimer(ServiceClient.CONNECT_MILLIS + 500, timer -> stallOver.complete());
            }
            stallOver.future().onSuccess(over -> request.response().end("answered"));
        });
        int calls = 2 * ServiceClient.MAX_CONNECTIONS;

        List<String> answers = Uni.join()
                .all(Collections.nCopies(calls, service(address(server)).get("/")))
                .andFailFast()
                .await()
                .atMost(PATIENCE);

        assertThat(answers).hasSize(calls).containsOnly("answered");
    }

    @Test
    void aReplicaThatHangsUpIsPassedOverAndTheLastOneGives503() {
        URI away = address(serve(request -> request.connection().close()));
        URI there = address(serve(request -> request.response().end("answered")));

        assertThat(service(away, there).get("/").await().atMost(PATIENCE)).isEqualTo("answered");
        assertThatThrownBy(() -> service(away).get("/").await().atMost(PATIENCE))
                .matches(HttpProblem.withStatus(503))
                .hasMessage("The test service is not answering. Try again shortly.");
    }

    private ServiceClient service(URI... replicas) {
        return new ServiceClient(vertx, "test service", List.of(replicas), "Bearer token");
    }

    private HttpServer serve(Handler<HttpServerRequest> handler) {
        return vertx.createHttpServer()
                .requestHandler(handler)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    private static URI address(HttpServer server) {
        return URI.create("http://127.0.0.1:" + server.actualPort());
    }
}
