package org.selexor.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.selexor.model.Json;

/** The documents in {@code api/}. Here a field that they do not describe is a fault, though for a client it is none. */
public final class Contract {
    public static final Path FOLDER = Cli.CHECKOUT.resolve("api");
    public static final JsonNode OPENAPI = read("openapi.yaml");

    private static final String BASE = "contract:/";
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemas(address -> address.startsWith(BASE)
                    ? closed(read(address.substring(BASE.length()))).toString()
                    : null));
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private Contract() {}

    public static JsonNode read(String file) {
        try {
            return (file.endsWith(".yaml") ? new YAMLMapper() : Json.MAPPER)
                    .readTree(FOLDER.resolve(file).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode closed(JsonNode schema) {
        schema.forEach(Contract::closed);
        if (schema.has("properties") && schema instanceof ObjectNode object) {
            object.put("additionalProperties", false);
        }
        return schema;
    }

    /** {@code schema} is a {@code $ref} as the documents have it. */
    public static List<String> violations(String schema, JsonNode value) {
        return SCHEMAS
                .computeIfAbsent(schema, ref -> REGISTRY.getSchema(SchemaLocation.of(BASE + ref)))
                .validate(value)
                .stream()
                .map(String::valueOf)
                .toList();
    }

    /** Such as "GET /requests/{id}". */
    public static List<String> routes() {
        return OPENAPI.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
    }

    public static boolean fits(String template, String call) {
        return call.matches(template.replaceAll("\\{\\w+}", "[^/]+"));
    }

    /** Every answer that any system test gets passes through here. */
    static void checkAnswer(String method, String path, Client.Answer answer) {
        if (!path.startsWith("/api/v1/") || answer.json().isMissingNode()) {
            return;
        }
        String response = "#/components/responses/Problem";
        if (answer.status() < 400) {
            String call = method + " " + path.substring("/api/v1".length());
            String route = routes().stream()
                    .filter(template -> fits(template, call))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(call + " is not described"));
            response = OPENAPI.path("paths")
                    .path(route.split(" ", -1)[1])
                    .path(method.toLowerCase(Locale.ROOT))
                    .at("/responses/" + answer.status() + "/$ref")
                    .asText();
            assertThat(response).as("status %d of %s", answer.status(), route).isNotEmpty();
        }
        String type = answer.headers().firstValue("Content-Type").orElse("").split(";", -1)[0];
        String schema = OPENAPI.at(response.substring(1))
                .path("content")
                .path(type)
                .at("/schema/$ref")
                .asText();
        assertThat(schema).as("%s for %s", type, path).isNotEmpty();
        assertThat(violations(schema, answer.json()))
                .as("%s %s gave %s", method, path, answer.json())
                .isEmpty();
    }
}
