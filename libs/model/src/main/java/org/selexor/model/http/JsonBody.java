package org.selexor.model.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.selexor.model.Json;

/**
 * The small JSON object that a route takes. Each method throws {@link BadInput} for a bad value, and the constructor
 * throws it for an unknown field.
 */
public final class JsonBody {
    private final JsonNode fields;

    public JsonBody(byte[] json, String... known) {
        try {
            fields = json.length == 0 ? Json.MAPPER.createObjectNode() : Json.MAPPER.readTree(json);
        } catch (IOException e) {
            throw new BadInput("body", "is not valid JSON.");
        }
        String usage = "Use " + String.join(", ", known) + ".";
        if (!fields.isObject()) {
            throw new BadInput("body", "must be a JSON object. " + usage);
        }
        fields.fieldNames().forEachRemaining(name -> {
            if (!List.of(known).contains(name)) {
                throw new BadInput(name, "there is no such field. " + usage);
            }
        });
    }

    /** A text field, stripped, with no control characters but line breaks and tabs. Blank text counts as absent. */
    public Optional<String> text(String name, int maxLength) {
        return field(
                        name,
                        value -> value.isTextual() && value.asText().length() <= maxLength,
                        "text of at most " + maxLength + " characters")
                .map(value ->
                        value.asText().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "").strip())
                .filter(text -> !text.isEmpty());
    }

    public String requiredText(String name, int maxLength) {
        return text(name, maxLength).orElseThrow(() -> missing(name));
    }

    public Optional<Boolean> flag(String name) {
        return field(name, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
    }

    public Optional<Integer> count(String name) {
        return field(name, value -> value.isInt() && value.asInt() >= 0, "a whole number, 0 or more")
                .map(JsonNode::asInt);
    }

    public Duration requiredDuration(String name) {
        String expected = "must be an ISO 8601 duration of at least a second, such as PT1H.";
        try {
            Duration time = Duration.parse(requiredText(name, 32));
            if (time.toSeconds() < 1) {
                throw new BadInput(name, expected);
            }
            return time;
        } catch (DateTimeParseException e) {
            throw new BadInput(name, expected);
        }
    }

    public static BadInput missing(String name) {
        return new BadInput(name, "is needed.");
    }

    private Optional<JsonNode> field(String name, Predicate<JsonNode> fits, String expected) {
        Optional<JsonNode> value = Optional.ofNullable(fields.get(name)).filter(given -> !given.isNull());
        if (value.isPresent() && !fits.test(value.get())) {
            throw new BadInput(name, "must be " + expected + ".");
        }
        return value;
    }
}
