package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selexor.model.Json;
import org.selexor.model.request.Status;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Release;

/** The present services on the databases that each release left. */
@Timeout(600)
class ReleasesIT {

    @ParameterizedTest
    @MethodSource("org.selexor.system.harness.Release#all")
    void theDemoServesOnTheDatabasesOfARelease(Release release) throws Exception {
        try (var cluster = new DemoCluster()) {
            cluster.start(false, Optional.of(release));

            Client owner = cluster.servers.user(0);
            assertThat(release.json("requests.json"))
                    .hasSizeGreaterThan(4)
                    .allSatisfy(recorded -> assertIsWhole(owner, recorded));
            assertThat(owner.held()).isEmpty();
            DeploymentIT.runTheMainJob(cluster.servers.user(1));
        }
    }

    @ParameterizedTest
    @MethodSource("org.selexor.system.harness.Release#pools")
    void aPoolServesOnTheDatabasesOfARelease(Release release) throws Exception {
        try (var cluster = new DemoCluster()) {
            cluster.start(true, Optional.of(release));

            JsonNode pool = release.json("pool.json");
            Client operator = cluster.poolOperator();
            Client owner = cluster.poolUser(
                    pool.at("/user/username").asText(), pool.at("/user/apiKey").asText());
            assertThat(operator.get("/operator-actions").expect(200).path("items"))
                    .containsExactlyElementsOf(pool.path("actions"));
            assertThat(pool.path("machines")).isNotEmpty().allSatisfy(then -> {
                JsonNode now =
                        operator.get("/vessels/" + then.path("id").asText()).expect(200);
                assertThat(List.of("handle", "attributes", "reason"))
                        .allSatisfy(field -> assertThat(now.path(field)).isEqualTo(then.path(field)));
            });
            assertThat(operator.machine("dirty").path("condition").asText()).isEqualTo("cleaning");
            assertThat(outcomeOf(operator, "1 machine with name=dirty")).isEqualTo("busy");
            assertThat(outcomeOf(operator, "1 machine with name=drained")).isEqualTo("impossible");
            assertThat(outcomeOf(operator, "1 machine with name=booked " + ReleaseRecorder.BOOKED_TIME))
                    .isEqualTo("busy");
            JsonNode requests = release.json("requests.json");
            requests.valueStream()
                    .map(recorded -> recorded.path("request"))
                    .filter(then -> then.path("status").asText().equals("fulfilled"))
                    .forEach(then -> assertIsHeldUntilItsEnd(owner, then));
            assertThat(requests).hasSizeGreaterThan(4).allSatisfy(recorded -> assertIsWhole(owner, recorded));
            operator.outcome(operator.ask("1 machine with name=free"), "fulfilled");
        }
    }

    private static String outcomeOf(Client user, String sentence) {
        return user.plan("'text': '" + sentence + "'").path("outcome").asText();
    }

    private static void assertIsHeldUntilItsEnd(Client owner, JsonNode then) {
        String path = "/requests/" + then.path("id").asText();
        if (Instant.parse(then.path("keepUntil").asText()).isAfter(Instant.now().plus(Duration.ofHours(1)))) {
            assertThat(owner.get(path).expect(200).path("groups")).isEqualTo(then.path("groups"));
            assertThat(outcomeOf(
                            owner, "1 machine with name=" + each(then, "label").get(0)))
                    .isEqualTo("busy");
        }
    }

    /** An ended request is as it was. An open one goes on, with the credential that was stored. */
    private static void assertIsWhole(Client owner, JsonNode recorded) {
        JsonNode then = recorded.path("request");
        String path = "/requests/" + then.path("id").asText();
        boolean ended =
                Json.MAPPER.convertValue(then.path("status"), Status.class).ended();
        JsonNode now = owner.get(path).expect(200);
        then.propertyStream()
                .filter(field ->
                        ended || Set.of("user", "createdAt", "request", "text").contains(field.getKey()))
                .forEach(field -> assertThat(now.path(field.getKey())).isEqualTo(field.getValue()));
        assertThat(owner.get(path + "/history").expect(200).path("items"))
                .startsWith(recorded.path("history").valueStream().toArray(JsonNode[]::new));
        if (then.path("status").asText().equals("working")) {
            List<String> handles = each(owner.outcome(path, "fulfilled"), "handle");
            assertThat(owner.held()).containsAll(handles);
        } else if (then.has("booked")) {
            assertThat(now.path("booked")).isEqualTo(then.path("booked"));
        } else if (then.path("status").asText().equals("waiting")) {
            // It has reached the queue or, once the dump is older than its waitFor, has made its last attempt.
            eventually()
                    .until(
                            () -> owner.get(path).json(),
                            json -> !json.path("status").asText().equals("waiting")
                                    || json.at("/waitingOn/message")
                                            .asText()
                                            .matches("Waiting for vessels to appear.|.*held by ann.*"));
        }
        owner.delete(path).expect(202);
        eventually()
                .until(() -> Json.MAPPER
                        .convertValue(owner.get(path).json().path("status"), Status.class)
                        .ended());
    }
}
