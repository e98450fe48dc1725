package org.selexor.system.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** The Secrets of a namespace, and the environment that a kubelet would make with them. */
final class Secrets {
    private final Manifests manifests;
    private final Map<String, Map<String, byte[]>> byName = new HashMap<>();

    Secrets(Manifests manifests) {
        this.manifests = manifests;
        manifests
                .kinds("Secret")
                .forEach(secret -> secret.path("data")
                        .forEachEntry((key, value) -> put(
                                Manifests.name(secret),
                                key,
                                Base64.getMimeDecoder().decode(value.asText()))));
    }

    void put(String secret, String key, byte[] value) {
        byName.computeIfAbsent(secret, name -> new HashMap<>()).put(key, value);
    }

    void put(String secret, String key, String value) {
        put(secret, key, value.getBytes(UTF_8));
    }

    Map<String, byte[]> get(String secret) {
        assertThat(byName).containsKey(secret);
        return byName.get(secret);
    }

    Map<String, String> environmentOf(JsonNode workload) {
        var environment = new HashMap<String, String>();
        for (JsonNode source : Manifests.container(workload).path("envFrom")) {
            manifests
                    .get("ConfigMap", source.at("/configMapRef/name").asText())
                    .path("data")
                    .forEachEntry((key, value) -> environment.put(key, value.asText()));
        }
        for (JsonNode variable : Manifests.container(workload).path("env")) {
            JsonNode reference = variable.at("/valueFrom/secretKeyRef");
            environment.put(
                    variable.path("name").asText(),
                    variable.has("value")
                            ? variable.path("value").asText()
                            : new String(
                                    get(reference.path("name").asText())
                                            .get(reference.path("key").asText()),
                                    UTF_8));
        }
        return environment;
    }
}
