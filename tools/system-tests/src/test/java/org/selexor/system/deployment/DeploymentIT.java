package org.selexor.system.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.deployment.Manifests.container;
import static org.selexor.system.deployment.Manifests.name;
import static org.selexor.system.deployment.Servers.TOKEN;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Json;
import org.selexor.system.harness.Client;

/** The packaged services, with the environment, the mounts and the probes that the manifests give them. */
@Timeout(600)
class DeploymentIT {

    private static final String TRACE = "0af7651916cd43dd8448eb211c80319c";

    static void startServices(Manifests overlay, Pods pods, Secrets secrets, Map<String, String> filledIn)
            throws IOException {
        pods.await(() -> Files.exists(pods.folder.resolve("data/simulator.json")));
        for (JsonNode deployment : overlay.kinds("Deployment")) {
            pods.startService(deployment, secrets, filledIn);
        }
        for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            for (JsonNode deployment : overlay.kinds("Deployment")) {
                pods.await(() -> pods.get(
                                        name(deployment),
                                        container(deployment)
                                                .at("/" + probe + "/httpGet/path")
                                                .asText())
                                .statusCode()
                        == 200);
                pods.await(() -> pods.log(name(deployment)).contains("Profile prod activated"));
            }
        }
    }

    static String runTheMainJob(Client user, String... headers) {
        // The services are ready before the first pass has ended.
        eventually()
                .until(() -> user.plan("'text': '50 vessels in the US'")
                        .path("outcome")
                        .asText()
                        .equals("found"));
        String path = "/requests/"
                + user.post("/requests", "{" + Client.MAIN_JOB + "}", headers)
                        .expect(202)
                        .path("id")
                        .asText();
        JsonNode request = user.outcome(path, "fulfilled");
        Client.assertIsMainJob(request);
        assertThat(user.held()).hasSameElementsAs(each(request, "handle"));
        user.awaitVesselState(each(request, "id").get(0), "taken");
        return request.path("id").asText();
    }

    @Test
    void productionServesOverTlsWithItsAclsAndCanBeWatchedAndDrained() throws Exception {
        Manifests production = Manifests.of("production");
        Manifests demo = Manifests.of("demo");
        var exports = new CopyOnWriteArrayList<String>();
        HttpServer collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        collector.createContext("/v1/traces", call -> {
            exports.add(HexFormat.of().formatHex(call.getRequestBody().readAllBytes()));
            call.sendResponseHeaders(200, -1);
            call.close();
        });
        collector.start();
        try (var pods = new Pods()) {
            var servers = new Servers(pods, demo);
            servers.startSimulator();
            Secrets secrets = servers.startAsOperatorsWould(production);
            Map<String, String> filledIn = servers.testbedSettings();
            filledIn.putAll(Map.of(
                    "QUARKUS_OTEL_SDK_DISABLED",
                    "false",
                    "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL",
                    "http/protobuf",
                    "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT",
                    "http://127.0.0.1:" + collector.getAddress().getPort()));
            startServices(production, pods, secrets, filledIn);

            String id = runTheMainJob(servers.user(0), "traceparent", "00-" + TRACE + "-b7ad6b7169203331-01");

            for (String service :
                    List.of("web-gateway", "request-service", "acquisition-service", "vessel-catalog-service")) {
                String hex = HexFormat.of().formatHex(service.getBytes(UTF_8));
                eventually()
                        .alias("the trace reaches " + service)
                        .until(() -> exports.stream()
                                .anyMatch(export -> export.contains(TRACE)
                                        && export.substring(0, Math.min(export.length(), 2000))
                                                .contains(hex)));
            }
            assertThat(pods.log("request-service")
                            .lines()
                            .filter(line -> line.contains(id))
                            .map(line -> Json.read(line, JsonNode.class)
                                    .at("/mdc/requestId")
                                    .asText()))
                    .isNotEmpty()
                    .containsOnly(id);
            assertEveryAlertHasItsMetrics(production, pods);
            assertAJobAndAStreamAreDrained(servers);
        } finally {
            collector.stop(0);
        }
    }

    private static void assertEveryAlertHasItsMetrics(Manifests production, Pods pods) {
        String path = production
                .get("PodMonitor", "selexor")
                .at("/spec/podMetricsEndpoints/0/path")
                .asText();
        assertThat(pods.get("web-gateway", path).statusCode()).isEqualTo(401);
        assertThat(pods.get("request-service", "/users/demo/requests", "Authorization", "Bearer " + TOKEN + "metrics")
                        .statusCode())
                .isEqualTo(403);
        List<String> used = Pattern.compile("selexor_\\w+")
                .matcher(production.get("PrometheusRule", "selexor").toString())
                .results()
                .map(MatchResult::group)
                .toList();
        eventually().untilAsserted(() -> {
            String scraped = production.kinds("Deployment").stream()
                    .map(deployment -> pods.get(name(deployment), path, "Authorization", "Bearer " + TOKEN + "metrics")
                            .body())
                    .collect(Collectors.joining());
            assertThat(used)
                    .isNotEmpty()
                    .allSatisfy(metric -> assertThat(scraped).containsPattern("(?m)^" + metric + "(\\{.*})? \\d"));
            assertThat(scraped).contains("selexor_requests_total{status=\"fulfilled\"} 1.0");
        });
    }

    private static void assertAJobAndAStreamAreDrained(Servers servers) throws Exception {
        Client user = servers.user(1);
        // The call outlasts the 5 s for which a service that is told to stop goes on as before.
        servers.control("set", "latency", "9s");
        servers.control("order_mishap", "user1", "acquire_specific_vessels", "hold");
        String path = user.submit(Client.MAIN_JOB);
        eventually().until(() -> (Boolean) servers.control("is_holding", "user1"));
        servers.control("let_go", "user1");
        servers.pods().stop("acquisition-service");
        assertThat(each(user.outcome(path, "fulfilled"), "handle")).hasSize(3).hasSameElementsAs(user.held());

        Iterator<JsonNode> stream = user.events(path).iterator();
        assertThat(stream.next().path("status").asText()).isEqualTo("fulfilled");
        servers.pods().stop("web-gateway");
        // A stream that was cut off, and not ended, would throw here.
        assertThat(stream.hasNext()).isFalse();
    }
}
