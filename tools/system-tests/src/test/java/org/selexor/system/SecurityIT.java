package org.selexor.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

@Timeout(300)
class SecurityIT {
    private static final String ONE = "1 vessel";
    private static final String KEYS = "selexor.sealing-keys";
    private static Stack stack;

    @BeforeAll
    static void start() {
        stack = Stack.ofFleet(
                "US,Boston,42.36,-71.06,12",
                "--set=selexor.requests.check-every=1s",
                "--set=selexor.requests.retention=10s",
                "--set=selexor.jobs.retention=10s",
                "--set=selexor.prune-every=1s",
                "--set=selexor.gateway.limits.open-requests=2",
                "--set=selexor.gateway.limits.event-streams=2",
                "--set=selexor.gateway.limits.dry-runs=1",
                "--set=selexor.gateway.limits.failed-logins=3");
        stack.up();
    }

    @AfterAll
    static void stop() {
        stack.down();
    }

    private static HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(URI.create(stack.info().gateway() + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return Http.send(request, HttpResponse.BodyHandlers.ofString());
    }

    private static Client withKey(String username, String apiKey) {
        return new Client(stack.info().gateway(), stack.info().clearinghouse(), new StackInfo.User(username, apiKey));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /requests/x/history",
                "GET /vessels/x",
                "GET /vessels/x/node",
                "GET /catalog",
                "GET /catalog/points",
                "POST /requests",
                "POST /plans",
                "POST /previews",
                "POST /session",
                "POST /catalog/refresh",
                "POST /requests/x/renew",
                "POST /requests/x/release",
                "DELETE /requests/x"
            })
    void aRouteNeedsALogin(String route) {
        String[] parts = route.split(" ", 2);

        Client.send(anonymous("/api/v1" + parts[1])
                        .header("Content-Type", "application/json")
                        .method(parts[0], HttpRequest.BodyPublishers.ofString("{}")))
                .expect(401);
    }

    @Test
    void thePageAndHealthNeedNone() {
        HttpResponse<String> page = send(anonymous("/"));

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(send(anonymous("/q/health/ready")).statusCode()).isEqualTo(200);
    }

    @Test
    void aCookieLogsInButAnotherSiteCannotUseIt() {
        Client user = stack.user(1);
        String set =
                user.post("/session", "").headers().firstValue("Set-Cookie").orElseThrow();
        String cookie = set.replaceFirst(";.*", "");
        Function<String, HttpRequest.Builder> plan = value -> anonymous("/api/v1/plans")
                .headers("Cookie", value, "Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"text\": \"1 vessel\"}"));

        assertThat(set.toLowerCase(Locale.ROOT)).contains("httponly", "samesite=strict");
        assertThat(new String(Base64.getUrlDecoder().decode(cookie.replaceFirst(".*=", "")), UTF_8))
                .doesNotContain(user.login().apiKey());
        Client.send(anonymous("/api/v1/account").header("Cookie", cookie)).expect(200);
        Client.send(plan.apply(cookie).header("X-Requested-With", "test")).expect(200);
        Client.send(plan.apply(cookie)).expect(403);
        user.post("/requests/x/renew", "", "Origin", "https://elsewhere.invalid")
                .expect(403);
        assertThat(user.post("/session", "", "Origin", "https://selexor.invalid", "X-Requested-With", "test")
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .containsIgnoringCase("secure");

        String overheard = eventually()
                .until(() -> Topics.read(stack, Topic.COMMANDS), records -> !records.isEmpty())
                .get(0)
                .value();
        String forged = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Json.read(overheard, JsonNode.class)
                        .at("/data/credential")
                        .toString()
                        .getBytes(UTF_8));
        for (String value : List.of(forged, "junk", "e30", "bnVsbA")) {
            Client.Answer answer =
                    Client.send(plan.apply("selexor_login=" + value).header("X-Requested-With", "test"));
            answer.expect(401);
            assertThat(answer.headers().firstValue("WWW-Authenticate")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"request-service,/users/demo/requests", "acquisition-service,/rules", "vessel-catalog-service,/vessels"
    })
    void aServiceAnswersOnlyAnother(String service, String path) throws IOException {
        Properties settings = stack.settingsOf(service);
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + settings.getProperty("quarkus.http.port") + path));

        Client.send(request).expect(403);
        Client.send(request.setHeader("Authorization", "Bearer " + "x".repeat(44)))
                .expect(403);
        Client.send(request.setHeader("Authorization", "Bearer " + settings.getProperty("selexor.service-tokens")))
                .expect(200);
    }

    @Test
    void guessingIsStoppedAndLocksOutNobodyWhoIsLoggedIn() {
        Client user = stack.user(2);
        user.get("/rules").expect(200);

        assertThat(IntStream.range(0, 5)
                        .map(guess ->
                                withKey("user2", "GUESS" + guess).get("/rules").status()))
                .containsExactly(401, 401, 401, 429, 429);
        user.get("/rules").expect(200);
    }

    @Test
    void openRequestsAndEventStreamsAreLimited() {
        Client user = stack.user(3);
        List<String> paths = List.of(user.ask(ONE), user.ask(ONE));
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

        try (var socket = new java.net.Socket(
                InetAddress.getLoopbackAddress(), URI.create(user.gateway()).getPort())) {
            socket.getOutputStream()
                    .write("POST /api/v1/plans HTTP/1.1\r\nHost: x\r\nContent-Length: 2000000\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void anEndedRequestLosesItsCredentialAndIsLaterPruned() throws Exception {
        Client user = stack.user(5);
        String path = user.ask(ONE);
        String id = user.outcome(path, "fulfilled").path("id").asText();
        String life = "select life from requests where id = '" + id + "'";
        assertThat(stack.query("request-service", life))
                .singleElement()
                .asString()
                .contains("sealedKey");

        user.release(path);

        assertThat(stack.query("request-service", life))
                .singleElement()
                .asString()
                .doesNotContain("sealedKey");
        assertThat(stack.query("acquisition-service", "select run from jobs where username = 'user5'"))
                .isNotEmpty()
                .containsOnlyNulls();
        eventually()
                .until(() -> stack.query("request-service", life).isEmpty()
                        && stack.query("acquisition-service", "select id from jobs where username = 'user5'")
                                .isEmpty()
                        && stack.query("request-service", "select key from outbox where key in ('user5', '" + id + "')")
                                .isEmpty());
        assertThat(Topics.read(stack, Topic.REQUESTS))
                .filteredOn(record -> record.key().equals(id))
                .last()
                .extracting(ConsumerRecord::value)
                .isNull();
        user.get(path).expect(404);
    }

    @Test
    void noApiKeyIsInAnyLogTopicTableOrError() throws IOException {
        Client user = stack.user(6);
        String wrong = "WRONG" + "0".repeat(27);
        stack.control("order_mishap", "user6", "acquire_specific_vessels", "fault_after");
        String path = user.ask(ONE + "; keep for 1 hour");
        var answers = new ArrayList<Object>(List.of(
                user.outcome(path, "fulfilled"),
                user.post("/session", "").headers(),
                withKey("user6", wrong).get("/account").expect(401),
                user.post("/plans", "{").expect(400),
                user.get(path + "/history").json()));

        List<String> keys = Stream.concat(stack.info().users().stream().map(StackInfo.User::apiKey), Stream.of(wrong))
                .toList();
        List<String> secrets = Stream.concat(
                        keys.stream(),
                        Stream.of(user.request("")
                                .build()
                                .headers()
                                .firstValue("Authorization")
                                .orElseThrow()
                                .substring(6)))
                .toList();
        assertThat(answers.toString()).doesNotContain(secrets);
        for (String folder : List.of("kafka", "postgres/data", "logs")) {
            assertThat(filesHolding(folder, secrets)).isEmpty();
        }
        assertThat(filesHolding("kafka", List.of("sealedKey")))
                .as("the search can see into topics")
                .isNotEmpty();
        assertThat(filesHolding("postgres/data", List.of("sealedKey")))
                .as("the search can see into tables")
                .isNotEmpty();
        assertThat(Topics.read(stack, Topic.REQUESTS))
                .isNotEmpty()
                .noneMatch(record -> String.valueOf(record.value()).contains("sealedKey"));
        user.release(path);
    }

    /** Kafka's indexes are left out: they hold only numbers, and are large. */
    private static List<Path> filesHolding(String folder, List<String> texts) throws IOException {
        var found = new ArrayList<Path>();
        Files.walkFileTree(stack.data().resolve(folder), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile()
                        && !file.toString().endsWith("index")
                        && texts.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }

    @Test
    void theSealingKeyCanBeReplacedUnderAKeptRequest() throws Exception {
        String path = stack.user(7).ask(ONE + "; keep for 1 hour");
        stack.user(7).outcome(path, "fulfilled");
        String sealed = "select life::json #>> '{credential,sealedKey}' from requests where username = 'user7'";
        String before = stack.query("request-service", sealed).get(0);
        String fresh = "E".repeat(43) + "=";

        restartWithKeys(fresh + "," + stack.settingsOf("web-gateway").getProperty(KEYS));
        eventually().until(() -> !stack.query("request-service", sealed).contains(before));
        restartWithKeys(fresh);

        // No call is made as that user, since a login would hand the request a new credential.
        stack.control("expire", stack.user(7).held().get(0));
        eventually().until(() -> stack.user(7).held().size() == 1);
        stack.user(7).release(path);
    }

    private static void restartWithKeys(String keys) throws IOException {
        for (String service : List.of("web-gateway", "acquisition-service")) {
            Properties settings = stack.settingsOf(service);
            settings.setProperty(KEYS, keys);
            stack.saveSettings(service, settings);
        }
        stack.restart("web-gateway", "acquisition-service");
    }

    @Test
    void aServiceDoesNotStartWithoutASealingKey() throws IOException {
        Properties settings = stack.settingsOf("web-gateway");
        settings.remove(KEYS);
        settings.setProperty("quarkus.http.port", "0");
        stack.saveSettings("keyless", settings);

        Cli.Result result = Cli.run(stack.withSettings("web-gateway", "keyless"), "");

        assertThat(result.exitCode()).isOne();
        assertThat(result.out() + result.err()).contains("selexor.sealing-keys");
    }
}
