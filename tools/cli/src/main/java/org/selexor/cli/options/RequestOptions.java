package org.selexor.cli.options;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.json.JsonValues;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A request, in words or as JSON. */
public final class RequestOptions {
    @CommandLine.Parameters(paramLabel = "SENTENCE", description = "The request in words.")
    List<String> words = new ArrayList<>();

    @Option(names = "--request", paramLabel = "FILE", description = "The request as JSON, or - for standard input.")
    @Nullable
    public String file;

    public static byte[] of(String sentence) {
        return JsonValues.bytes(
                Map.of("text", sentence, "timeZone", ZoneId.systemDefault().getId()));
    }

    /** Removes the words after "--" from the sentence, and returns them. */
    public List<String> takeCommand(List<String> arguments) {
        int dashes = arguments.indexOf("--");
        if (dashes < 0 || dashes == arguments.size() - 1) {
            throw new Failure(
                    Failure.BAD_INPUT, "Give the command after --, as in: selexor run \"2 machines\" -- ./test.sh");
        }
        List<String> command = List.copyOf(arguments.subList(dashes + 1, arguments.size()));
        words = words.subList(0, words.size() - command.size());
        return command;
    }

    public byte[] read() throws IOException {
        if (words.isEmpty() == (file == null)) {
            throw new Failure(
                    Failure.BAD_INPUT, "Give either a sentence, such as \"3 vessels in the US\", or --request FILE.");
        }
        if (file == null) {
            return of(String.join(" ", words));
        }
        if (Files.isDirectory(Path.of(file))) {
            throw new BadInput(file, "this is a folder.");
        }
        return withTheZone(file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(file)));
    }

    /**
     * Adds the local time zone if the request has none. Malformed JSON is passed on unchanged, so that the error points
     * into the user's own text.
     */
    private static byte[] withTheZone(byte[] json) throws IOException {
        try {
            JsonNode request = Json.MAPPER
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(json);
            return request instanceof ObjectNode fields && !fields.has("timeZone")
                    ? Json.MAPPER.writeValueAsBytes(
                            fields.put("timeZone", ZoneId.systemDefault().getId()))
                    : json;
        } catch (JsonProcessingException malformed) {
            return json;
        }
    }
}
