package org.selexor.system.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.MAIN_JOB;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;

@Timeout(300)
class ApiIT {
    private final Stack stack = Stack.shared();
    private final Client user = stack.user(2);

    @ParameterizedTest
    @ValueSource(strings = {"/requests", "/requests/x", "/requests/x/events", "/vessels", "/rules", "/account"})
    void aWrongOrMissingLoginIsRefused(String path) {
        for (var login :
                List.of(new StackInfo.User(user.login().username(), "X".repeat(32)), new StackInfo.User("zoë", "X"))) {
            Client.Answer answer = new Client(user.gateway(), user.clearinghouse(), login).get(path);
            assertThat(answer.expect(401).path("detail").asText()).contains("does not accept");
            assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
        }
        Client.send(HttpRequest.newBuilder(URI.create(user.gateway() + "/api/v1" + path)))
                .expect(401);
    }

    @Test
    void aWrongKeySubmitsNothing() {
        Client other = stack.user(3);
        new Client(
                        user.gateway(),
                        user.clearinghouse(),
                        new StackInfo.User(other.login().username(), "WRONG"))
                .post("/requests", "{" + MAIN_JOB + "}")
                .expect(401);

        assertThat(other.get("/requests").expect(200).path("total").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'rule': 'nearby'}                                                 | rule    | is not a rule
            {'rule': 'port'}                                                   | port    | is missing
            {'rule': 'location_specific', 'parameters': {'country': 'Germny'}} | country | Did you mean Germany?
            """)
    void aBadRuleIsRefusedByField(String rule, String field, String detail) {
        for (String route : List.of("/requests", "/plans")) {
            JsonNode problem = user.post(route, "{'groups': [{'count': 1, 'rules': [" + rule + "]}]}")
                    .expect(400);

            assertThat(problem.path("field").asText()).isEqualTo("groups[0].rules[0]." + field);
            assertThat(problem.path("detail").asText()).contains(detail);
        }
    }

    @Test
    void otherMistakesAreProblemsToo() {
        assertThat(user.post("/requests", "").expect(400).path("field").asText())
                .isEqualTo("body");
        assertThat(user.get("/vessels?contry=US").expect(400).path("detail").asText())
                .endsWith("Did you mean country?");
        assertThat(user.get("/requests?state=x").expect(400).path("field").asText())
                .isEqualTo("state");
        assertThat(user.get("/requests?limit=0").expect(400).path("field").asText())
                .isEqualTo("limit");
        assertThat(user.get("/requests?after=%00").expect(400).path("field").asText())
                .isEqualTo("after");
        assertThat(user.get("/nothing").expect(404).path("title").asText()).isEqualTo("Not Found");
        user.get("/vessels/0000000000000000").expect(404);
        assertThat(Client.send(user.request("/plans")
                                .header("Content-Type", "text/plain")
                                .POST(HttpRequest.BodyPublishers.ofString("{}")))
                        .expect(415)
                        .path("detail")
                        .asText())
                .contains("application/json");
    }

    @Test
    void anotherUsersRequestDoesNotExist() {
        String path = user.submit(MAIN_JOB);
        user.outcome(path, "fulfilled");
        Client other = stack.user(3);

        other.get(path).expect(404);
        other.get(path + "/events").expect(404);
        other.delete(path).expect(404);
        other.post(path + "/release", "{'groups': ['us']}").expect(404);
        assertThat(other.get("/requests").expect(200).path("items")).isEmpty();
        assertThat(user.held()).hasSize(3);
        user.release(path);
    }

    @Test
    void anIdempotencyKeyGivesOneRequest() {
        JsonNode first = user.post("/requests", "{" + MAIN_JOB + "}", "Idempotency-Key", "once")
                .expect(202);
        String path = "/requests/" + first.path("id").asText();
        user.outcome(path, "fulfilled");

        assertThat(user.post("/requests", "{" + MAIN_JOB + "}", "Idempotency-Key", "once")
                        .expect(202))
                .isEqualTo(user.get(path).json());
        user.post("/requests", "{'groups': [{'count': 1}]}", "Idempotency-Key", "once")
                .expect(422);
        assertThat(user.held()).hasSize(3);
        user.release(path);
    }

    @Test
    void whatWasAssumedIsKeptWithTheRequest() {
        String path = user.submit("'text': '2 vessels in the US, 2 per city'");

        assertThat(user.outcome(path, "fulfilled").path("warnings").toString()).contains("was read as at most that");
        user.release(path);
    }

    @Test
    void requestsAreListedNewestFirstPageByPage() {
        Client lister = stack.user(4);
        List<String> paths = Stream.generate(() -> lister.submit("'groups': [{'count': 1000}]"))
                .limit(3)
                .toList();
        paths.forEach(path -> lister.outcome(path, "failed"));

        JsonNode first = lister.get("/requests?limit=2").expect(200);
        JsonNode second = lister.get(
                        "/requests?limit=2&after=" + first.path("next").asText())
                .expect(200);

        assertThat(Stream.of(first, second)
                        .flatMap(page -> page.path("items").valueStream())
                        .map(item -> "/requests/" + item.path("id").asText()))
                .containsExactly(paths.get(2), paths.get(1), paths.get(0));
        assertThat(second.path("total").asInt()).isEqualTo(3);
        assertThat(second.path("next").isNull()).isTrue();
    }

    @Test
    void theCatalogIsFilteredAndPagedCompletely() {
        var seen = new ArrayList<JsonNode>();
        JsonNode page = MissingNode.getInstance();
        do {
            page = user.get("/vessels?country=Germany&type=university&port=63120&state=free&limit=2&after="
                            + page.path("next").asText())
                    .expect(200);
            page.path("items").forEach(seen::add);
        } while (!page.path("next").isNull());

        assertThat(seen)
                .hasSize(page.path("total").asInt())
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates()
                .allSatisfy(vessel -> {
                    assertThat(vessel.path("country").asText()
                                    + vessel.path("nodeType").asText()
                                    + vessel.path("state").asText())
                            .isEqualTo("DEuniversityfree");
                    assertThat(vessel.path("ports"))
                            .extracting(JsonNode::asInt)
                            .hasSize(10)
                            .contains(63120);
                });
    }

    @Test
    void aSentenceIsPlannedAndExplained() {
        assertThat(Client.each(user.plan("'text': '4 vessels in Europe, one per country'"), "country"))
                .hasSize(4)
                .doesNotHaveDuplicates();

        JsonNode explanation = user.plan("'text': '5 vessels in Germany at least 900 km apart'")
                .path("explanation");
        assertThat(explanation.path("message").asText()).startsWith("5 vessels in Germany can be at most");
        assertThat(user.post("/plans", explanation.at("/suggestion/request").toString())
                        .expect(200)
                        .path("outcome")
                        .asText())
                .isEqualTo("found");
        assertThat(user.post("/requests", "{'text': '3 vessels in Germny'}")
                        .expect(400)
                        .path("field")
                        .asText())
                .isEqualTo("text");
    }

    @Test
    void theRulesDescribeThemselves() {
        JsonNode rules = user.get("/rules").expect(200).path("items");

        assertThat(rules.valueStream()
                        .map(rule -> rule.path("name").asText() + " "
                                + rule.path("level").asText()))
                .contains(
                        "location_specific vessel",
                        "location_different group",
                        "location_separation_radius group",
                        "num_ip_change vessel",
                        "node_type vessel",
                        "port vessel");
        assertThat(rules).allSatisfy(rule -> assertThat(rule.path("parameters")).isNotEmpty());
    }

    @ParameterizedTest
    @CsvSource({"US,0,found", "AQ,1,impossible"})
    void planPrintsAPlanAndAcquiresNothing(String country, int exitCode, String outcome) {
        Cli.Result result = plan("{" + MAIN_JOB.replace("US", country) + "}");

        assertThat(result.exitCode()).as(result.err()).isEqualTo(exitCode);
        assertThat(Json.read(result.out(), JsonNode.class).path("outcome").asText())
                .isEqualTo(outcome);
        assertThat(stack.user(0).held()).isEmpty();
    }

    @Test
    void planTellsBadInputFromAnAbsentServer(@TempDir Path empty) {
        assertThat(plan("{'groups': [{'count': 0}]}"))
                .isEqualTo(new Cli.Result(2, "", "selexor: groups[0].count: must be from 1 to 1000.\n"));
        assertThat(Cli.run("plan", "--request", empty.resolve("none.json").toString())
                        .exitCode())
                .isEqualTo(2);
        assertThat(Cli.run("plan", "--request", "-", "--data", empty.toString()).exitCode())
                .isEqualTo(3);
    }

    private Cli.Result plan(String json) {
        return Cli.run(
                Cli.command(
                        "plan",
                        "--request",
                        "-",
                        "--json",
                        "--data",
                        stack.data().toString()),
                json.replace('\'', '"'));
    }

    @Test
    void aTestbedCannotBeBookedAndSaysSo() {

        assertThat(user.post("/requests", "{'text': '1 vessel tomorrow 9:00 for 1 hour'}")
                        .expect(400)
                        .path("detail")
                        .asText())
                .contains("cannot be booked");
        assertThat(user.get("/calendar").expect(409).path("detail").asText()).contains("cannot be booked");
    }
}
