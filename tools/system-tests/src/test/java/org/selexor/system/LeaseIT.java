package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** Each test has a user and a country of its own. */
@Timeout(300)
class LeaseIT {
    private static Stack stack;

    @BeforeAll
    static void start() {
        stack = Stack.ofFleet(
                """
                US,Boston,42.36,-71.06,2
                US,Denver,39.74,-104.99,3
                US,Seattle,47.61,-122.33,3
                DE,Berlin,52.52,13.40,3
                DE,Munich,48.14,11.58,1
                FR,Paris,48.86,2.35,4
                JP,Tokyo,35.68,139.69,1
                BR,Recife,-8.05,-34.88,4
                CA,Toronto,43.65,-79.38,1
                IN,Pune,18.52,73.86,8
                ES,Madrid,40.42,-3.70,2
                IS,Reykjavik,64.15,-21.94,1
                NO,Oslo,59.91,10.75,3
                IT,Rome,41.90,12.50,8""",
                "--set=selexor.requests.check-every=1s",
                "--set=selexor.requests.repair-pause=1s",
                "--set=selexor.catalog.refresh=2s",
                "--set=selexor.catalog.offline-after=1",
                "--set=selexor.gateway.login-memory=1h",
                "--set=selexor.catalog.wipe-margin=1s",
                "--set=simulator.reset=500ms",
                "--set=simulator.cleanup=100ms");
        stack.up();
    }

    @AfterAll
    static void stop() {
        stack.down();
    }

    @AfterEach
    void restoreTheClearinghouse() {
        Map.of("lease", "4h", "latency", "50ms", "html", "false")
                .forEach((name, value) -> stack.control("set", name, value));
        assertThat((List<?>) stack.control("unwiped_grants")).isEmpty();
    }

    private static JsonNode awaitRepair(Client user, String path, List<String> lost) {
        JsonNode request = eventually()
                .until(
                        () -> user.get(path).json(),
                        json -> json.path("status").asText().equals("fulfilled")
                                && Collections.disjoint(each(json, "node"), lost));
        assertThat(user.held()).hasSameElementsAs(each(request, "handle"));
        assertThat(user.history(path)).containsSubsequence("lost", "repaired");
        return request;
    }

    @Test
    void aKeptRequestOutlivesItsLeasesAndARenewalThatDidNothing() {
        Client user = stack.user(1);
        stack.control("set", "lease", "20s");
        stack.control("order_mishap", "user1", "renew_resources", "skip");
        String path = user.submit("'text': '2 vessels in France', 'keepFor': 'PT24S'");
        JsonNode request = user.outcome(path, "fulfilled");

        JsonNode ended = user.awaitStatus(path, "released");

        assertThat(user.history(path))
                .containsExactly("accepted", "acquired", "renewal_failed", "renewed", "releasing", "released", "ended");
        assertThat(Instant.parse(ended.path("updatedAt").asText()))
                .isAfter(Instant.parse(request.path("keepUntil").asText()));
        assertThat(user.held()).isEmpty();
        user.post(path + "/renew", "").expect(409);
    }

    @Test
    void aManualRenewalGetsPastAnUnknownHandle() {
        Client user = stack.user(2);
        String path = user.ask("2 vessels in Spain");
        stack.control("resplit", each(user.outcome(path, "fulfilled"), "handle").get(0));

        user.post(path + "/renew", "").expect(202);

        eventually().until(() -> user.history(path).contains("renewed"));
        JsonNode request = user.awaitStatus(path, "degraded");
        assertThat(each(request, "expiresAt"))
                .singleElement()
                .satisfies(expiry ->
                        assertThat(Instant.parse(expiry)).isAfter(Instant.now().plus(Duration.ofDays(6))));
        user.release(path);
        assertThat(user.held()).isEmpty();
    }

    @Test
    void aDeadNodeAndAVesselTakenAwayAreReplacedAtTheCreditLimit() {
        Client user = stack.user(3);
        stack.control("set_credits", "user3", 3);
        String path = user.ask("3 vessels in the US, one per city; keep for 1 hour");
        JsonNode before = user.outcome(path, "fulfilled");

        stack.control("set_condition", each(before, "node").get(0), "down");
        stack.control("expire", each(before, "handle").get(1));
        stack.control("set_condition", each(before, "node").get(1), "inactive");

        JsonNode after = awaitRepair(user, path, each(before, "node").subList(0, 2));
        assertThat(each(after, "city")).containsExactlyInAnyOrder("Boston", "Denver", "Seattle");
        assertThat(each(after, "id")).contains(each(before, "id").get(2));
        user.release(path);
    }

    @Test
    void aNodeThatMovesOutOfARuleAcrossGroupsIsReplaced() {
        Client user = stack.user(4);
        String path = user.ask(
                "hub: 1 vessel in Berlin, Germany; 1 vessel in Germany within 50 km of group hub; keep for 1 hour");
        JsonNode before = user.outcome(path, "fulfilled");
        String mover = each(before, "node").get(1);

        stack.control(
                "move",
                mover,
                "127.200.0.1",
                user.get("/vessels?city=Munich").json().at("/items/0/node").asText());

        JsonNode after = awaitRepair(user, path, List.of(mover));
        assertThat(each(after, "city")).containsExactly("Berlin", "Berlin");
        assertThat(each(after, "id").get(0)).isEqualTo(each(before, "id").get(0));
        user.release(path);
    }

    @Test
    void waitingRequestsAreServedOldestFirst() {
        Client holder = stack.user(5);
        String held = holder.ask("1 vessel in Japan");
        holder.outcome(held, "fulfilled");
        List<Client> users = List.of(stack.user(8), stack.user(6), stack.user(7));
        var paths = new ArrayList<String>();
        for (Client user : users) {
            paths.add(user.ask("1 vessel in Japan; wait up to 1 hour"));
            assertThat(user.outcome(paths.get(paths.size() - 1), "waiting")
                            .at("/explanation/reason")
                            .asText())
                    .isEqualTo("busy");
        }
        String impatient = holder.ask("1 vessel in Japan; wait up to 15 seconds");
        holder.awaitStatus(impatient, "failed");
        assertThat(holder.history(impatient)).containsExactly("accepted", "waiting", "ended");

        holder.release(held);

        for (int i = 0; i < users.size(); i++) {
            users.get(i).awaitStatus(paths.get(i), "fulfilled");
            assertThat(users.subList(i + 1, users.size()))
                    .allSatisfy(later -> assertThat(later.held()).isEmpty());
            users.get(i).release(paths.get(i));
        }
    }

    @Test
    void aLargeRequestIsToldWhenAndIsNotStarvedBySmallOnes() {
        Client small = stack.user(5);
        Client large = stack.user(6);
        String first = small.ask("1 vessel in Norway; keep for 1 hour");
        Instant end = Instant.parse(
                small.outcome(first, "fulfilled").path("keepUntil").asText());
        String all = large.ask("3 vessels in Norway; wait up to 2 hours");

        JsonNode waiting = eventually()
                .until(
                        () -> large.get(all).json(),
                        json -> json.at("/waitingOn/message").asText().contains("held by"));
        assertThat(waiting.at("/waitingOn/message").asText())
                .matches("Waiting for 3 vessels in Norway, held by another request until .*\\d\\d:\\d\\d UTC\\.");
        assertThat(Instant.parse(waiting.path("expectedAt").asText())).isCloseTo(end, within(1, ChronoUnit.MINUTES));

        String younger = small.ask("1 vessel in Norway; wait up to 1 day");
        small.outcome(younger, "waiting");
        String brief = small.ask("1 vessel in Norway; keep for 10 minutes");
        small.outcome(brief, "fulfilled");
        small.release(first);
        small.release(brief);

        large.awaitStatus(all, "fulfilled");
        assertThat(small.held()).isEmpty();
        large.release(all);
        small.awaitStatus(younger, "fulfilled");
        small.release(younger);
    }

    @Test
    void aRegeneratedKeyStopsRenewalUntilTheNextLogin() {
        Client before = stack.user(9);
        String path = before.ask("1 vessel in Brazil; keep for 1 day");
        before.outcome(path, "fulfilled");

        Client after = before.withANewKey();
        assertThat(before.awaitStatus(path, "degraded")
                        .at("/explanation/reason")
                        .asText())
                .isEqualTo("login_refused");
        after.get("/account").expect(200);

        before.awaitStatus(path, "fulfilled");
        assertThat(after.history(path)).containsSubsequence("login_refused", "resumed");
        after.release(path);
        assertThat(after.held()).isEmpty();
    }

    @Test
    void anOlderRequestDoesNotReleaseWhatANewerOneHolds() {
        Client user = stack.user(0);
        String older = user.ask("1 vessel in Canada");
        JsonNode first = user.outcome(older, "fulfilled");
        String newer = user.ask("1 vessel in Canada; wait up to 1 hour");
        user.outcome(newer, "waiting");

        stack.control("expire", each(first, "handle").get(0));
        user.awaitStatus(newer, "fulfilled");
        user.delete(older).expect(202);

        eventually().until(() -> user.history(older).contains("ended"));
        assertThat(user.held()).isEqualTo(each(first, "handle"));
        user.release(newer);
    }

    @Test
    void concurrentRequestsChooseAroundEachOtherAndRunSideBySide() {
        List<Client> users = IntStream.range(4, 8).mapToObj(stack::user).toList();

        List<String> paths = users.stream()
                .map(user -> stack.holdingTheCall(user, () -> user.ask("2 vessels in India; seed 1")))
                .toList();
        users.forEach(stack::letGo);

        List<String> handles = IntStream.range(0, 4)
                .boxed()
                .flatMap(i -> each(users.get(i).outcome(paths.get(i), "fulfilled"), "handle").stream())
                .toList();
        assertThat(handles).hasSize(8).doesNotHaveDuplicates();
        assertThat(Topics.read(stack, Topic.OBSERVATIONS))
                .filteredOn(record -> handles.stream().anyMatch(record.value()::contains))
                .hasSize(8)
                .noneMatch(record -> record.value().contains("refused"));
        IntStream.range(0, 4).forEach(i -> users.get(i).release(paths.get(i)));
    }

    @Test
    void aUserWhoseCallsFailOrHangHoldsUpNoOther() {
        Client slow = stack.user(2);
        String stuck = slow.ask("1 vessel in Brazil");
        slow.outcome(stuck, "fulfilled");
        stack.control("order_mishap", "user2", "release_resources", "fault_before");
        stack.control("order_mishap", "user2", "release_resources", "hold");
        slow.delete(stuck).expect(202);
        eventually().until(() -> (Boolean) stack.control("is_holding", "user2"));

        Client other = stack.user(5);
        String path = other.ask("1 vessel in Brazil");
        other.outcome(path, "fulfilled");

        assertThat(slow.held()).hasSize(1);
        stack.letGo(slow);
        slow.awaitStatus(stuck, "released");
        assertThat(slow.held()).isEmpty();
        other.release(path);
    }

    @Test
    void workResumesWhenTheClearinghouseSpeaksXmlAgain() {
        Client user = stack.user(1);
        user.get("/account").expect(200);
        stack.control("set", "html", "true");
        user.get("/account").expect(503);
        String path = user.ask("1 vessel in France");
        String cancelled = user.ask("1 vessel in France");
        user.awaitStatus(path, "working");
        user.cancel(cancelled);
        stack.control("set", "html", "false");

        user.outcome(cancelled, "cancelled");
        assertThat(each(user.outcome(path, "fulfilled"), "handle")).isEqualTo(user.held());
        user.release(path);
    }

    @Test
    void whileKafkaIsAwayCommandsGet503AndThenWorkResumes() {
        Client user = stack.user(1);
        user.get("/account").expect(200);
        stack.signal("kafka", "STOP");
        try {
            user.post("/requests", "{'text': '1 vessel in France'}", "Idempotency-Key", "outage")
                    .expect(503);
            user.get("/requests").expect(200);
        } finally {
            stack.signal("kafka", "CONT");
        }

        String path = "/requests/"
                + eventually()
                        .until(
                                () -> user.post(
                                        "/requests", "{'text': '1 vessel in France'}", "Idempotency-Key", "outage"),
                                answer -> answer.status() == 202)
                        .json()
                        .path("id")
                        .asText();

        assertThat(each(user.outcome(path, "fulfilled"), "handle")).isEqualTo(user.held());
        user.release(path);
    }

    @Test
    void aReplicaWhoseCatalogLagsDoesNotHandOnAUsedVessel() throws IOException {
        Client first = stack.user(6);
        Client next = stack.user(7);
        String path;
        stack.signal("vessel-catalog-service", "STOP");
        try {
            String used = first.ask("1 vessel in Iceland");
            first.outcome(used, "fulfilled");
            first.release(used);
            // All that the new process knows of the vessel is the catalog's word that it is free.
            stack.restart("acquisition-service");
            path = next.ask("1 vessel in Iceland");
            awaitWait(next, path, "cleaning");
            assertThat(next.held()).isEmpty();
        } finally {
            stack.signal("vessel-catalog-service", "CONT");
        }
        assertThat(next.outcome(path, "fulfilled").has("waitingOn")).isFalse();
        next.release(path);
    }

    private static JsonNode awaitWait(Client user, String path, String cause) {
        return eventually()
                .until(
                        () -> user.get(path).json().path("waitingOn"),
                        wait -> wait.path("cause").asText().equals(cause));
    }

    @Test
    void aStuckRequestSaysWhatItWaitsForAndSinceWhen() {
        Client user = stack.user(0);
        Instant before = Instant.now().minusMillis(1);
        String stuck = stack.holdingTheCall(user, () -> user.ask("1 vessel in Italy"));
        Instant calling = Instant.now();
        String behind = user.ask("1 vessel in Italy");
        try {
            assertThat(Instant.parse(awaitWait(user, stuck, "clearinghouse")
                            .path("since")
                            .asText()))
                    .isBetween(before, calling);
            awaitWait(user, behind, "earlier_job");
            assertThat(Cli.run("status", "--data", stack.data().toString()).out())
                    .containsPattern(
                            "Held up  Waiting for an earlier job of yours, which waits for the Clearinghouse. Since 2\\S+Z\\.");
            assertThat(Cli.run("list", "--data", stack.data().toString()).out()).contains("clearinghouse since 2");
        } finally {
            stack.letGo(user);
        }
        for (String path : List.of(stuck, behind)) {
            assertThat(user.outcome(path, "fulfilled").has("waitingOn")).isFalse();
            user.release(path);
        }
    }

    @Test
    void allOfAUsersRequestsAreCheckedWithOneCall() {
        Client user = stack.user(8);
        List<String> paths = IntStream.range(0, 6)
                .mapToObj(n -> user.ask("1 vessel in Italy"))
                .toList();
        paths.forEach(path -> user.outcome(path, "fulfilled"));
        IntSupplier calls = () -> (Integer) stack.control("count_calls", "user8", "get_resource_info");

        Instant begun = Instant.now();
        int before = calls.getAsInt();
        int made = eventually().until(() -> calls.getAsInt() - before, count -> count >= 10);

        assertThat(made)
                .as("calls, at one check a second")
                .isLessThanOrEqualTo(
                        3 + (int) Duration.between(begun, Instant.now()).toSeconds());
        paths.forEach(user::release);
    }
}
