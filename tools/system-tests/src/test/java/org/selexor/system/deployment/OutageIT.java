package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.deployment.Manifests.container;
import static org.selexor.system.deployment.Manifests.name;
import static org.selexor.system.harness.Client.MAIN_JOB;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.TcpProxy;
import org.selexor.system.harness.TcpProxy.Fault;

/**
 * Production's services, with TLS to every server, meet each fault of the network while an acquire and a release are
 * under way. {@code FaultIT} has the same faults without TLS.
 */
@Timeout(300)
class OutageIT {
    private static Manifests production;
    private static Pods pods;
    private static Servers servers;

    /** With how many refused connections make an outage that every service has met several times. */
    enum Server {
        POSTGRES(Servers.TLS_POSTGRES, 40),
        KAFKA(Servers.TLS_KAFKA, 40),
        CLEARINGHOUSE(Servers.TLS_CLEARINGHOUSE, 4);

        final String address;
        final int refusals;

        Server(String address, int refusals) {
            this.address = address;
            this.refusals = refusals;
        }
    }

    @BeforeAll
    static void start() throws Exception {
        production = Manifests.of("production");
        pods = new Pods();
        servers = new Servers(pods, Manifests.of("demo"));
        servers.startSimulator();
        Secrets secrets = servers.startAsOperatorsWould(production);
        Map<String, String> filledIn = servers.testbedSettings();
        filledIn.put("SELEXOR_CLEARINGHOUSE_TIMEOUT", "10s");
        filledIn.put("SELEXOR_GATEWAY_LOGIN_MEMORY", "5s");
        DeploymentIT.startServices(production, pods, secrets, filledIn);
        DeploymentIT.runTheMainJob(servers.user(0));
    }

    @AfterAll
    static void noMessageHasDied() throws IOException {
        try (Pods started = pods) {
            if (started != null) {
                assertThat(servers.deadLetters()).isEqualTo(new Cli.Result(0, "", "There are no dead letters.\n"));
            }
        }
    }

    static Stream<Arguments> outages() {
        return Stream.of(Server.values())
                .flatMap(server -> Stream.of(Fault.values()).map(fault -> Arguments.of(server, fault)));
    }

    @ParameterizedTest
    @MethodSource("outages")
    void everyPodStaysReadyAndNoWorkIsLost(Server server, Fault fault) throws IOException {
        Client leaver = servers.user(1);
        Client taker = servers.user(2);
        Client latecomer = servers.user(3);
        String leaving = leaver.submit(MAIN_JOB);
        leaver.outcome(leaving, "fulfilled");
        servers.control("order_mishap", "user1", "release_resources", "hold");
        servers.control("order_mishap", "user2", "acquire_specific_vessels", "hold");
        leaver.cancel(leaving);
        String taking = taker.submit(MAIN_JOB);
        eventually()
                .until(() -> (Boolean) servers.control("is_holding", "user1")
                        && (Boolean) servers.control("is_holding", "user2"));

        TcpProxy proxy = pods.proxyOf(server.address);
        Instant begun = Instant.now();
        proxy.inject(fault);
        CompletableFuture<String> late;
        try {
            Stream.of("user1", "user2").forEach(user -> servers.control("let_go", user));
            late = CompletableFuture.supplyAsync(
                    () -> submitDuring(server, latecomer), task -> new Thread(task).start());
            awaitWhileProbing(() -> proxy.harmed() >= (fault == Fault.SILENCE ? 1 : server.refusals));
            if (server == Server.CLEARINGHOUSE && fault != Fault.SILENCE) {
                assertTheOwnerCanSeeWhy(taker, taking);
            }
        } finally {
            proxy.heal();
        }
        Instant working = fault == Fault.SILENCE ? begun : Instant.now();
        awaitWhileProbing(() -> late.isDone()
                && is(latecomer, late.join(), "fulfilled")
                && is(taker, taking, "fulfilled")
                && is(leaver, leaving, "released"));
        System.out.printf(
                Locale.ROOT,
                "Outage: %s, %s: all served after %.1f s%n",
                server,
                fault,
                Duration.between(working, Instant.now()).toMillis() / 1e3);

        assertThat(leaver.held()).isEmpty();
        Map.of(taker, taking, latecomer, late.join()).forEach((user, path) -> {
            assertThat(each(user.outcome(path, "fulfilled"), "handle"))
                    .hasSize(3)
                    .hasSameElementsAs(user.held());
            eventually().until(() -> user.delete(path).status() == 202);
            user.awaitStatus(path, "released");
        });
    }

    /** With no key to look up, a command is queued while the database is away. */
    private static String submitDuring(Server away, Client user) {
        String[] key = away == Server.POSTGRES
                ? new String[0]
                : new String[] {"Idempotency-Key", UUID.randomUUID().toString()};
        return "/requests/"
                + eventually()
                        .atMost(Duration.ofMinutes(3))
                        .pollInterval(Duration.ofSeconds(1))
                        .until(
                                () -> user.post("/requests", "{" + MAIN_JOB + "}", key),
                                answer -> answer.status() != 503)
                        .expect(202)
                        .path("id")
                        .asText();
    }

    /** Even once the gateway has forgotten the login, and refuses changes. */
    private static void assertTheOwnerCanSeeWhy(Client owner, String path) {
        eventually().until(() -> owner.post("/plans", "{" + MAIN_JOB + "}").status() == 503);
        eventually()
                .untilAsserted(() -> assertThat(owner.get(path)
                                .expect(200)
                                .at("/waitingOn/message")
                                .asText())
                        .startsWith("Waiting for the Clearinghouse to answer. A call has failed: "));
        owner.withKey("WRONG").get(path).expect(503);
    }

    private static boolean is(Client user, String path, String status) {
        return user.get(path).json().path("status").asText().equals(status);
    }

    private static void awaitWhileProbing(Callable<Boolean> condition) {
        eventually()
                .atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> {
                    boolean holds = condition.call();
                    production.kinds("Deployment").forEach(OutageIT::assertItsProbesPass);
                    return holds;
                });
    }

    private static void assertItsProbesPass(JsonNode deployment) {
        for (String probe : List.of("livenessProbe", "readinessProbe")) {
            HttpResponse<String> answer = pods.get(
                    name(deployment),
                    container(deployment).at("/" + probe + "/httpGet/path").asText());
            assertThat(answer.statusCode())
                    .as("%s of %s: %s", probe, name(deployment), answer.body())
                    .isEqualTo(200);
        }
    }
}
