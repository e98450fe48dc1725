package org.selexor.seattle.serialize;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** A value in Seattle's {@code serialize} format. */
public sealed interface Value {

    enum None implements Value {
        NONE
    }

    record Bool(boolean value) implements Value {}

    record Int(BigInteger value) implements Value {
        public static Int of(long value) {
            return new Int(BigInteger.valueOf(value));
        }
    }

    record Real(double value) implements Value {}

    /** A string of bytes with no declared character set. Each char of {@code bytes} holds one byte. */
    record Str(String bytes) implements Value {
        public static Str of(String text) {
            return new Str(new String(text.getBytes(UTF_8), ISO_8859_1));
        }

        /** The bytes read as UTF-8. */
        public String text() {
            return new String(bytes.getBytes(ISO_8859_1), UTF_8);
        }
    }

    record Sequence(Kind kind, List<Value> items) implements Value {
        public Sequence {
            items = List.copyOf(items);
        }

        public static Sequence tuple(Value... items) {
            return new Sequence(Kind.TUPLE, List.of(items));
        }

        public static Sequence list(Collection<? extends Value> items) {
            return new Sequence(Kind.LIST, List.copyOf(items));
        }
    }

    record Dict(Map<Value, Value> entries) implements Value {}

    enum Kind {
        LIST('L'),
        TUPLE('T'),
        SET('s'),
        FROZEN_SET('f');

        final char tag;

        Kind(char tag) {
            this.tag = tag;
        }
    }
}
