package org.selexor.seattle.serialize;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.serialize.Value.Kind;
import org.selexor.seattle.serialize.Value.Sequence;

/** Reads the {@code serialize} format from a peer that is not trusted. */
public final class Deserializer {
    private static final int MAX_DEPTH = 32;
    // Parsing a BigInteger takes quadratic time. A 8192-bit key has 2,467 digits.
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,4096}");
    private static final Pattern REAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)(e[-+]?\\d++)?");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,9}):");

    private final String input;

    private final Function<String, Value.Str> strings;

    private Deserializer(String input, Function<String, Value.Str> strings) {
        this.input = input;
        this.strings = strings;
    }

    /** Throws {@link SeattleException} unless the bytes are exactly one value. */
    public static Value decode(byte[] bytes) {
        return new Deserializer(new String(bytes, ISO_8859_1), Value.Str::new).value(new Span(0, bytes.length), 0);
    }

    /** Also reads what a browser writes: UTF-8, with lengths that count JavaScript's characters and not bytes. */
    public static Value decodeEitherWay(byte[] bytes) {
        try {
            return decode(bytes);
        } catch (SeattleException notByBytes) {
            String text = new String(bytes, UTF_8);
            return new Deserializer(text, Value.Str::of).value(new Span(0, text.length()), 0);
        }
    }

    private record Span(int from, int to) {}

    private Value value(Span span, int depth) {
        if (span.from == span.to) {
            throw malformed(span, "a value is missing");
        }
        if (depth > MAX_DEPTH) {
            throw malformed(span, "nested more than " + MAX_DEPTH + " deep");
        }
        char tag = input.charAt(span.from);
        var body = new Span(span.from + 1, span.to);
        for (Kind kind : Kind.values()) {
            if (kind.tag == tag) {
                return new Sequence(kind, items(body, depth));
            }
        }
        return tag == 'D' ? dict(body, depth) : scalar(tag, input.substring(body.from, body.to), span);
    }

    private Value scalar(char tag, String text, Span span) {
        if (tag == 'S') {
            return strings.apply(text);
        } else if (tag == 'N' && text.isEmpty()) {
            return Value.None.NONE;
        } else if (tag == 'B' && (text.equals("T") || text.equals("F"))) {
            return new Value.Bool(text.equals("T"));
        } else if (tag == 'I' && INTEGER.matcher(text).matches()) {
            return new Value.Int(new BigInteger(text));
        } else if (tag == 'F') {
            return new Value.Real(real(text.toLowerCase(Locale.ROOT), span));
        }
        throw malformed(span, "not a value");
    }

    private static double real(String text, Span span) {
        return switch (text) {
            case "inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> {
                if (!REAL.matcher(text).matches()) {
                    throw malformed(span, "not a number");
                }
                yield Double.parseDouble(text);
            }
        };
    }

    private List<Value> items(Span body, int depth) {
        var items = new ArrayList<Value>();
        Span item = firstItem(body);
        while (item.from < item.to) {
            items.add(value(item, depth + 1));
            item = firstItem(new Span(item.to, body.to));
        }
        if (item.to != body.to) {
            throw malformed(item, "bytes follow the end of a sequence");
        }
        return items;
    }

    private Value dict(Span body, int depth) {
        Span keySpan = firstItem(body);
        if (value(keySpan, depth + 1) instanceof Sequence keys
                && value(new Span(keySpan.to, body.to), depth + 1) instanceof Sequence values
                && keys.items().size() == values.items().size()) {
            var entries = new LinkedHashMap<Value, Value>();
            for (int i = 0; i < keys.items().size(); i++) {
                entries.put(keys.items().get(i), values.items().get(i));
            }
            return new Value.Dict(Collections.unmodifiableMap(entries));
        }
        throw malformed(body, "a dict needs as many values as keys");
    }

    private Span firstItem(Span within) {
        Matcher length = LENGTH.matcher(input).region(within.from, within.to);
        if (!length.lookingAt()) {
            throw malformed(within, "a length is missing");
        }
        int size = Integer.parseInt(length.group(1));
        if (size > within.to - length.end()) {
            throw malformed(within, "an item is cut short");
        }
        return new Span(length.end(), length.end() + size);
    }

    private static SeattleException malformed(Span where, String problem) {
        return new SeattleException("Bad serialize data at byte " + where.from + ": " + problem);
    }
}
