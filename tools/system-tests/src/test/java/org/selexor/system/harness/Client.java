package org.selexor.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.selexor.model.Json;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Struct;
import org.selexor.stack.StackInfo;

/** One user, at the gateway and at the Clearinghouse. Answers are plain JSON, as a script would see them. */
public record Client(String gateway, String clearinghouse, StackInfo.User login) {
    /** In the JSON of tests, a single quote stands for a double one. */
    public static final String MAIN_JOB = """
            'groups': [{'name': 'us', 'count': 3, 'rules': [
              {'rule': 'location_specific', 'parameters': {'country': 'US'}},
              {'rule': 'location_different', 'parameters': {'location_type': 'city', 'location_count': 2}}]}]""";

    public record Answer(int status, JsonNode json, HttpHeaders headers) {
        public JsonNode expect(int expected) {
            assertThat(status).as("%s", json).isEqualTo(expected);
            return json;
        }
    }

    public static ConditionFactory eventually() {
        return Awaitility.await()
                .atMost(Duration.ofSeconds(90))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread();
    }

    /** One field of every vessel of a request or plan. */
    public static List<String> each(JsonNode request, String field) {
        return request.path("groups")
                .valueStream()
                .flatMap(group -> group.path("vessels").valueStream())
                .map(vessel -> vessel.path(field).asText(null))
                .toList();
    }

    public static void assertIsMainJob(JsonNode request) {
        assertThat(each(request, "country")).as("%s", request).containsExactly("US", "US", "US");
        assertThat(new HashSet<>(each(request, "city"))).hasSize(2).doesNotContainNull();
        assertThat(each(request, "node")).doesNotHaveDuplicates();
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(gateway + "/api/v1" + path))
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((login.username() + ":" + login.apiKey()).getBytes(UTF_8)));
    }

    public static Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = Http.send(request, HttpResponse.BodyHandlers.ofString());
        var answer = new Answer(
                response.statusCode(),
                response.body().isEmpty() ? MissingNode.getInstance() : Json.read(response.body(), JsonNode.class),
                response.headers());
        Contract.checkAnswer(response.request().method(), response.uri().getRawPath(), answer);
        return answer;
    }

    public Answer get(String path) {
        return send(request(path));
    }

    public Answer delete(String path) {
        return send(request(path).DELETE());
    }

    public Answer post(String path, String json, String... headers) {
        HttpRequest.Builder request = request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    public Answer send(String method, String path, String body) {
        return send(request(path).method(method, HttpRequest.BodyPublishers.ofString(body)));
    }

    /** A new account of a pool, which this operator makes. */
    public Client newUser(String name, int credits) {
        String key = post("/users", "{'username': '" + name + "', 'credits': " + credits + "}")
                .expect(201)
                .path("apiKey")
                .asText();
        return new Client(gateway, clearinghouse, new StackInfo.User(name, key));
    }

    /** The first vessel of a pool's machine. */
    public JsonNode machine(String name) {
        return get("/vessels?machine=" + name).expect(200).at("/items/0");
    }

    public JsonNode plan(String fields) {
        return post("/plans", "{" + fields + "}").expect(200);
    }

    /** Gives the new request's path. */
    public String submit(String fields) {
        String key = UUID.randomUUID().toString();
        return "/requests/"
                + taken(() -> post("/requests", "{" + fields + "}", "Idempotency-Key", key))
                        .path("id")
                        .asText();
    }

    /** The gateway gives up on a stalled Kafka within seconds, and asks for the command again. Any other 503 is a failure. */
    private static JsonNode taken(Callable<Answer> command) {
        return eventually()
                .until(
                        command,
                        answer -> !answer.json.path("detail").asText().startsWith("The command could not be queued"))
                .expect(202);
    }

    /** Waits for the request to be no longer under way, and checks how it turned out. */
    public JsonNode outcome(String path, String status) {
        JsonNode request = eventually()
                .until(
                        () -> get(path).json(),
                        json -> json.path("status").isTextual()
                                && !Set.of("accepted", "working")
                                        .contains(json.path("status").asText()));
        assertThat(request.path("status").asText()).as("%s", request).isEqualTo(status);
        return request;
    }

    public JsonNode awaitStatus(String path, String status) {
        return eventually()
                .until(
                        () -> get(path).json(),
                        json -> json.path("status").asText().equals(status));
    }

    /** Submits a sentence, and gives the request's path. */
    public String ask(String sentence) {
        return submit("'text': '" + sentence + "'");
    }

    /** The kinds of the entries in a request's history. */
    public List<String> history(String path) {
        return get(path + "/history").expect(200).findValuesAsText("kind");
    }

    /** The same user, after having the Clearinghouse make a new key. */
    public Client withANewKey() {
        return withKey((String) direct("regenerate_api_key"));
    }

    public Client withKey(String apiKey) {
        return new Client(gateway, clearinghouse, new StackInfo.User(login.username(), apiKey));
    }

    public void release(String path) {
        taken(() -> delete(path));
        awaitStatus(path, "released");
    }

    /** Returns once the request service has obeyed. */
    public void cancel(String path) {
        taken(() -> delete(path));
        eventually().until(() -> history(path).contains("releasing"));
    }

    public void awaitVesselState(String id, String state) {
        eventually().until(() -> get("/vessels/" + id).json().path("state").asText(), state::equals);
    }

    /** Each request that the stream sends, until the server ends it. */
    public Stream<JsonNode> events(String path) {
        return Http.send(request(path + "/events"), HttpResponse.BodyHandlers.ofLines())
                .body()
                .filter(line -> line.startsWith("data:"))
                .map(line -> Json.read(line.substring(5), JsonNode.class));
    }

    /** Calls the Clearinghouse itself, behind SeleXor's back. */
    public Object direct(String method, Object... arguments) {
        Object auth = Map.of("username", login.username(), "api_key", login.apiKey());
        return Http.xmlRpc(
                URI.create(clearinghouse),
                new MethodCall(
                        method,
                        Stream.concat(Stream.of(auth), Stream.of(arguments)).toList()));
    }

    /** The handles that the Clearinghouse says this user holds. */
    public List<String> held() {
        return ((List<?>) direct("get_resource_info"))
                .stream()
                        .map(info -> Struct.of(info).get("handle", String.class))
                        .toList();
    }
}
