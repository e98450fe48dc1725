package org.selexor.engine.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Names;
import org.selexor.engine.search.Limits;
import org.selexor.model.http.BadInput;

/** A node of a JSON document, with its path. Every error about the node names that path. */
record Field(String path, JsonNode node) {

    Field get(String name) {
        return new Field(path.isEmpty() ? name : path + "." + name, node.path(name));
    }

    boolean isGiven() {
        return !node.isMissingNode() && !node.isNull();
    }

    List<String> names() {
        expect(node.isObject(), "an object");
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    void allowOnly(List<String> allowed) {
        for (String name : names()) {
            if (!allowed.contains(name)) {
                throw get(name).problem("there is no such field." + Names.hint(name, allowed));
            }
        }
    }

    List<Field> items() {
        expect(node.isArray(), "a list");
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Field(path + "[" + i + "]", node.get(i)))
                .toList();
    }

    /** A string, number or boolean as text. */
    String text() {
        expect(isGiven() && node.isValueNode(), "text or a number");
        String text = node.asText();
        if (text.length() > Limits.PARAMETER_LENGTH) {
            throw problem("is longer than " + Limits.PARAMETER_LENGTH + " characters.");
        }
        if (text.codePoints()
                .anyMatch(c -> (Character.isISOControl(c) && !Character.isWhitespace(c))
                        || Character.getType(c) == Character.SURROGATE)) {
            throw problem("has a character that is not text.");
        }
        return text;
    }

    /** Like {@link #text}, but a list is joined with commas. */
    String textOrList() {
        return node.isArray()
                ? new Field(
                                path,
                                TextNode.valueOf(Lists.join(
                                        items().stream().map(Field::text).toList())))
                        .text()
                : text();
    }

    long wholeNumber() {
        expect(node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
        return node.longValue();
    }

    /** An ISO 8601 duration, in weeks or smaller units: months and years have no fixed length. */
    Duration duration() {
        String text = text().strip();
        try {
            return text.matches("(?i)P\\d+W")
                    ? Duration.parse(text.replaceFirst(".$", "D")).multipliedBy(7)
                    : Duration.parse(text);
        } catch (DateTimeParseException | ArithmeticException e) {
            throw problem("must be an ISO 8601 duration such as PT30M, PT12H or P2D.");
        }
    }

    ZoneId zone() {
        try {
            return ZoneId.of(text().strip());
        } catch (DateTimeException e) {
            throw problem("must be a time zone such as Europe/Berlin, UTC or +01:00.");
        }
    }

    /** The field as a boolean, or false if it is not given. */
    boolean flag() {
        expect(!isGiven() || node.isBoolean(), "true or false");
        return node.asBoolean();
    }

    BadInput problem(String problem) {
        return new BadInput(path.isEmpty() ? "body" : path, problem);
    }

    private void expect(boolean met, String what) {
        if (!met) {
            throw problem(isGiven() ? "must be " + what + "." : "is missing; it must be " + what + ".");
        }
    }
}
