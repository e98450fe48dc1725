package org.selexor.system.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selexor.system.harness.Client.MAIN_JOB;
import static org.selexor.system.harness.Client.assertIsMainJob;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

@Timeout(300)
class MainJobIT {
    private final Stack stack = Stack.shared();
    private final Client user = stack.user(0);

    @AfterEach
    void nothingIsLeftHeld() {
        stack.letGo(user);
        stack.control("set", "latency", "50ms");
        assertThat(user.held()).isEmpty();
    }

    @Test
    void theDemoGetsThreeVesselsThatPythonSeesToo() {
        Cli.needs("python3");
        Cli.Result demo = Cli.run(stack.arguments("demo"));
        JsonNode request = user.get("/requests").expect(200).at("/items/0");

        assertThat(demo.exitCode()).as(demo.err()).isZero();
        assertIsMainJob(request);
        assertThat(demo.out())
                .contains(each(request, "id"))
                .contains(each(request, "city"))
                .contains(stack.info().gateway(), user.login().apiKey());
        assertThat(heldAccordingToPython()).containsExactlyInAnyOrderElementsOf(each(request, "handle"));

        user.release("/requests/" + request.path("id").asText());
        assertThat(heldAccordingToPython()).isEmpty();
    }

    private List<String> heldAccordingToPython() {
        Cli.Result python = Cli.run(
                new ProcessBuilder(
                        "python3", "-", stack.data().resolve("stack.json").toString()),
                """
                import json, sys, xmlrpc.client
                stack = json.load(open(sys.argv[1]))
                auth = {"username": stack["users"][0]["username"], "api_key": stack["users"][0]["apiKey"]}
                for vessel in xmlrpc.client.ServerProxy(stack["clearinghouse"]).get_resource_info(auth):
                    print(vessel["handle"])
                """);
        assertThat(python.exitCode()).as(python.err()).isZero();
        return python.out().lines().toList();
    }

    @Test
    void eventsTheAccountAndTheCatalogFollowARequest() {
        stack.control("set", "latency", "1s");
        Client.Answer submitted = user.post("/requests", "{" + MAIN_JOB + "}");
        String path = "/requests/" + submitted.expect(202).path("id").asText();
        assertThat(submitted.headers().firstValue("Location")).contains("/api/v1" + path);
        user.get(path).expect(200);
        Stream<JsonNode> events = user.events(path);

        JsonNode request = user.outcome(path, "fulfilled");
        assertIsMainJob(request);
        assertThat(user.held()).hasSameElementsAs(each(request, "handle"));
        assertThat(each(request, "expiresAt"))
                .allSatisfy(expiry -> assertThat(Instant.parse(expiry))
                        .isCloseTo(Instant.now().plus(Duration.ofHours(4)), within(5, ChronoUnit.MINUTES)));
        assertThat(user.get("/account").expect(200).path("creditsLeft").asInt()).isEqualTo(97);
        each(request, "id").forEach(id -> user.awaitVesselState(id, "taken"));

        user.release(path);
        each(request, "id").forEach(id -> user.awaitVesselState(id, "free"));
        List<JsonNode> sent = events.toList();
        assertThat(sent).extracting(event -> event.path("status").asText()).endsWith("fulfilled", "released");
        assertThat(sent)
                .extracting(event -> event.path("version").asInt())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aVesselThatAnotherUserTakesFirstIsReplaced() {
        Client rival = stack.user(1);
        JsonNode plan = user.plan(MAIN_JOB + ", 'seed': 11");
        List<String> snatched = List.of(each(plan, "handle").get(0));
        assertThat((List<?>) rival.direct("acquire_specific_vessels", snatched)).hasSize(1);

        assertIsReplaced(plan, 11, "refused");
        assertThat(rival.held()).isEqualTo(snatched);
        rival.direct("release_resources", snatched);
    }

    @Test
    void aHandleUnknownToTheClearinghouseIsReplaced() {
        JsonNode plan = user.plan(MAIN_JOB + ", 'seed': 12");
        stack.control("resplit", each(plan, "handle").get(0));

        assertIsReplaced(plan, 12, "unknown");
    }

    /** The seed makes the request begin with the plan, whose first vessel cannot be had. */
    private void assertIsReplaced(JsonNode plan, int seed, String catalogState) {
        String lost = each(plan, "id").get(0);
        String path = user.submit(MAIN_JOB + ", 'seed': " + seed);
        JsonNode request = user.outcome(path, "fulfilled");

        assertIsMainJob(request);
        assertThat(each(request, "id")).doesNotContain(lost);
        assertThat(user.held()).hasSameElementsAs(each(request, "handle"));
        user.awaitVesselState(lost, catalogState);
        user.release(path);
        assertThat(each(user.plan(MAIN_JOB + ", 'seed': " + seed), "id"))
                .hasSize(3)
                .doesNotContain(lost);
    }

    @Test
    void allOrNothingGivesBackWhatItTook() {
        JsonNode abroad = user.plan(
                "'groups': [{'count': 1, 'rules': [{'rule': 'location_specific', 'parameters': {'country': 'CA'}}]}], 'seed': 1");
        String scarce =
                "'country': 'CA', 'city': '" + each(abroad, "city").get(0).replace("'", "") + "'";
        String query = "/vessels?limit=1000&state=free&country=CA&city="
                + URLEncoder.encode(each(abroad, "city").get(0), UTF_8);
        List<String> all = user.get(query).expect(200).path("items").findValuesAsText("handle");
        Client rival = stack.user(1);
        rival.direct("acquire_specific_vessels", all);

        JsonNode request = user.outcome(
                user.submit(
                        "'groups': [{'count': 2}, {'count': 1, 'rules': [{'rule': 'location_specific', 'parameters': {"
                                + scarce + "}}]}]"),
                "failed");

        assertThat(request.at("/explanation/reason").asText()).isIn("busy", "refused");
        assertThat(each(request, "id")).isEmpty();
        rival.direct("release_resources", all);
    }

    @Test
    void tooFewCreditsIsSaidBeforeAnythingIsAcquired() {
        JsonNode request = user.outcome(user.submit("'groups': [{'count': 101}], 'mode': 'partial'"), "failed");

        assertThat(request.at("/explanation/message").asText())
                .startsWith("The request needs 101 credits, and you have 100 of 100 left.");
    }

    @Test
    void severalGroupsAreServedAndCanBeReleasedBitByBit() {
        String path = user.submit("""
                'groups': [
                  {'name': 'homes', 'count': 2, 'rules': [{'rule': 'node_type', 'parameters': {'node_type': 'home'}}, {'rule': 'port', 'parameters': {'port': 63100}}]},
                  {'name': 'abroad', 'count': 3, 'rules': [
                    {'rule': 'location_specific', 'parameters': {'country': 'USA'}, 'invert': true},
                    {'rule': 'num_ip_change', 'parameters': {'max_change': 0}},
                    {'rule': 'location_separation_radius', 'parameters': {'min_radius': '3000 mi'}}]}]""");
        JsonNode request = user.outcome(path, "fulfilled");
        assertThat(request.at("/groups/0/vessels")).hasSize(2).allSatisfy(vessel -> {
            assertThat(vessel.path("nodeType").asText()).isEqualTo("home");
            assertThat(vessel.path("ports")).extracting(JsonNode::asInt).contains(63100);
        });
        assertThat(request.at("/groups/1").findValuesAsText("country"))
                .hasSize(3)
                .doesNotContain("US");

        assertThat(user.post(path + "/release", "{'groups': ['nope']}")
                        .expect(400)
                        .path("field")
                        .asText())
                .isEqualTo("groups[0]");
        user.post(path + "/release", "{'groups': ['homes']}").expect(202);
        user.post(path + "/release", "{'vessels': ['" + each(request, "id").get(2) + "']}")
                .expect(202);
        List<String> kept = each(request, "handle").subList(3, 5);
        Client.eventually().until(() -> each(user.get(path).json(), "handle"), kept::equals);
        assertThat(user.held()).hasSameElementsAs(kept);
        user.release(path);
    }

    @Test
    void aRequestCancelledDuringTheCallHoldsNothing() {
        String path = stack.holdingTheCall(user, () -> user.submit(MAIN_JOB));

        user.cancel(path);
        stack.letGo(user);

        user.outcome(path, "cancelled");
    }

    @Test
    void aQueuedRequestThatIsCancelledAcquiresNothing() {
        String first = stack.holdingTheCall(user, () -> user.submit("'groups': [{'count': 1}]"));
        String queued = user.submit(MAIN_JOB);

        user.cancel(queued);
        Client.eventually()
                .until(() -> stack.query("acquisition-service", "select id from jobs where aborted")
                        .contains(queued.substring("/requests/".length()) + "/1"));
        stack.letGo(user);

        user.outcome(queued, "cancelled");
        user.outcome(first, "fulfilled");
        user.release(first);
        assertThat(Topics.read(stack, Topic.ACQUISITION_RESULTS))
                .filteredOn(record -> record.value().contains(queued.substring("/requests/".length())))
                .isNotEmpty()
                .noneMatch(record -> record.value().contains("handle"));
    }

    @Test
    void aKeyChangedDuringACallLeavesARequestThatGivesBackAtTheNextLogin() {
        Client before = stack.user(9);
        stack.control("set", "latency", "0");
        stack.control("order_mishap", before.login().username(), "acquire_specific_vessels", "drop_reply");
        // Enough failed releases to keep the job waiting until the key has changed.
        IntStream.range(0, 6)
                .forEach(i ->
                        stack.control("order_mishap", before.login().username(), "release_resources", "fault_before"));
        String path = before.submit(MAIN_JOB);
        // Not all three need be granted, as the fleet has nodes that the Clearinghouse takes for inactive.
        Client.eventually().until(() -> !before.held().isEmpty());
        var after = before.withANewKey();
        try {
            Client.eventually().until(() -> before.history(path).contains("login_refused"));
            assertThat(before.outcome(path, "degraded")
                            .at("/explanation/reason")
                            .asText())
                    .isEqualTo("login_refused");

            assertThat(each(after.awaitStatus(path, "failed"), "id")).isEmpty();
            assertThat(after.held()).isEmpty();
        } finally {
            stack.control(
                    "set_api_key", before.login().username(), before.login().apiKey());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"drop_reply", "hang_up_early", "fault_after", "grant_late", "in_part"})
    void aCallWithAnUnknownOutcomeLeaksNothing(String mishap) {
        stack.control("order_mishap", user.login().username(), "acquire_specific_vessels", mishap);
        String path = user.submit(MAIN_JOB);

        assertThat(each(user.outcome(path, "fulfilled"), "handle")).hasSize(3).hasSameElementsAs(user.held());
        user.release(path);
    }

    @Test
    void aRequestExpiresWithItsLeases() {
        stack.control("set", "lease", "3s");
        try {
            user.awaitStatus(user.submit(MAIN_JOB), "expired");
        } finally {
            stack.control("set", "lease", "4h");
        }
        Client.eventually().until(() -> user.held().isEmpty());
    }
}
