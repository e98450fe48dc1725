package org.selexor.catalog.address;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Lists;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.typing.TypeGuess;
import org.selexor.model.Json;

/**
 * Further facts about nodes: a JSON object with the attributes of each address. Two more keys are optional: "labels",
 * by address, and "types", by attribute. A type that is not given is inferred from all the values.
 */
record AttributesFile(Map<String, Map<String, String>> byHost, Map<String, String> labels, Map<String, String> types) {
    static final AttributesFile NONE = new AttributesFile(Map.of(), Map.of(), Map.of());

    static AttributesFile read(Path file) {
        Map<String, Map<String, Object>> sections;
        try {
            sections = Json.MAPPER.readValue(file.toFile(), new TypeReference<>() {});
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read attributes from " + file + ": " + e.getMessage(), e);
        }
        var byHost = new HashMap<String, Map<String, String>>();
        sections.forEach((host, values) -> {
            Map<String, String> own = byHost.computeIfAbsent(host, added -> new TreeMap<>());
            values.forEach((name, value) -> own.put(
                    new Attribute(name).name(),
                    value instanceof List<?> items
                            ? Lists.join(items.stream().map(String::valueOf).toList())
                            : String.valueOf(value)));
        });
        Map<String, String> labels = requireNonNullElse(byHost.remove("labels"), Map.of());
        Map<String, String> stated = requireNonNullElse(byHost.remove("types"), Map.of());
        var counts = new TreeMap<String, Map<String, Integer>>();
        byHost.values()
                .forEach(own -> own.forEach((name, value) ->
                        counts.computeIfAbsent(name, added -> new HashMap<>()).merge(value, 1, Integer::sum)));
        var types = new TreeMap<String, String>();
        counts.forEach((name, values) -> {
            values.remove("");
            AttributeType type = stated.containsKey(name)
                    ? AttributeType.parse(stated.get(name))
                            .orElseThrow(() -> new IllegalArgumentException(
                                    file + ": \"" + stated.get(name) + "\" is not a type."))
                    : TypeGuess.of(name, values);
            if (!type.equals(AttributeType.TEXT) || !type.equals(AttributeType.untyped(name))) {
                types.put(name, type.toString());
            }
        });
        return new AttributesFile(byHost, labels, types);
    }

    Map<String, String> typesOf(Set<String> attributes) {
        var own = new TreeMap<>(types);
        own.keySet().retainAll(attributes);
        return own;
    }
}
