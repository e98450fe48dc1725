package org.selexor.gateway.seattle;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.selexor.model.http.BadInput;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;

/** A part of an old client's message. Each accessor throws {@link BadInput}, naming {@code path}. */
record OldValue(String path, Value value) {
    static OldValue decode(byte[] body) {
        try {
            return new OldValue("body", Deserializer.decodeEitherWay(body));
        } catch (SeattleException e) {
            throw new BadInput("body", String.valueOf(e.getMessage()));
        }
    }

    Map<String, OldValue> entries() {
        if (!(value instanceof Value.Dict dict)) {
            throw new BadInput(path, "must be a dict.");
        }
        var entries = new LinkedHashMap<String, OldValue>();
        dict.entries().forEach((key, entry) -> {
            String name = new OldValue(path, key).text();
            entries.put(name, new OldValue(name, entry));
        });
        return entries;
    }

    /** The one entry of a dict such as {@code {action: argument}}. Its path is its key. */
    OldValue only() {
        if (entries().size() != 1) {
            throw new BadInput(path, "must have exactly one key.");
        }
        return entries().values().iterator().next();
    }

    Optional<OldValue> find(String name) {
        return Optional.ofNullable(entries().get(name));
    }

    OldValue get(String name) {
        return find(name).orElseThrow(() -> new BadInput(name, "is missing."));
    }

    List<OldValue> items() {
        if (!(value instanceof Value.Sequence sequence)) {
            throw new BadInput(path, "must be a list.");
        }
        return sequence.items().stream().map(item -> new OldValue(path, item)).toList();
    }

    /** The original web page sends what was typed as a string, and every other number as a float. */
    String text() {
        if (value instanceof Value.Str string) {
            return string.text();
        } else if (value instanceof Value.Int integer) {
            return integer.value().toString();
        } else if (value instanceof Value.Bool bool) {
            return String.valueOf(bool.value());
        } else if (value instanceof Value.Real real) {
            return Double.isFinite(real.value())
                    ? BigDecimal.valueOf(real.value()).stripTrailingZeros().toPlainString()
                    : String.valueOf(real.value()).toLowerCase(Locale.ROOT);
        }
        throw new BadInput(path, "must be text or a number.");
    }

    /** Writes maps, lists, strings, integers, and values that are in the format already. */
    static byte[] encode(Object reply) {
        return Serializer.encode(valueOf(reply));
    }

    private static Value valueOf(Object plain) {
        if (plain instanceof Value value) {
            return value;
        } else if (plain instanceof Map<?, ?> map) {
            var entries = new LinkedHashMap<Value, Value>();
            map.forEach((key, entry) -> entries.put(valueOf(key), valueOf(entry)));
            return new Value.Dict(entries);
        } else if (plain instanceof List<?> list) {
            return Value.Sequence.list(list.stream().map(OldValue::valueOf).toList());
        }
        return plain instanceof Integer number ? Value.Int.of(number) : ascii(plain.toString());
    }

    /**
     * Reduces text to ASCII. Python counts a string's bytes and the original web page its characters, and the two agree
     * only in ASCII.
     */
    static Value.Str ascii(String text) {
        return new Value.Str(Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\P{ASCII}", "?"));
    }
}
