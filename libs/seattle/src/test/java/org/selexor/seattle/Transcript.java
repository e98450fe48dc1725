package org.selexor.seattle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** One exchange recorded from a real Seattle server. */
public record Transcript(String name) {

    /** The names of a server's recordings, in the order in which they were made. */
    public static List<String> names(String server) {
        return table("index.tsv").stream()
                .map(row -> row.get(0))
                .filter(name -> name.startsWith(server + "/"))
                .toList();
    }

    /** One of the made-up keys, such as the "api key" of "alice". */
    public static String cast(String who, String field) {
        return table("cast.tsv").stream()
                .filter(row -> row.get(0).equals(who) && row.get(1).startsWith(field))
                .findFirst()
                .orElseThrow()
                .get(2);
    }

    public static List<List<String>> table(String file) {
        return new String(read(file), UTF_8)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split("\t")))
                .toList();
    }

    public byte[] request() {
        return read(name + ".request");
    }

    public byte[] response() {
        return read(name + ".response");
    }

    public static byte[] httpBody(byte[] message) {
        return Arrays.copyOfRange(message, new String(message, ISO_8859_1).indexOf("\r\n\r\n") + 4, message.length);
    }

    public static byte[] payload(byte[] frame) {
        return Arrays.copyOfRange(frame, new String(frame, ISO_8859_1).indexOf('\n') + 1, frame.length);
    }

    private static byte[] read(String file) {
        try (InputStream in = Transcript.class.getResourceAsStream("/transcripts/" + file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
