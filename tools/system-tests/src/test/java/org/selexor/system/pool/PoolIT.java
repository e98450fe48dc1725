package org.selexor.system.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Contract;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Topics;

/** A pool's ledger and accounts, through the HTTP API. */
@Timeout(300)
class PoolIT {
    private static Lab lab;

    private final Client admin = lab.admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        lab = new Lab(folder, "--set=selexor.requests.check-every=2s");
    }

    @AfterAll
    static void stop() {
        lab.stopWithNoDeadLetters();
    }

    @Test
    void everyoneSeesWhoHoldsWhatAndNobodyElseCanTouchIt() {
        Client ann = admin.newUser("ann", 5);
        Client bob = admin.newUser("bob", 5);
        String path = ann.submit("'text': '2 machines with use=share, in different racks', 'heartbeat': 'PT1H'");
        JsonNode held = ann.outcome(path, "fulfilled");

        assertThat(each(held, "label")).contains("share-2");
        lab.awaitMachine("share-2", "/holder/user", "ann");
        assertThat(bob.machine("share-2").at("/holder/until").asText())
                .isEqualTo(each(held, "expiresAt").get(0));
        assertThat(bob.outcome(bob.ask("1 machine with name=share-2"), "failed")
                        .at("/explanation/reason")
                        .asText())
                .isEqualTo("busy");
        assertThat(List.of(
                        bob.get(path),
                        bob.delete(path),
                        bob.get(path + "/history"),
                        bob.post(path + "/renew", ""),
                        bob.post(path + "/heartbeat", ""),
                        bob.post(path + "/extend", "{'by': 'PT1H'}"),
                        bob.post(path + "/release", "{'groups': ['0']}")))
                .extracting(Client.Answer::status)
                .containsOnly(404);
        assertThat(ann.get(path).expect(200).path("status").asText()).isEqualTo("fulfilled");
        assertThat(Topics.read(lab.stack, Topic.VESSELS))
                .filteredOn(record -> "share-2".equals(record.key()))
                .extracting(record -> Json.read(record.value(), JsonNode.class))
                .allMatch(event ->
                        Contract.violations("schemas/node-event.json", event).isEmpty())
                .anyMatch(event ->
                        event.at("/data/vessels/0/holder/user").asText().equals("ann"));

        ann.post(path + "/release", "{'vessels': ['share-2']}").expect(202);
        lab.awaitMachine("share-2", "/condition", "cleaning");
    }

    @Test
    void everyRouteForOperatorsIsRefusedToAUser() {
        Client user = admin.newUser("mallory", 1);
        List<String> routes = Contract.routes().stream()
                .filter(route -> Contract.OPENAPI
                        .path("paths")
                        .path(route.split(" ", -1)[1])
                        .path(route.split(" ", -1)[0].toLowerCase(Locale.ROOT))
                        .path("summary")
                        .asText()
                        .contains("For operators"))
                .toList();

        assertThat(routes)
                .hasSize(16)
                .allSatisfy(route -> user.send(
                                route.split(" ", -1)[0], route.split(" ", -1)[1].replace("{id}", "admin"), "{}")
                        .expect(403));
    }

    @Test
    void aKeyIsStoredNowhereAndStopsWorkingWhenRotatedOrDisabled() throws Exception {
        Client first = admin.newUser("cat", 2);
        String path = first.ask("1 machine with use=quota; keep for 1 hour");
        first.outcome(path, "fulfilled");
        JsonNode life = Json.read(
                lab.stack
                        .query("request-service", "select life from requests where username = 'cat'")
                        .get(0),
                JsonNode.class);

        // A nonce and a tag, with nothing sealed between them.
        assertThat(Base64.getDecoder().decode(life.at("/credential/sealedKey").asText()))
                .hasSize(12 + 16);
        assertThat(lab.stack
                        .query("acquisition-service", "select accounts::text from accounts")
                        .toString())
                .doesNotContain(first.login().apiKey());

        Client second = first.withKey(
                first.post("/users/cat/key", "").expect(200).path("apiKey").asText());
        first.get("/account").expect(401);
        assertThat(second.outcome(second.ask("2 machines with use=quota"), "failed")
                        .at("/explanation/message")
                        .asText())
                .contains("needs 2 credits, and you have 1 of 2 left");
        second.release(path);

        admin.send("PATCH", "/users/cat", "{\"disabled\": true}").expect(200);
        second.get("/account").expect(401);
        admin.send("PATCH", "/users/admin", "{\"operator\": false}").expect(409);
        admin.post("/users", "{'username': 'Cat'}").expect(409);
        admin.post("/users", "{'username': 'a:b'}").expect(400);
        assertThat(admin.get("/operator-actions").expect(200).toString())
                .contains("change the user cat", "no operator")
                .doesNotContain(second.login().apiKey());
    }

    @Test
    void ofManyUsersAtOnceEachMachineGoesToOneAndTheDatabaseRefusesASecond() throws Exception {
        List<Client> users = IntStream.range(0, 6)
                .mapToObj(n -> admin.newUser("racer" + n, 1))
                .toList();
        List<JsonNode> outcomes =
                users.parallelStream()
                        .map(user -> Map.entry(user, user.ask("1 machine with use=race")))
                        .toList()
                        .stream()
                        .map(asked -> eventually()
                                .until(
                                        () -> asked.getKey()
                                                .get(asked.getValue())
                                                .json(),
                                        request ->
                                                request.path("status").asText().matches("fulfilled|failed")))
                        .toList();

        assertThat(outcomes.stream().flatMap(request -> each(request, "label").stream()))
                .containsExactlyInAnyOrder("race-1", "race-2");
        assertThatThrownBy(() -> lab.stack.query("acquisition-service", """
                insert into leases (vessel_id, node, vessel, details, request, username, during, notice, phase)
                select vessel_id, node, vessel, details, 'x', 'x', during, notice, 'closed' from leases where node = 'race-1' returning id""")).hasMessageContaining("never_lent_twice");
    }

    @Test
    void aMachineWithSlotsIsLentThatManyTimes() {
        admin.outcome(admin.ask("1 machine with use=slots"), "fulfilled");
        admin.outcome(admin.ask("1 machine with use=slots"), "fulfilled");
        admin.outcome(admin.ask("1 machine with use=slots"), "failed");
    }

    @Test
    void theOnlyGpuIsLeftFreeUnlessItIsNeeded() {
        for (int seed = 0; seed < 10; seed++) {
            assertThat(each(admin.plan("'text': '2 machines with use=scarce', 'seed': " + seed), "label"))
                    .containsExactlyInAnyOrder("scarce-1", "scarce-2");
        }
        assertThat(each(admin.plan("'text': '3 machines with use=scarce'"), "label"))
                .hasSize(3);
    }

    @Test
    void aLeaseEndsAtItsTimeCanBeExtendedAndHasALongestLength() {
        admin.awaitStatus(admin.ask("1 machine with use=expire; keep for 1 second"), "released");
        lab.awaitMachine("expire-1", "/condition", "cleaning");
        assertThat(admin.post("/requests", "{'text': '1 machine; keep for 8 days'}")
                        .expect(400)
                        .path("detail")
                        .asText())
                .contains("at most 7 days");

        String path = admin.ask("1 machine with use=extend");
        Instant first = Instant.parse(
                each(admin.outcome(path, "fulfilled"), "expiresAt").get(0));
        assertThat(Duration.between(Instant.now(), first)).isBetween(Duration.ofMinutes(230), Duration.ofHours(4));
        admin.post(path + "/extend", "{'by': 'PT1H'}").expect(202);
        String later = first.plus(Duration.ofHours(1)).toString();

        eventually().until(() -> each(admin.get(path).json(), "expiresAt"), List.of(later)::equals);
        lab.awaitMachine("extend-1", "/holder/until", later);
        assertThat(admin.post(path + "/extend", "{'by': 'P7D'}")
                        .expect(409)
                        .path("detail")
                        .asText())
                .contains("can be kept until");
        admin.post(path + "/extend", "{'by': 'soon'}").expect(400);
    }

    @Test
    void anOperatorEndsARequestAndItsOwnerSeesWhy() {
        Client dan = admin.newUser("dan", 1);
        String path = dan.ask("1 machine with use=end");
        dan.outcome(path, "fulfilled");
        assertThat(admin.get("/requests/all?open=true").expect(200).findValuesAsText("user"))
                .contains("dan");

        admin.post(path + "/end", "{}").expect(400);
        admin.post(path + "/end", "{'reason': 'Power cut at noon'}").expect(202);

        assertThat(dan.awaitStatus(path, "released").at("/explanation/message").asText())
                .isEqualTo("The operator admin ended it: Power cut at noon");
        assertThat(admin.get("/operator-actions").expect(200).toString()).contains("of dan: Power cut at noon");
    }

    @Test
    void withNoHeartbeatARequestIsReleasedOrLeavesTheQueue() {
        String holding = admin.submit("'text': '1 machine with name=beat-1', 'heartbeat': 'PT4S'");
        String plain = admin.ask("1 machine with name=beat-2");
        admin.outcome(plain, "fulfilled");
        String waiting = admin.submit("'text': '1 machine with name=beat-2; wait up to 1 hour', 'heartbeat': 'PT2S'");

        assertThat(admin.awaitStatus(holding, "released")
                        .at("/explanation/message")
                        .asText())
                .isEqualTo("No heartbeat came for 4 seconds.");
        admin.awaitStatus(waiting, "cancelled");
        admin.post(holding + "/heartbeat", "").expect(409);
        admin.post(plain + "/heartbeat", "").expect(409);
    }

    @Test
    void theMetricsCountLeasesAndHaveAllThatTheAlertsRead() throws IOException {
        admin.outcome(admin.ask("1 machine with use=sweep"), "fulfilled");
        List<String> alerting = Pattern.compile("selexor_\\w+")
                .matcher(Files.readString(Cli.CHECKOUT.resolve("k8s/overlays/pool/alerts.yaml")))
                .results()
                .map(MatchResult::group)
                .toList();

        eventually().untilAsserted(() -> {
            String metrics = metricsOf("acquisition-service") + metricsOf("vessel-catalog-service");
            assertThat(metrics).containsPattern("selexor_pool_leases [1-9]");
            assertThat(alerting)
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(metrics).containsPattern(name + " \\d"));
        });
    }

    private static String metricsOf(String service) throws IOException {
        Properties settings = lab.stack.settingsOf(service);
        var request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + settings.getProperty("quarkus.http.port") + "/q/metrics"))
                .header("Authorization", "Bearer " + settings.getProperty("selexor.service-tokens"));
        return Http.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }
}
