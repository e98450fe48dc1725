package org.selexor.catalog.address;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the smallest {@code .mmdb} there is: one record, for the addresses whose first bit is 0. */
final class Mmdb {
    private Mmdb() {}

    static Path write(Path file, int ipVersion, Map<String, ?> record) throws IOException {
        var bytes = new ByteArrayOutputStream();
        // One node of two 24-bit pointers: to the data just after the tree's 16 zero bytes, and to "nothing".
        bytes.writeBytes(new byte[] {0, 0, 17, 0, 0, 1});
        bytes.writeBytes(new byte[16]);
        value(record, bytes);
        bytes.writeBytes("\u00AB\u00CD\u00EFMaxMind.com".getBytes(ISO_8859_1));
        value(
                Map.of(
                        "binary_format_major_version",
                        (short) 2,
                        "binary_format_minor_version",
                        (short) 0,
                        "build_epoch",
                        1L,
                        "database_type",
                        "test",
                        "description",
                        Map.of(),
                        "ip_version",
                        (short) ipVersion,
                        "languages",
                        List.of(),
                        "node_count",
                        1,
                        "record_size",
                        (short) 24),
                bytes);
        return Files.write(file, bytes.toByteArray());
    }

    private static void value(Object value, ByteArrayOutputStream out) {
        if (value instanceof Map<?, ?> map) {
            head(7, map.size(), out);
            map.forEach((key, inner) -> {
                value(key, out);
                value(inner, out);
            });
        } else if (value instanceof List<?>) {
            head(11, 0, out);
        } else if (value instanceof String text) {
            bytes(2, text.getBytes(UTF_8), out);
        } else if (value instanceof Double number) {
            bytes(3, ByteBuffer.allocate(8).putDouble(number).array(), out);
        } else if (value instanceof Float number) {
            bytes(15, ByteBuffer.allocate(4).putFloat(number).array(), out);
        } else {
            bytes(
                    value instanceof Short ? 5 : value instanceof Integer ? 6 : 9,
                    BigInteger.valueOf(((Number) value).longValue()).toByteArray(),
                    out);
        }
    }

    private static void bytes(int type, byte[] content, ByteArrayOutputStream out) {
        head(type, content.length, out);
        out.writeBytes(content);
    }

    /** For sizes below 29. */
    private static void head(int type, int size, ByteArrayOutputStream out) {
        out.write((type > 7 ? 0 : type << 5) | size);
        if (type > 7) {
            out.write(type - 7);
        }
    }
}
