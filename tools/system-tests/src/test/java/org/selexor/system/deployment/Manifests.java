package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import org.selexor.system.harness.Cli;

/** An overlay, as {@code kubectl} renders it. */
record Manifests(List<JsonNode> all) {
    static Manifests of(String overlay) throws IOException {
        Cli.Result rendered = Cli.run(
                new ProcessBuilder(
                        Cli.needs("kubectl").toString(),
                        "kustomize",
                        Cli.CHECKOUT.resolve("k8s/overlays/" + overlay).toString()),
                "");
        assertThat(rendered.err()).isEmpty();
        return new Manifests(new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(rendered.out())
                .readAll());
    }

    static String name(JsonNode resource) {
        return resource.at("/metadata/name").asText();
    }

    static JsonNode container(JsonNode workload) {
        return workload.at("/spec/template/spec/containers/0");
    }

    List<JsonNode> kinds(String... kinds) {
        return all.stream()
                .filter(resource ->
                        List.of(kinds).contains(resource.path("kind").asText()))
                .toList();
    }

    JsonNode get(String kind, String name) {
        return kinds(kind).stream()
                .filter(resource -> name(resource).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind + " " + name));
    }
}
