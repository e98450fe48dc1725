package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.deployment.Manifests.name;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Json;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.yaml.snakeyaml.Yaml;

/** The five images, built as Compose builds them but on a stand-in base. Kafka and PostgreSQL run outside them. */
@Timeout(900)
class ImagesIT {
    private static final String SIMULATOR = "simulator";

    private final Map<String, String> containers = new HashMap<>();
    private final JsonNode compose = Json.MAPPER
            .valueToTree(new Yaml().load(Files.readString(Cli.CHECKOUT.resolve("deploy/compose.yaml"))))
            .path("services");

    ImagesIT() throws IOException {}

    /** A tag such as 17-jre moves from one release of Ubuntu to the next. */
    @Test
    void theBaseNamesItsJavaAndItsSystem() {
        assertThat(Cli.CHECKOUT.resolve("deploy/Dockerfile"))
                .content()
                .containsPattern("(?m)^ARG BASE=eclipse-temurin:17\\.[\\d._]+-jre-[a-z]+$");
    }

    @Test
    void theImagesRunTheMainJobAsTheirOwnUser() throws Exception {
        Manifests demo = Manifests.of("demo");
        List<String> services =
                demo.kinds("Deployment").stream().map(Manifests::name).toList();
        try (var buildah = new Buildah();
                var pods = new Pods()) {
            var servers = new Servers(pods, demo);
            servers.startKafka(settings -> {});
            String base = buildah.standInBase();
            for (String name :
                    Stream.concat(Stream.of(SIMULATOR), services.stream()).toList()) {
                buildah.build(compose.path(name), base);
                containers.put(
                        name, buildah.from(compose.path(name).path("image").asText()));
            }
            servers.startPostgres(Optional.empty());
            for (String statement : Files.readAllLines(Cli.CHECKOUT.resolve("k8s/overlays/demo/databases.sql"))) {
                servers.sql("postgres", statement);
            }
            try {
                startSimulator(buildah, pods);
                for (JsonNode deployment : demo.kinds("Deployment")) {
                    startService(buildah, pods, name(deployment), new Secrets(demo).environmentOf(deployment));
                }
                services.forEach(name ->
                        pods.await(() -> pods.get(name, "/q/health/ready").statusCode() == 200));

                runTheMainJob(servers.user(0));
                assertThat(containers.values())
                        .hasSize(5)
                        .allSatisfy(container -> assertThat(read(buildah, pods, container, "/proc/self/status"))
                                .containsPattern("Uid:\\s+10001\\s"));
            } finally {
                buildah.killContainers();
            }
        }
    }

    /** Also runs the image's other job, which makes the topics, and fetches the logins as the docs say. */
    private void startSimulator(Buildah buildah, Pods pods) throws IOException {
        String container = containers.get(SIMULATOR);
        Stream<String> arguments = words(compose.at("/simulator/command")).map(argument -> {
            String[] pair = argument.split("=", 2);
            return pair[0] + "="
                    + (pair[0].endsWith("-port") ? pods.open(SIMULATOR + ":" + pair[1]) : pods.onLoopback(pair[1]));
        });
        start(buildah, pods, SIMULATOR, new HashMap<>(), arguments);
        Buildah.output(buildah.run(
                container,
                Map.of(),
                words(compose.at("/topics/entrypoint"))
                        .map(word -> word.replace("kafka:9092", pods.onLoopback("kafka:9092")))
                        .toList()));
        Path logins = Files.createDirectories(pods.folder.resolve("data")).resolve("simulator.json");
        Files.writeString(logins, read(buildah, pods, container, "/data/simulator.json"));
    }

    /** Waits for the file to be there. Buildah can also lose the output of a program that ends at once. */
    private static String read(Buildah buildah, Pods pods, String container, String file) {
        var content = new AtomicReference<String>();
        pods.await(() -> {
            Cli.Result cat = Cli.run(new ProcessBuilder(buildah.run(container, Map.of(), List.of("cat", file))), "");
            content.set(cat.out());
            return cat.exitCode() == 0 && !cat.out().isEmpty();
        });
        return content.get();
    }

    private void startService(Buildah buildah, Pods pods, String name, Map<String, String> environment)
            throws IOException {
        environment.replaceAll((key, value) -> pods.onLoopback(value));
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(pods.open(name + ":8080")));
        environment.put("SELEXOR_RULES_BUDGET", "20s");
        start(buildah, pods, name, environment, Stream.of());
    }

    private void start(
            Buildah buildah, Pods pods, String name, Map<String, String> environment, Stream<String> arguments)
            throws IOException {
        String container = containers.get(name);
        // There is no memory limit here from which a JVM could size itself, and the processors are shared.
        environment.put("JAVA_TOOL_OPTIONS", "-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        pods.start(
                name,
                buildah.run(
                        container,
                        environment,
                        Stream.concat(buildah.entrypoint(container).stream(), arguments)
                                .toList()),
                System.getenv());
    }

    private static void runTheMainJob(Client user) {
        eventually().until(() -> user.plan(Client.MAIN_JOB).path("outcome").asText(), "found"::equals);
        JsonNode request = user.outcome(user.submit(Client.MAIN_JOB), "fulfilled");
        Client.assertIsMainJob(request);
        assertThat(user.held()).hasSameElementsAs(each(request, "handle"));
    }

    private static Stream<String> words(JsonNode list) {
        return list.valueStream().map(JsonNode::asText);
    }
}
