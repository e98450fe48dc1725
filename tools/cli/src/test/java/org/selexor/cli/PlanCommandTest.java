package org.selexor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.model.Json;

class PlanCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int plan(String... arguments) throws IOException {
        Path fleet = Files.writeString(folder.resolve("fleet.csv"), """
                id,city,cc,lat,lon,owner
                7,Windhoek,NA,-22.6,17.1,"=HYPERLINK(1,2)"
                8,Valletta,MT,35.9,14.5,b
                9,,,,,c
                """);
        return Selexor.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(
                                Stream.of("plan", "--budget=60", "--fleet", fleet.toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Test
    void printsATable() throws IOException {
        assertThat(plan("a vessel in Namibia")).isZero();
        assertThat(out).hasToString("MACHINE  COUNTRY  CITY\n7        NA       Windhoek\n");
    }

    @Test
    void helpIsACommandToo() {
        assertThat(Selexor.commandLine().setOut(new PrintWriter(out, true)).execute("help", "plan"))
                .isZero();
        assertThat(out.toString()).startsWith("Usage: selexor plan").contains("Examples:");
    }

    @Test
    void printsIds() throws IOException {
        assertThat(plan("1 vessel in Malta; 1 vessel in Africa", "--ids")).isZero();
        assertThat(out).hasToString("8,7\n");
    }

    @Test
    void printsCsvThatASpreadsheetWillNotRun() throws IOException {
        assertThat(plan("1 vessel in NA", "--csv")).isZero();
        assertThat(out)
                .hasToString(
                        "group,id,host,port,country,city,latitude,longitude,node_type,owner\n0,7,,,NA,Windhoek,-22.6,17.1,unknown,\"'=HYPERLINK(1,2)\"\n");
    }

    @Test
    void printsGeoJsonWithLongitudeFirst() throws IOException {
        assertThat(plan("1 vessel in Malta; 1 vessel with owner c", "--geojson"))
                .isZero();
        JsonNode features = Json.read(out.toString(), JsonNode.class).path("features");

        assertThat(features.at("/0/geometry/coordinates")).hasToString("[14.5,35.9]");
        assertThat(features.at("/1/geometry").isNull()).isTrue();
        assertThat(features.at("/1/properties/owner").asText()).isEqualTo("c");
    }

    @Test
    void printsThePlanAsJsonAlsoWhenItFails() throws IOException {
        assertThat(plan("2 vessels in Malta; partial", "--json")).isOne();
        JsonNode plan = Json.read(out.toString(), JsonNode.class);

        assertThat(plan.path("outcome").asText()).isEqualTo("impossible");
        assertThat(plan.at("/groups/0/vessels/0/node").asText()).isEqualTo("8");
        assertThat(plan.at("/explanation/message").asText())
                .isEqualTo("Only 1 machine in Malta can be had. Ask for 1.");
    }

    @Test
    void keepsAnExplanationOutOfAPipe() throws IOException {
        assertThat(plan("2 vessels in Malta", "--ids")).isOne();
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("Ask for 1.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 vessel in Germny|--json|Did you mean Germany?",
                "1001 vessels|--json|from 1 to 1000",
                "1 vessel with port 1|--disable=port|is not a rule",
                "1 vessel|--column=city=place|no column \"place\""
            })
    void badInputGetsOneLineAndExitCodeTwo(String sentence, String option, String message) throws IOException {
        assertThat(plan(sentence, option)).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains(message);
    }
}
