package org.selexor.fleet.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;

/** Decompresses a file's bytes and decodes them as text. */
final class Decoding {
    static final String TOO_LARGE = "it is larger than the limit of " + (Formats.MAX_BYTES >> 20) + " MB.";

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Decoding() {}

    static byte[] unpacked(InputStream source) throws IOException {
        byte[] bytes = all(source);
        if (startsWith(bytes, 0x1F, 0x8B)) {
            try {
                bytes = all(new GZIPInputStream(new ByteArrayInputStream(bytes)));
            } catch (ZipException | EOFException e) {
                throw new FleetFileException("its gzip data is damaged or cut short.");
            }
        }
        return bytes;
    }

    static String text(byte[] bytes, ReadWarnings notes) {
        String text = withoutStrayNuls(decode(bytes, notes), notes);
        // A DOS end-of-file mark is no part of the last row.
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    }

    private static String withoutStrayNuls(String text, ReadWarnings notes) {
        int first = text.indexOf(0);
        if (first < 0) {
            return text;
        }
        if (100
                        * text.chars()
                                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                                .count()
                > text.length()) {
            throw new FleetFileException("this is not a text file.");
        }
        notes.doubt("it has NUL characters, first on line " + lineAt(text, first) + ". They were left out.");
        return text.replace("\0", "");
    }

    private static long lineAt(String text, int index) {
        return 1 + text.chars().limit(index).filter(c -> c == '\n').count();
    }

    private static byte[] all(InputStream source) throws IOException {
        try (source) {
            byte[] bytes = source.readNBytes(Formats.MAX_BYTES + 1);
            if (bytes.length > Formats.MAX_BYTES) {
                throw new FleetFileException(TOO_LARGE);
            }
            return bytes;
        }
    }

    private static String decode(byte[] bytes, ReadWarnings notes) {
        Optional<Charset> marked = marked(bytes);
        try {
            return marked.orElse(UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, marked.orElse(UTF_8));
            long line = lineAt(lenient, Math.max(0, lenient.indexOf('\uFFFD')));
            if (marked.isPresent() && !marked.get().equals(UTF_8)) {
                throw new FleetFileException(
                        line, "", "this line is not in the encoding of the others. Save the file as UTF-8.");
            } else if (marked.isPresent() || isMostlyUtf8(lenient)) {
                notes.doubt("it mixes encodings. The bytes that are not UTF-8, first on line " + line
                        + ", were read as Windows-1252.");
                return mixed(bytes);
            }
            notes.add("It is not UTF-8 (line " + line + "), so it was read as Windows-1252.");
            return new String(bytes, WINDOWS);
        }
    }

    private static String mixed(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }

    /** Windows-1252 text can hold a valid UTF-8 sequence by chance, but seldom. */
    private static boolean isMostlyUtf8(String lenient) {
        return lenient.chars()
                        .filter(c -> c > 127)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                >= 0;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (startsWith(bytes, 0xFF, 0xFE)
                || (bytes.length > 3 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF)
                || (bytes.length > 3 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? Optional.of(UTF_8) : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
    }
}
