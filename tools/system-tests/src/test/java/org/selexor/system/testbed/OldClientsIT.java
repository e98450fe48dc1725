package org.selexor.system.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.seattle.Transcript;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Stack;

/** Replays what the original's page sent. Answers must have the recorded shapes and statuses, but for its defects. */
@Timeout(300)
class OldClientsIT {
    private final Stack stack = Stack.shared();
    private final Client alice = stack.user(8);
    private final Client carol = stack.user(9);

    private static Transcript recording(String name) {
        return new Transcript("selexor-v1/" + name);
    }

    /** Names and keys are swapped for others of the same length, so that every other byte is as recorded. */
    private JsonNode send(byte[] body) {
        String sent = new String(body, StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, Client> user :
                Map.of("alice", alice, "carol", carol).entrySet()) {
            sent = sent.replace(user.getKey(), user.getValue().login().username())
                    .replace(
                            Transcript.cast(user.getKey(), "api key"),
                            user.getValue().login().apiKey());
        }
        HttpResponse<byte[]> response = Http.send(
                HttpRequest.newBuilder(URI.create(stack.info().gateway() + "/"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(sent, StandardCharsets.ISO_8859_1)),
                HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(new String(response.body(), UTF_8)).matches("\\p{ASCII}*");
        return json(response.body());
    }

    private JsonNode send(String name) {
        return send(recording(name).request());
    }

    private static JsonNode json(byte[] serialized) {
        return Json.MAPPER.valueToTree(plain(Deserializer.decode(serialized)));
    }

    private static Object plain(Value value) {
        if (value instanceof Value.Dict dict) {
            return dict.entries().entrySet().stream()
                    .collect(Collectors.toMap(entry -> plain(entry.getKey()), entry -> plain(entry.getValue())));
        } else if (value instanceof Value.Sequence sequence) {
            List<Object> items =
                    sequence.items().stream().map(OldClientsIT::plain).toList();
            return sequence.kind() == Value.Kind.TUPLE ? Map.of("tuple", items) : items;
        }
        return value instanceof Value.Str text
                ? text.text()
                : value instanceof Value.Int number ? number.value() : ((Value.Bool) value).value();
    }

    /** With what depends on the fleet, and the wording of errors, reduced to its type. */
    private static Object shape(JsonNode value, String key) {
        if (value.isObject()) {
            return value.propertyStream()
                    .collect(Collectors.toMap(Map.Entry::getKey, field -> shape(field.getValue(), field.getKey())));
        } else if (value.isArray()) {
            return value.valueStream().map(item -> shape(item, key)).toList();
        }
        return value.isBoolean()
                        || Set.of("status", "action", "target_num_vessels").contains(key)
                ? value
                : value.getNodeType();
    }

    private JsonNode assertAsRecorded(JsonNode answer, String name) {
        assertThat(shape(answer, ""))
                .as("%s: %s", name, answer)
                .isEqualTo(shape(json(recording(name).response()), ""));
        return answer.path("data");
    }

    private JsonNode replay(String name) {
        return assertAsRecorded(send(name), name);
    }

    private JsonNode replayWhenServed(String name) {
        return assertAsRecorded(
                eventually()
                        .until(
                                () -> send(name),
                                answer -> !answer.at("/data/status").asText().equals("working")),
                name);
    }

    /** The recording, with one text in place of another of the same length. */
    private static byte[] edited(String name, String from, String to) {
        return new String(recording(name).request(), UTF_8).replace(from, to).getBytes(UTF_8);
    }

    private JsonNode latest() {
        return alice.get("/requests").expect(200).at("/items/0");
    }

    @AfterEach
    void releaseAll() {
        stack.letGo(alice);
        alice.get("/requests?open=true")
                .expect(200)
                .path("items")
                .forEach(request ->
                        alice.delete("/requests/" + request.path("id").asText()));
        eventually()
                .until(() ->
                        alice.get("/requests?open=true").json().path("total").asInt(-1) == 0);
    }

    @Test
    void theAccountIsReported() {
        JsonNode data = replay("check-available");
        JsonNode account = alice.get("/account").expect(200);
        assertThat(data.path("max_hosts").asInt())
                .isEqualTo(account.path("creditsLeft").asInt());
        assertThat(data.path("default_port").asInt())
                .isEqualTo(account.path("port").asInt());
        assertThat(replay("check-available-bad-key").path("max_hosts").asText()).isEqualTo("?");
    }

    @Test
    void thePagesDefaultRequestIsServedAndReleased() {
        stack.holdingTheCall(alice, () -> replay("request-defaults"));
        replay("query-working");
        stack.letGo(alice);
        JsonNode vessel = replayWhenServed("query-complete").at("/groups/0/vessels_acquired/0");
        assertThat(alice.held()).containsExactly(vessel.path("handle").asText());
        assertThat(latest().at("/request/mode").asText()).isEqualTo("partial");
        assertThat(latest().at("/request/shareNodes").asBoolean()).isTrue();

        // The recorded vessels are not this user's. The original counted them all the same.
        assertThat(replay("release").at("/tuple/1").asInt()).isZero();
        assertThat(replay("release-by-node-handle").at("/tuple/1").asInt()).isZero();
        assertThat(replay("release-empty").asInt()).isZero();
        replay("release-bad-key");
        assertThat(alice.held()).hasSize(1);

        assertThat(assertAsRecorded(send(releaseByAddress(vessel)), "release")
                        .at("/tuple/1")
                        .asInt())
                .isOne();
        eventually()
                .until(() -> send("query-after-release")
                        .at("/data/groups/0/vessels_acquired")
                        .isEmpty());
        assertThat(send("query-after-release").findValuesAsText("status"))
                .containsExactlyInAnyOrder("ok", "complete", "resolved");
        assertThat(alice.held()).isEmpty();
    }

    private static byte[] releaseByAddress(JsonNode vessel) {
        var recorded = (Value.Dict)
                ((Value.Dict) Deserializer.decode(recording("release").request()))
                        .entries()
                        .get(Value.Str.of("release"));
        var argument = new HashMap<>(recorded.entries());
        argument.put(
                Value.Str.of("vessels"),
                Value.Sequence.list(List.of(new Value.Dict(Map.of(
                        Value.Str.of("node_ip"),
                                Value.Str.of(vessel.path("node_ip").asText()),
                        Value.Str.of("node_port"),
                                new Value.Real(vessel.path("node_port").asInt()),
                        Value.Str.of("vesselname"),
                                Value.Str.of(vessel.path("vesselname").asText()))))));
        return Serializer.encode(new Value.Dict(Map.of(Value.Str.of("release"), new Value.Dict(argument))));
    }

    @Test
    void everyRuleOfThePageHolds() {
        replay("request-all-rules");
        replayWhenServed("query-all-rules");
        assertThat(latest().at("/groups/0/vessels").findValuesAsText("country"))
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(latest().at("/groups/1/vessels/0/nodeType").asText()).isEqualTo("home");
    }

    @Test
    void invertIsHonoured() {
        replay("request-invert");
        replayWhenServed("query-invert");
        assertThat(latest().at("/groups/0/vessels/0/nodeType").asText()).isNotEqualTo("home");
        send(edited("request-invert", "2:BT", "2:BF"));
        replayWhenServed("query-invert");
        assertThat(latest().at("/groups/0/vessels/0/nodeType").asText()).isEqualTo("home");
    }

    @Test
    void textIsCountedAsTheBrowserCountsIt() {
        assertAsRecorded(send("request-non-ascii"), "request-defaults");
        assertThat(latest().at("/request/groups/0/rules").findValuesAsText("city"))
                .containsExactly("Zürich");
        assertThat(send(edited("request-unknown-country", "Atlantis", "Ätlantis"))
                        .at("/data/groups/0/error")
                        .asText())
                .contains("Atlantis");
    }

    @Test
    void whatCannotBeHadFailsItsGroup() {
        send(edited("request-defaults", "S63100", "S10001"));
        replayWhenServed("query-unsatisfiable");
    }

    @Test
    void aUserWithNoRequestIsUnknownAndOneWithNoCreditsGetsAnError() {
        assertAsRecorded(send("query-over-credit"), "query-unknown");
        stack.control("set_credits", carol.login().username(), 2);
        try {
            send(new String(edited("request-defaults", "2:S1105", "2:S3105"), UTF_8)
                    .replace("alice", "carol")
                    .replace(Transcript.cast("alice", "api key"), Transcript.cast("carol", "api key"))
                    .getBytes(UTF_8));
            replayWhenServed("query-over-credit");
        } finally {
            stack.control("set_credits", carol.login().username(), 100);
        }
    }

    @Test
    void badRulesAreRefusedAsRecorded() {
        assertThat(replay("request-unknown-country").at("/groups/0/error").asText())
                .contains("Atlantis");
        assertThat(replay("request-unknown-rule").at("/groups/0/error").asText())
                .contains("min_percent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"query-wrong-key", "request-bad-key", "query-bad-key-request"})
    void theKeyIsCheckedOnEveryAction(String name) {
        JsonNode data = send(name).path("data");
        assertThat(data.path("status").asText()).isEqualTo("error");
        assertThat(data.findValuesAsText("error"))
                .containsExactly("The Clearinghouse does not accept this user name and API key.");
    }

    @Test
    void whatMadeTheOriginalHangUpIsAnswered() {
        for (byte[] body : List.of(
                recording("unknown-action").request(), "D5:junk".getBytes(UTF_8), new byte[0], "I1".getBytes(UTF_8))) {
            JsonNode answer = send(body);
            assertThat(answer.path("status").asText()).isEqualTo("error");
            assertThat(answer.path("error").asText()).matches("(action|body): .*");
        }
    }
}
