package org.selexor.seattle.serialize;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import org.selexor.seattle.serialize.Value.Kind;
import org.selexor.seattle.serialize.Value.Sequence;

/** Writes the {@code serialize} format as Python does. */
public final class Serializer {
    private static final MathContext PYTHON_DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

    private Serializer() {}

    public static byte[] encode(Value value) {
        return write(value).getBytes(ISO_8859_1);
    }

    private static String write(Value value) {
        if (value instanceof Value.Bool bool) {
            return bool.value() ? "BT" : "BF";
        } else if (value instanceof Value.Int integer) {
            return "I" + integer.value();
        } else if (value instanceof Value.Real real) {
            return "F" + floatText(real.value());
        } else if (value instanceof Value.Str string) {
            return "S" + string.bytes();
        } else if (value instanceof Sequence sequence) {
            return sequence(sequence.kind(), sequence.items());
        } else if (value instanceof Value.Dict dict) {
            return "D" + item(sequence(Kind.LIST, dict.entries().keySet()))
                    + sequence(Kind.LIST, dict.entries().values());
        }
        return "N";
    }

    private static String sequence(Kind kind, Collection<Value> items) {
        return items.stream().map(value -> item(write(value))).collect(joining("", String.valueOf(kind.tag), "0:"));
    }

    private static String item(String encoded) {
        return encoded.length() + ":" + encoded;
    }

    private static String floatText(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        if (value == 0) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(PYTHON_DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent >= 11) {
            return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                    + String.format(Locale.ROOT, "e%+03d", exponent);
        }
        return rounded.toPlainString() + (rounded.scale() > 0 ? "" : ".0");
    }
}
