package org.selexor.system;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** On a stack of its own, since these tests harm the fleet: it simulates a small file, and has a plug-in. */
@Timeout(300)
class CatalogIT {
    private static Stack stack;

    private final Client operator = stack.user(0);

    @BeforeAll
    static void start(@TempDir Path plugins) throws IOException {
        Files.copy(
                Cli.CHECKOUT.resolve("examples/custom-rule/target/custom-rule.jar"),
                plugins.resolve("custom-rule.jar"));
        stack = new Stack(
                "--fleet",
                Cli.CHECKOUT.resolve("examples/fleet.csv").toString(),
                "--plugins",
                plugins.toString(),
                "--set=selexor.rules.disabled=num_ip_change",
                "--set=selexor.catalog.offline-after=2",
                "--set=selexor.catalog.retention=30s",
                "--set=selexor.catalog.timeout=20s",
                "--set=selexor.catalog.wipe-margin=2s",
                "--set=simulator.reset=1500ms",
                "--set=simulator.cleanup=2s");
        stack.up();
    }

    @AfterAll
    static void stop() {
        stack.down();
    }

    /** Triggers a pass, and waits for one that began after that. */
    private JsonNode pass() {
        Instant asked = Instant.now();
        operator.post("/catalog/refresh", "").expect(202);
        return eventually()
                .until(
                        () -> operator.get("/catalog").expect(200),
                        status -> Instant.parse(status.at("/last/startedAt").asText())
                                        .isAfter(asked)
                                && !status.path("pending").asBoolean()
                                && status.path("running").isNull());
    }

    private JsonNode vesselIn(String city) {
        return operator.get("/vessels?city=" + city).expect(200).at("/items/0");
    }

    private String outcome(String sentence) {
        return operator.plan("'text': '" + sentence + "'").path("outcome").asText();
    }

    private void awaitOutcome(String sentence, String outcome) {
        eventually().until(() -> outcome(sentence), outcome::equals);
    }

    /** What a new consumer makes of the topic: each vessel's state, by id. */
    private Map<String, String> rebuiltFromTheTopic() {
        var nodes = new HashMap<String, JsonNode>();
        Topics.read(stack, Topic.VESSELS)
                .forEach(record -> nodes.compute(
                        record.key(),
                        (key, old) -> record.value() == null ? null : Json.read(record.value(), JsonNode.class)));
        return states(nodes.values().stream()
                .flatMap(event -> event.at("/data/vessels").valueStream()));
    }

    private static Map<String, String> states(Stream<JsonNode> vessels) {
        return vessels.collect(toMap(
                vessel -> vessel.path("id").asText(),
                vessel -> vessel.path("state").asText()));
    }

    private void awaitTheTopicHoldsTheCatalog() {
        eventually()
                .until(() -> rebuiltFromTheTopic()
                        .equals(states(operator.get("/vessels")
                                .expect(200)
                                .path("items")
                                .valueStream())));
    }

    @Test
    void aRowsAttributesReachTheRulesAndTheVessels() {
        String path = operator.submit("'text': '3 vessels with provider Pacific, with asn 64499'");

        assertThat(operator.outcome(path, "fulfilled").findValuesAsText("row_id"))
                .containsExactlyInAnyOrder("sea-1", "tyo-1", "syd-1");
        operator.release(path);
    }

    @Test
    void aPlugInsRulesAreOfferedAndServed() {
        JsonNode rules = operator.get("/rules").expect(200).path("items");
        assertThat(rules.valueStream().map(rule -> rule.path("name").asText()))
                .contains("hemisphere", "majority")
                .doesNotContain("num_ip_change");
        assertThat(rules.findValues("choices")).extracting(JsonNode::toString).contains("[\"north\",\"south\"]");

        String path = operator.submit(
                "'text': '3 vessels matching majority(country=NL); 1 vessel in the southern hemisphere in Africa'");
        List<String> countries = each(operator.outcome(path, "fulfilled"), "country");
        assertThat(Collections.frequency(countries, "NL")).isEqualTo(2);
        assertThat(countries).endsWith("NA");
        operator.release(path);
        assertThat(outcome("4 vessels matching majority(country=NL)")).isEqualTo("impossible");
    }

    @Test
    void theCommandLineLoadsTheSamePlugIn() {
        Cli.Result result = Cli.run(
                "plan",
                "3 vessels not matching hemisphere(side=north)",
                "--ids",
                "--budget=20",
                "--fleet",
                Cli.CHECKOUT.resolve("examples/fleet.csv").toString(),
                "--plugins",
                Cli.CHECKOUT.resolve("examples/custom-rule/target").toString());

        assertThat(result.out().strip().split(","))
                .as(result.err())
                .containsExactlyInAnyOrder("sao-1", "wdh-1", "syd-1");
    }

    @Test
    void probingTwiceChangesNothingAndEmitsNothing() {
        eventually()
                .until(() ->
                        Topics.isConsumed(stack, Topic.OBSERVATIONS, "selexor.vessel-catalog-service.observations"));
        eventually()
                .until(() ->
                        operator.get("/vessels").json().findValues("condition").isEmpty());
        pass();
        awaitTheTopicHoldsTheCatalog();
        JsonNode vessels = operator.get("/vessels").expect(200);
        int events = Topics.read(stack, Topic.VESSELS).size();

        JsonNode status = pass();
        pass();

        assertThat(operator.get("/vessels").json()).isEqualTo(vessels);
        assertThat(Topics.read(stack, Topic.VESSELS)).hasSize(events);
        assertThat(status.at("/last/calls")).isEqualTo(status.at("/last/addresses"));
        assertThat(status.at("/last/junk").asInt()).isEqualTo(3);
        assertThat(status.path("ageSeconds").isNumber()).isTrue();
    }

    @Test
    void aVesselTakenElsewhereIsSeenAndComesBackWhenItsLeaseRunsOut() {
        List<String> handles = operator.get("/vessels?country=IS").json().findValuesAsText("handle");
        stack.user(1).direct("acquire_specific_vessels", handles);
        pass();
        awaitOutcome("1 vessel in Iceland", "busy");

        handles.forEach(handle -> stack.control("expire", handle));
        eventually()
                .until(() -> pass() != null
                        && outcome("2 vessels in Iceland; sharing nodes").equals("found"));
    }

    @Test
    void aReleasedVesselGoesToWhoWaitsOnlyOnceItIsWipedAndWithNoPass() {
        String all = operator.get("/vessels?country=AU").json().path("total") + " vessels in Australia; sharing nodes";
        String held = operator.ask(all);
        String id = each(operator.outcome(held, "fulfilled"), "id").get(0);
        Client next = stack.user(2);
        String waiting = next.ask("1 vessel in Australia; wait up to 1 hour");
        assertThat(next.outcome(waiting, "waiting").at("/waitingOn/cause").asText())
                .isEqualTo("vessels");
        JsonNode lastPass = pass().at("/last/number");

        operator.release(held);
        eventually()
                .until(() -> Topics.read(stack, Topic.VESSELS).stream()
                        .anyMatch(record -> record.value() != null
                                && record.value().contains(id)
                                && record.value().contains("\"cleaning\"")));
        next.awaitStatus(waiting, "fulfilled");
        next.release(waiting);
        // One that does not wait is not failed for the wipe's sake.
        String again = operator.ask(all);
        operator.outcome(again, "fulfilled");
        operator.release(again);

        assertThat((List<?>) stack.control("unwiped_grants")).isEmpty();
        assertThat(operator.get("/catalog").json().at("/last/number")).isEqualTo(lastPass);
    }

    @Test
    void aNodeThatDiesGoesOfflineAndIsRemovedInTheEnd() {
        JsonNode vessel = vesselIn("Singapore");
        String path = "/vessels/" + vessel.path("id").asText();
        pass();
        stack.control("set_condition", vessel.path("node").asText(), "down");

        pass();
        assertThat(operator.get(path).expect(200).path("state").asText()).isEqualTo("free");
        pass();
        assertThat(operator.get(path + "/node").expect(200).path("online").asBoolean())
                .isFalse();
        awaitOutcome("1 vessel in Singapore", "impossible");

        eventually().until(() -> pass() != null && operator.get(path).status() == 404);
        awaitTheTopicHoldsTheCatalog();
    }

    @Test
    void aMoveAndAnOutageAreTracked() {
        JsonNode vessel = vesselIn("Chicago");
        stack.control("set_condition", vessel.path("node").asText(), "babbling");
        pass();
        stack.control("set_condition", vessel.path("node").asText(), "healthy");
        stack.control("move", vessel.path("node").asText(), "127.200.0.2");
        pass();

        JsonNode node =
                operator.get("/vessels/" + vessel.path("id").asText() + "/node").expect(200);
        assertThat(node.at("/history/moves/0/from")).isEqualTo(vessel.path("host"));
        assertThat(node.path("host").asText()).isEqualTo("127.200.0.2");
        assertThat(node.path("uptimePercent").asDouble()).isStrictlyBetween(0.0, 100.0);
        awaitOutcome("1 vessel in Chicago with 100% uptime", "impossible");
        assertThat(outcome("1 vessel in Seattle with 100% uptime")).isEqualTo("found");
    }

    @Test
    void aLostTopicCanBePublishedAgain() throws Exception {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.info().kafka()))) {
            admin.deleteTopics(List.of(Topic.VESSELS.topicName())).all().get();
            eventually()
                    .ignoreExceptions()
                    .until(() -> admin.createTopics(List.of(new NewTopic(Topic.VESSELS.topicName(), 6, (short) 1)))
                                    .all()
                                    .get()
                            == null);
        }
        // Not "empty": news of an earlier test's release can still arrive.
        int vessels = operator.get("/vessels").expect(200).path("total").asInt();
        eventually().ignoreExceptions().until(() -> rebuiltFromTheTopic().size() < vessels);

        operator.post("/catalog/republish", "").expect(202);

        awaitTheTopicHoldsTheCatalog();
        assertThat(rebuiltFromTheTopic()).isNotEmpty();
    }

    @Test
    void ofTwoReplicasOnlyOneRunsAPass() throws Exception {
        Files.writeString(
                stack.data().resolve("run/second.properties"),
                Files.readString(stack.data().resolve("run/vessel-catalog-service.properties"))
                        + "quarkus.http.port=0\nmp.messaging.connector.smallrye-kafka.group.instance.id=second\n");

        Path log = stack.data().resolve("logs/second.log");
        long before = pass().at("/last/number").asLong();
        Process second = stack.withSettings("vessel-catalog-service", "second")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            // Its start asks for a pass. Slow nodes then keep each pass open while the other replica looks for work.
            eventually()
                    .until(() ->
                            operator.get("/catalog").json().at("/last/number").asLong() > before);
            stack.control("set", "node-latency", "6s");
            operator.post("/catalog/refresh", "").expect(202);
            long running = eventually()
                    .until(
                            () -> operator.get("/catalog")
                                    .json()
                                    .at("/running/number")
                                    .asLong(),
                            number -> number > 0);
            assertThat(pass().at("/last/number").asLong()).isEqualTo(running + 1);

            List<String[]> finished = Pattern.compile(
                            "Finished Pass\\[number=(\\d+), startedAt=(\\S+), seconds=([\\d.]+)")
                    .matcher(Files.readString(log)
                            + Files.readString(stack.data().resolve("logs/vessel-catalog-service.log")))
                    .results()
                    .map(match -> new String[] {match.group(1), match.group(2), match.group(3)})
                    .sorted(Comparator.comparing(each -> Long.valueOf(each[0])))
                    .toList();
            assertThat(finished).hasSize((int) running + 1);
            for (int i = 1; i < finished.size(); i++) {
                assertThat(Instant.parse(finished.get(i)[1]))
                        .isAfter(Instant.parse(finished.get(i - 1)[1])
                                .plusMillis((long) (1000 * Double.parseDouble(finished.get(i - 1)[2]))));
            }
        } finally {
            stack.control("set", "node-latency", "5ms");
            second.destroy();
            second.waitFor();
        }
    }

    @Test
    void onlyAnOperatorCanTriggerAPass() {
        stack.user(1).post("/catalog/refresh", "").expect(403);
        stack.user(1).get("/catalog").expect(200);
    }

    @Test
    void summariesServeAMapAndCompletion() {
        assertThat(operator.get("/catalog/cities?prefix=sao").expect(200).path("items"))
                .hasToString("[{\"name\":\"São Paulo\",\"country\":\"BR\",\"free\":2,\"total\":2}]");
        assertThat(operator.get("/catalog/countries?prefix=united").expect(200).findValuesAsText("country"))
                .containsExactly("US", "GB");
        assertThat(operator.get("/catalog/points?country=NL").expect(200).path("items"))
                .hasToString("[{\"latitude\":52.37,\"longitude\":4.9,\"free\":4,\"total\":4}]");
        assertThat(operator.get("/catalog/types").expect(200).at("/items/0/total"))
                .isEqualTo(operator.get("/vessels").json().path("total"));
        operator.get("/catalog/points?cell=0").expect(400);
    }
}
