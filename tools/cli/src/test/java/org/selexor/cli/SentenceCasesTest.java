package org.selexor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selexor.model.Json;

/**
 * Requests that a model wrote and labelled with no knowledge of the grammar. Each has the reading that fits its
 * meaning, or "refused" where the reader has none: it must never take another.
 */
@Tag("slow")
class SentenceCasesTest {
    static List<Arguments> requests() throws IOException {
        var requests = new ArrayList<Arguments>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
            for (Path table :
                    files.filter(file -> file.endsWith("requests.tsv")).sorted().toList()) {
                Files.readAllLines(table).stream()
                        .skip(1)
                        .map(line -> line.split("\t", -1))
                        .forEach(cells ->
                                requests.add(Arguments.of(cells[1], table.resolveSibling(cells[0]), cells[3])));
            }
        }
        return requests;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void isReadAsItWasMeantAndPrintedSoThatItReadsTheSame(String request, Path fleet, String reading) {
        assertThat(read(request, fleet)).isEqualTo(reading);
        if (!reading.equals("refused")) {
            assertThat(read(reading, fleet)).isEqualTo(reading);
        }
    }

    @Test
    void whatWasAssumedInReadingIsTold() {
        var out = new StringWriter();
        var err = new StringWriter();

        Selexor.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(
                        "plan",
                        "--json",
                        "--budget=60",
                        "--fleet=src/test/resources/requests/effects/lab.csv",
                        "2 nodes for the freelancer");

        assertThat(List.of(out.toString(), err.toString())).allMatch(text -> text.contains("was taken to say why"));
    }

    private static String read(String request, Path fleet) {
        var out = new StringWriter();
        int exitCode = Selexor.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(new StringWriter()))
                .execute("plan", "--json", "--budget=60", "--fleet", fleet.toString(), "--", request);
        return exitCode == Failure.BAD_INPUT
                ? "refused"
                : Json.read(out.toString(), JsonNode.class).path("text").asText();
    }
}
