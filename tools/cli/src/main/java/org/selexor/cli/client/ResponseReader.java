package org.selexor.cli.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.http.Page;

/** Parses a gateway's responses. The gateway may be of a later release, and send enum values unknown to this one. */
final class ResponseReader {
    private static final int MAX_REMEMBERED = 200_000;

    private final Set<String> unknown = ConcurrentHashMap.newKeySet();
    private final ObjectReader reader = Json.MAPPER.reader().withHandler(new DeserializationProblemHandler() {
        @Override
        public @Nullable Object handleWeirdStringValue(
                DeserializationContext context, Class<?> type, String value, String problem) {
            if (!type.isEnum()) {
                return NOT_HANDLED;
            }
            unknown.add(value);
            return null;
        }
    });

    /** The original JSON of each response. It is kept only once an unknown enum value has been seen. */
    private final Map<Object, JsonNode> sent = Collections.synchronizedMap(new IdentityHashMap<>());

    /** An unknown enum value is read as null. */
    <T> T read(JsonNode json, Class<T> type) throws JsonProcessingException {
        T answer = reader.treeToValue(json, type);
        if (!unknown.isEmpty() && sent.size() < MAX_REMEMBERED) {
            sent.put(answer, json);
        }
        return answer;
    }

    /** The response as the gateway sent it, unknown enum values included, for printing as JSON. */
    Object asSent(Object answer) {
        if (answer instanceof Page<?> page) {
            return new Page<>(page.items().stream().map(this::asSent).toList(), page.total(), page.next());
        }
        return requireNonNullElse(sent.get(answer), answer);
    }
}
