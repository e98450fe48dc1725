package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.system.deployment.Manifests.container;
import static org.selexor.system.deployment.Manifests.name;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.strimzi.api.kafka.model.kafka.KafkaSpec;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePoolSpec;
import io.strimzi.api.kafka.model.topic.KafkaTopicSpec;
import io.strimzi.api.kafka.model.user.KafkaUserSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.selexor.model.Json;
import org.selexor.system.harness.Cli;
import org.yaml.snakeyaml.Yaml;

class ManifestsIT {
    private static final Path TYPES = Cli.CHECKOUT.resolve("k8s/check");
    private static final Map<String, String> PACKAGES = Map.of(
            "postgresql.cnpg.io/v1",
            "@kubernetes-models/cloudnative-pg",
            "monitoring.coreos.com/v1",
            "@kubernetes-models/prometheus-operator");
    private static final Map<String, Class<?>> STRIMZI = Map.of(
            "Kafka", KafkaSpec.class,
            "KafkaNodePool", KafkaNodePoolSpec.class,
            "KafkaTopic", KafkaTopicSpec.class,
            "KafkaUser", KafkaUserSpec.class);

    private static Manifests demo;
    private static Manifests production;
    private static Manifests pool;

    @BeforeAll
    static void render() throws IOException {
        demo = Manifests.of("demo");
        production = Manifests.of("production");
        pool = Manifests.of("pool");
        Cli.Result installed = Cli.run(
                new ProcessBuilder("npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund")
                        .directory(TYPES.toFile()),
                "");
        assertThat(installed.exitCode()).as(installed.err()).isZero();
    }

    /** TypeScript's check of a literal finds unknown fields, missing ones, wrong types and bad enum values alike. */
    private static Cli.Result typeCheck(List<JsonNode> resources) throws IOException {
        Path source = Files.createDirectories(TYPES.resolve("target")).resolve("manifests.ts");
        Files.write(
                source,
                resources.stream()
                        .map(resource -> {
                            String version = resource.path("apiVersion").asText();
                            return "(%s) satisfies import('%s/%s/%4$s').I%4$s;"
                                    .formatted(
                                            resource.toPrettyString(),
                                            PACKAGES.getOrDefault(version, "kubernetes-models"),
                                            version,
                                            resource.path("kind").asText());
                        })
                        .toList());
        return Cli.run(
                new ProcessBuilder(
                        TYPES.resolve("node_modules/.bin/tsc").toString(),
                        "--noEmit",
                        "--strict",
                        "--skipLibCheck",
                        "--module",
                        "preserve",
                        source.toString()),
                "");
    }

    @Test
    void everyResourceFitsItsType() throws IOException {
        Cli.Result result = typeCheck(Stream.of(demo, production, pool)
                .flatMap(overlay -> overlay.all().stream())
                .distinct()
                .filter(resource -> !STRIMZI.containsKey(resource.path("kind").asText()))
                .toList());
        assertThat(result.exitCode()).as("%s", result).isZero();
    }

    @Test
    void thatCheckFindsAMisspeltFieldAndABadValue() throws IOException {
        JsonNode misspelt = production.get("Cluster", "catalog-db").deepCopy();
        misspelt.withObject("/spec/storage").put("sise", "1Gi");
        JsonNode badValue = production.get("Deployment", "web-gateway").deepCopy();
        ((ObjectNode) container(badValue)).put("imagePullPolicy", "Sometimes");
        assertThat(typeCheck(List.of(misspelt, badValue)).out()).contains("sise", "Sometimes");
    }

    @Test
    void strimzisResourcesFitItsModel() throws IOException {
        // The model keeps unknown fields aside, where they would go unnoticed.
        ObjectMapper strict = new ObjectMapper().setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
            @Override
            public Boolean hasAnySetter(Annotated member) {
                return false;
            }
        });
        List<JsonNode> resources = production.kinds(STRIMZI.keySet().toArray(String[]::new));
        assertThat(resources).hasSizeGreaterThan(10);
        for (JsonNode resource : resources) {
            strict.treeToValue(
                    resource.path("spec"), STRIMZI.get(resource.path("kind").asText()));
            assertThat(resource.at("/metadata/labels")
                            .path("strimzi.io/cluster")
                            .asText(name(resource)))
                    .isEqualTo("kafka");
        }
        assertThatThrownBy(() -> strict.readValue("{\"partitons\": 1}", STRIMZI.get("KafkaTopic")))
                .hasMessageContaining("partitons");
    }

    @Test
    void everyPodMeetsTheRestrictedProfileAndHasResources() {
        assertThat(Stream.of(demo, production)
                        .flatMap(overlay -> overlay.kinds("Deployment", "StatefulSet", "Job").stream()))
                .hasSize(12)
                .allSatisfy(workload -> {
                    JsonNode pod = workload.at("/spec/template/spec");
                    assertThat(pod.path("containers")).hasSize(1);
                    assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean())
                            .isTrue();
                    assertThat(pod.at("/securityContext/seccompProfile/type").asText())
                            .isEqualTo("RuntimeDefault");
                    assertThat(container(workload)
                                    .at("/securityContext/allowPrivilegeEscalation")
                                    .asBoolean(true))
                            .isFalse();
                    assertThat(container(workload)
                                    .at("/securityContext/capabilities/drop/0")
                                    .asText())
                            .isEqualTo("ALL");
                    assertThat(container(workload)
                                    .at("/resources/limits/memory")
                                    .asText())
                            .isNotEmpty();
                    assertThat(pod.findValues("hostPath")).isEmpty();
                });
    }

    @Test
    void productionHasNoSecretOfItsOwnAndEachServiceIsReplicated() {
        assertThat(production.kinds("Secret")).isEmpty();
        assertThat(production.kinds("ConfigMap").toString()).doesNotContainPattern("PASSWORD|TOKEN|SEALING");
        assertThat(production.kinds("Deployment")).hasSize(4).allSatisfy(deployment -> {
            assertThat(container(deployment).path("env"))
                    .noneMatch(variable -> variable.has("value")
                            && variable.path("name").asText().matches(".*(PASSWORD|TOKEN|SEALING).*"));
            assertThat(production
                            .get("HorizontalPodAutoscaler", name(deployment))
                            .at("/spec/minReplicas")
                            .asInt())
                    .isEqualTo(2);
            assertThat(production.get("PodDisruptionBudget", name(deployment)).at("/spec/selector"))
                    .isEqualTo(deployment.at("/spec/selector"));
            assertThat(production.get("Service", name(deployment)).at("/spec/selector"))
                    .isEqualTo(deployment.at("/spec/selector/matchLabels"));
        });
    }

    @Test
    void everyDatabaseReplicatesSynchronouslyOnTheVersionThatIsTested() {
        String major = container(demo.get("StatefulSet", "postgres"))
                .path("image")
                .asText()
                .replace("postgres:", "");
        assertThat(production.kinds("Cluster")).hasSize(3).allSatisfy(cluster -> {
            assertThat(cluster.at("/spec/imageName").asText()).contains("/postgresql:" + major + "-");
            // Besides the primary, one standby more than must answer, or the loss of one would stop every commit.
            assertThat(cluster.at("/spec/postgresql/synchronous/number").asInt())
                    .isBetween(1, cluster.at("/spec/instances").asInt() - 2);
        });
    }

    @Test
    void theMonitorAndTheAlertsHaveTheLabelByWhichPrometheusFindsThem() {
        assertThat(production.kinds("PodMonitor", "PrometheusRule"))
                .extracting(resource -> resource.at("/metadata/labels/release").asText())
                .containsExactly("kube-prometheus-stack", "kube-prometheus-stack");
    }

    /** A comma in unquoted YAML would begin another annotation, whose name Prometheus refuses. */
    @Test
    void anAlertHasItsSummaryAndNoOtherAnnotation() {
        assertThat(production.get("PrometheusRule", "selexor").findValues("annotations"))
                .isNotEmpty()
                .allMatch(annotations ->
                        annotations.size() == 1 && annotations.path("summary").isTextual());
    }

    /** So that what DeploymentIT shows of the demo holds for Compose too. */
    @Test
    void composeHasTheDemosImagesAndSettings() throws IOException {
        JsonNode compose = Json.MAPPER
                .valueToTree(new Yaml().load(Files.readString(Cli.CHECKOUT.resolve("deploy/compose.yaml"))))
                .path("services");
        var secrets = new Secrets(demo);
        for (JsonNode workload : demo.kinds("Deployment", "StatefulSet")) {
            JsonNode service = compose.path(name(workload));
            assertThat(service.path("image")).isEqualTo(container(workload).path("image"));
            assertThat(service.path("command")).isEqualTo(container(workload).path("args"));
            var environment = new HashMap<String, String>();
            for (JsonNode file : service.path("env_file")) {
                Files.readAllLines(Cli.CHECKOUT.resolve("deploy").resolve(file.asText())).stream()
                        .filter(line -> line.matches("\\w+=.*"))
                        .map(line -> line.split("=", 2))
                        .forEach(pair -> environment.put(pair[0], pair[1]));
            }
            service.path("environment").forEachEntry((key, value) -> environment.put(key, value.asText()));
            Map<String, String> expected = secrets.environmentOf(workload);
            expected.remove("PGDATA");
            assertThat(environment.entrySet()).as(name(workload)).containsAll(expected.entrySet());
        }
    }

    @Test
    void aPoolTakesItsFirstOperatorFromASecretAndNamesNoSeattleServer() throws IOException {
        JsonNode compose = Json.MAPPER
                .valueToTree(new Yaml().load(Files.readString(Cli.CHECKOUT.resolve("deploy/compose.pool.yaml"))))
                .path("services");

        assertThat(pool.kinds("Secret")).isEmpty();
        assertThat(pool.kinds("ConfigMap").toString())
                .contains("\"SELEXOR_POOL_ENABLED\":\"true\"")
                .doesNotContain("example.org");
        assertThat(container(pool.get("Deployment", "acquisition-service"))
                        .path("env")
                        .findValuesAsText("key"))
                .contains("SELEXOR_LEDGER_OPERATOR_KEY", "SELEXOR_SEALING_KEYS");
        assertThat(compose.has("simulator")).isFalse();
        assertThat(pool.kinds("Deployment")).hasSize(4).allSatisfy(deployment -> {
            assertThat(compose.path(name(deployment)).path("image"))
                    .isEqualTo(container(deployment).path("image"));
            assertThat(compose.path(name(deployment)).path("env_file").toString())
                    .contains("overlays/pool/settings.env");
        });
    }
}
