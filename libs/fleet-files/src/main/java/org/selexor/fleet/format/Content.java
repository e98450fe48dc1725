package org.selexor.fleet.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.table.ReadWarnings;

/** A file's decompressed bytes, and its text, which is decoded on first use. */
final class Content {
    private static final int HEAD_LINES = 50;
    private static final int HEAD_LENGTH = 1 << 16;

    final byte[] bytes;
    private final ReadWarnings notes;
    private @Nullable String text;
    private @Nullable List<String> head;

    Content(byte[] bytes, ReadWarnings notes) {
        this.bytes = bytes;
        this.notes = notes;
    }

    String text() {
        if (text == null) {
            text = Decoding.text(bytes, notes);
        }
        return text;
    }

    /** The first lines that are neither blank nor comments. Formats are recognised by them. */
    List<String> head() {
        if (head == null) {
            head = new ArrayList<>();
            Iterator<String> lines = text().substring(0, Math.min(text().length(), HEAD_LENGTH))
                    .lines()
                    .iterator();
            while (lines.hasNext() && head.size() < HEAD_LINES) {
                String line = lines.next().stripTrailing();
                if (!line.isEmpty() && !line.stripLeading().startsWith("#")) {
                    head.add(line.substring(0, Math.min(line.length(), 500)));
                }
            }
        }
        return head;
    }

    String firstLine() {
        return head().isEmpty() ? "" : head().get(0);
    }

    boolean hasAt(int offset, String latin1) {
        byte[] mark = latin1.getBytes(ISO_8859_1);
        return bytes.length >= offset + mark.length
                && Arrays.equals(bytes, offset, offset + mark.length, mark, 0, mark.length);
    }
}
