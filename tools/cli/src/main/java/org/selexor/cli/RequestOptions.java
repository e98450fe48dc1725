package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A request, in words or as JSON. */
final class RequestOptions {
    @CommandLine.Parameters(paramLabel = "SENTENCE", description = "The request in words.")
    List<String> words = new ArrayList<>();

    @Option(names = "--request", paramLabel = "FILE", description = "The request as JSON, or - for standard input.")
    @Nullable
    String file;

    static byte[] of(String sentence) {
        return Json.write(Map.of("text", sentence)).getBytes(UTF_8);
    }

    byte[] read() throws IOException {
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
        return file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(file));
    }
}
