package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** From a file's bytes to its text. */
final class Decoding {
    private static final String TOO_LARGE = "it is larger than the limit of " + (FleetFile.MAX_BYTES >> 20) + " MB.";

    private Decoding() {}

    static String read(Path file, List<String> notes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Mistake("this is a folder.");
        }
        if (Files.size(file) > FleetFile.MAX_BYTES) {
            throw new Mistake(TOO_LARGE);
        }
        byte[] bytes = all(Files.newInputStream(file));
        if (startsWith(bytes, 0x1F, 0x8B)) {
            try {
                bytes = all(new GZIPInputStream(new ByteArrayInputStream(bytes)));
            } catch (ZipException | EOFException e) {
                throw new Mistake("its gzip data is damaged or cut short.");
            }
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Mistake("this is a workbook or a zip file. Save the list as CSV.");
        }
        if (startsWith(bytes, 'B', 'Z', 'h', '9', '1') || startsWith(bytes, 0xFD, '7', 'z', 'X', 'Z')) {
            throw new Mistake("it is packed with bzip2 or xz. Unpack it first.");
        }
        String text = decode(bytes, notes);
        if (text.indexOf(0) >= 0) {
            throw new Mistake("this is not a text file.");
        }
        // A DOS end-of-file mark is no part of the last row.
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    }

    private static byte[] all(InputStream source) throws IOException {
        try (source) {
            byte[] bytes = source.readNBytes(FleetFile.MAX_BYTES + 1);
            if (bytes.length > FleetFile.MAX_BYTES) {
                throw new Mistake(TOO_LARGE);
            }
            return bytes;
        }
    }

    private static String decode(byte[] bytes, List<String> notes) {
        Optional<Charset> marked = marked(bytes);
        try {
            return marked.orElse(UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, marked.orElse(UTF_8));
            long line = 1
                    + lenient.substring(0, Math.max(0, lenient.indexOf('\uFFFD')))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            if (marked.isPresent() || isMostlyUtf8(lenient)) {
                throw new Mistake(line, "", "this line is not in the encoding of the others. Save the file as UTF-8.");
            }
            notes.add("It is not UTF-8 (line " + line + "), so it was read as Windows-1252.");
            return new String(bytes, Charset.forName("windows-1252"));
        }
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
