package org.selexor.system.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.selexor.system.harness.Client.eventually;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Stack;

/** What one caller may use up. */
abstract class LimitChecks {
    private final Stack stack;

    LimitChecks(Stack stack) {
        this.stack = stack;
    }

    @Test
    void guessingIsStoppedAndLocksOutNobodyWhoIsLoggedIn() {
        Client user = stack.user(2);
        user.get("/rules").expect(200);

        assertThat(IntStream.range(0, 5)
                        .map(guess ->
                                user.withKey("GUESS" + guess).get("/rules").status()))
                .containsExactly(401, 401, 401, 429, 429);
        user.get("/rules").expect(200);
    }

    @Test
    void openRequestsAndEventStreamsAreLimited() {
        Client user = stack.user(3);
        List<String> paths = List.of(user.ask("1 vessel"), user.ask("1 vessel"));
        paths.forEach(path -> user.outcome(path, "fulfilled"));
        assertThat(user.post("/requests", "{'text': '1 vessel'}")
                        .expect(429)
                        .path("detail")
                        .asText())
                .contains("at most 2 open requests");

        Supplier<HttpResponse<InputStream>> stream =
                () -> Http.send(user.request(paths.get(0) + "/events"), HttpResponse.BodyHandlers.ofInputStream());
        List<HttpResponse<InputStream>> streams =
                Stream.generate(stream).limit(3).toList();
        assertThat(streams).extracting(HttpResponse::statusCode).containsExactly(200, 200, 429);
        assertThatCode(() -> streams.get(0).body().close()).doesNotThrowAnyException();
        eventually().until(() -> stream.get().statusCode() == 200);

        paths.forEach(user::release);
        user.outcome(user.ask("13 vessels"), "failed");
    }

    @Test
    void dryRunsAreLimitedForEachUser() throws Exception {
        Client user = stack.user(4);
        user.plan("'text': '1 vessel'");
        Supplier<Integer> dryRun =
                () -> user.post("/plans", "{'text': '1 vessel'}").status();
        ExecutorService threads = Executors.newCachedThreadPool();
        stack.signal("acquisition-service", "STOP");
        List<CompletableFuture<Integer>> both =
                List.of(CompletableFuture.supplyAsync(dryRun, threads), CompletableFuture.supplyAsync(dryRun, threads));
        try {
            assertThat(CompletableFuture.anyOf(both.get(0), both.get(1)).get(60, TimeUnit.SECONDS))
                    .isEqualTo(429);
        } finally {
            stack.signal("acquisition-service", "CONT");
            threads.shutdown();
        }

        assertThat(both).extracting(CompletableFuture::join).containsExactlyInAnyOrder(200, 429);
        assertThat(dryRun.get()).isEqualTo(200);
    }

    @Test
    void aDeepOrHugeBodyIsRefused() throws IOException {
        Client user = stack.user(4);
        assertThat(user.post("/plans", "[".repeat(100_000))
                        .expect(400)
                        .path("detail")
                        .asText())
                .contains("nesting");

        try (var socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(user.gateway()).getPort())) {
            socket.getOutputStream()
                    .write("POST /api/v1/plans HTTP/1.1\r\nHost: x\r\nContent-Length: 2000000\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }
}
