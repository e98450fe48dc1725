package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.format.Formats;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.model.http.BadInput;

class FleetFileTest {
    private static final String CLEAN = """
            id,city,cc,lat,lon,owner,load
            1,São Paulo,BR,-23.55,-46.63,"Rede, Ltda",0.5
            2,Windhoek,NA,-22.56,17.08,Telecom,12
            3,,,,,,
            """;

    private static final Map<String, AttributeType> LOAD = Map.of("load", AttributeType.NUMBER);

    @TempDir
    Path folder;

    private Fleet read(byte[] bytes, String... roleAndName) throws IOException {
        return FleetFile.read(
                Files.write(folder.resolve("fleet"), bytes),
                new ReadOptions(
                        roleAndName.length == 0 ? Map.of() : Map.of(roleAndName[0], roleAndName[1]),
                        Map.of(),
                        Map.of(),
                        Optional.empty(),
                        false));
    }

    private Fleet read(String text, String... roleAndName) throws IOException {
        return read(text.getBytes(UTF_8), roleAndName);
    }

    private static byte[] gzipped(byte[] bytes, int times) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < times; i++) {
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }

    @Test
    void readsACleanFile() throws IOException {
        Fleet fleet = read(CLEAN);

        assertThat(fleet.notes()).isEmpty();
        assertThat(fleet.machines())
                .extracting(Fleet.Machine::node)
                .containsExactly(
                        new Node(
                                "1",
                                null,
                                null,
                                CountryCode.parse("BR").orElseThrow(),
                                "São Paulo",
                                new GeoPoint(-23.55, -46.63),
                                NodeType.UNKNOWN,
                                null,
                                null,
                                Map.of("owner", "Rede, Ltda", "load", "0.5"),
                                "1",
                                LOAD),
                        new Node(
                                "2",
                                null,
                                null,
                                CountryCode.parse("Namibia").orElseThrow(),
                                "Windhoek",
                                new GeoPoint(-22.56, 17.08),
                                NodeType.UNKNOWN,
                                null,
                                null,
                                Map.of("owner", "Telecom", "load", "12"),
                                "2",
                                LOAD),
                        new Node("3", null, null, null, null, null, NodeType.UNKNOWN, null, null, Map.of(), "3", LOAD));
    }

    static Stream<Named<byte[]>> sameFleet() throws IOException {
        String rows = """
                {"id": 1, "city": "São Paulo", "country": "Brazil", "lat": -23.55, "lng": -46.63, "owner": "Rede, Ltda", "load": 0.50}
                {"id": 2, "city": "Windhoek", "country": "NAM", "lat": "-22.56", "lng": 17.08, "owner": "Telecom", "load": 12.0}
                {"id": 3, "city": null}""";
        Stream<Named<String>> texts = Stream.of(
                Named.of("byte-order mark", "\uFEFF" + CLEAN),
                Named.of("CRLF", CLEAN.replace("\n", "\r\n")),
                Named.of("CR", CLEAN.replace("\n", "\r")),
                Named.of("blank rows", "\n" + CLEAN.replace("\n", "\n,,,\n \n")),
                Named.of("a title", "Our fleet, March\n\n" + CLEAN),
                Named.of("unnamed columns", CLEAN.replace("\n", ",,\n")),
                Named.of("a stated delimiter", "sep=,\n" + CLEAN),
                Named.of("missing values", CLEAN.replace("3,,,,,,", "3,unknown,N/A,NA,n/a,Unknown,-")),
                Named.of("a spreadsheet's", """
                        ID ; Town;Country Code;Latitude;LONGITUDE;Owner;Load
                        1; São Paulo\u00A0;br;-23,55;−46,63;Rede, Ltda;0,5
                        2;Windhoek;na;-22,56;17,08;Telecom;12
                        3;;;;;;"""),
                Named.of(
                        "tabs",
                        "# ID\tCITY\tCOUNTRY\tLATITUDE\tLONGITUDE\tOWNER\tLOAD\n1\tSão Paulo\tBR\t-23.55\t-46.63\tRede, Ltda\t0.5\n2\tWindhoek\tNA\t-22.56\t17.08\tTelecom\t12\n3\t\t\t\t\t\t"),
                Named.of("JSON Lines", rows),
                Named.of("a JSON array", "[" + rows.replace("\n", ",") + "]"),
                Named.of(
                        "an array in an object",
                        "{\"meta\": {\"fields\": [\"id\"]}, \"data\": {\"hosts\": [" + rows.replace("\n", ",") + "]}}"),
                Named.of("GeoJSON", """
                        {"type": "FeatureCollection", "features": [
                          {"type": "Feature", "id": 1, "geometry": {"type": "Point", "coordinates": [-46.63, -23.55]}, "properties": {"city": "São Paulo", "cc": "BR", "owner": "Rede, Ltda", "load": 0.5}},
                          {"type": "Feature", "geometry": {"type": "Point", "coordinates": [17.08, -22.56, 1650]}, "properties": {"id": 2, "city": "Windhoek", "cc": "NA", "owner": "Telecom", "load": 12}},
                          {"type": "Feature", "id": "3", "geometry": null, "properties": null}]}"""));
        return Stream.concat(
                texts.map(text -> Named.of(text.getName(), text.getPayload().getBytes(UTF_8))),
                Stream.of(
                        Named.of("UTF-16", CLEAN.getBytes(StandardCharsets.UTF_16)),
                        Named.of("UTF-16 with no mark", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
                        Named.of("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
                        Named.of("gzip", gzipped(CLEAN.getBytes(UTF_8), 1))));
    }

    @ParameterizedTest
    @MethodSource("sameFleet")
    void aFileAsPeopleSaveItGivesTheSameMachines(byte[] file) throws IOException {
        assertThat(read(file).machines()).isEqualTo(read(CLEAN).machines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            {"meta": {}, "objects": [
              {"id": 10, "country_code": "NL", "asn_v4": 64496, "asn_v6": 64497, "latitude": 52.4, "longitude": 4.9, "tags": ["home", "nat"], "status": 1},
              {"id": 11, "country_code": null, "asn_v4": null, "asn_v6": 64497, "latitude": null, "longitude": null, "tags": [], "status": 3}]}""", """
            {"count": 2, "next": null, "results": [
              {"id": 10, "type": "Probe", "country_code": "NL", "asn_v4": 64496, "geometry": {"type": "Point", "coordinates": [4.9, 52.4]},
               "tags": [{"name": "Home", "slug": "home"}, {"name": "NAT", "slug": "nat"}], "status": {"id": 1, "name": "Connected"}},
              {"id": 11, "country_code": "", "asn_v4": null, "asn_v6": 64497, "geometry": {"type": "Point", "coordinates": [null, null]}, "tags": [], "status": {"id": 2, "name": "Disconnected"}}]}"""})
    void readsRipeAtlasLists(String json) throws IOException {
        List<Fleet.Machine> probes = read(json).machines();

        assertThat(probes)
                .extracting(probe -> probe.node().id() + " " + probe.online() + " "
                        + probe.node().country() + " " + probe.node().point() + " "
                        + probe.node().attributes().get("asn"))
                .containsExactly("10 true NL 52.4, 4.9 64496", "11 false null null 64497");
        assertThat(probes.get(0).node().attributes()).containsEntry("tags", "home,nat");
    }

    @Test
    void readsGlobalpingsList() throws IOException {
        Node probe = read("""
                [{"version": "1", "location": {"continent": "EU", "country": "PL", "city": "Kraków", "asn": 64496, "latitude": 50.06, "longitude": 19.94, "network": "N"}, "tags": ["eyeball-network"]}]""").machines().get(0).node();

        assertThat(probe)
                .isEqualTo(new Node(
                        "1",
                        null,
                        null,
                        CountryCode.parse("PL").orElseThrow(),
                        "Kraków",
                        new GeoPoint(50.06, 19.94),
                        NodeType.UNKNOWN,
                        null,
                        null,
                        Map.of(
                                "version",
                                "1",
                                "continent",
                                "EU",
                                "asn",
                                "64496",
                                "network",
                                "N",
                                "tags",
                                "eyeball-network"),
                        "1",
                        Map.of("version", AttributeType.VERSION, "tags", AttributeType.LIST)));
    }

    @Test
    void noColumnIsRequiredAndAnyCanBeGivenARole() throws IOException {
        assertThat(read("name\nalpha\nbeta\n").machines())
                .extracting(machine -> machine.node().id() + machine.node().attributes())
                .containsExactly("1{name=alpha}", "2{name=beta}");
        assertThat(read("name,Location\nalpha,Oslo\n", "city", "location")
                        .machines()
                        .get(0)
                        .node()
                        .city())
                .isEqualTo("Oslo");
        assertThat(read("id,status\n7,up\n7,down\n", "id", "").machines())
                .extracting(machine -> machine.node().id(), Fleet.Machine::online)
                .hasToString("[(\"1\", true), (\"2\", false)]");
    }

    @Test
    void saysWhatItAssumedOrSkipped() throws IOException {
        assertThat(read("Fleet\nid,cc,city\n# retired\n1,EU,Zürich\n".getBytes(ISO_8859_1))
                        .notes())
                .containsExactly(
                        "It is not UTF-8 (line 4), so it was read as Windows-1252.",
                                "The header is on line 2; what is above it was skipped.",
                        "Line 3 was skipped as a comment.",
                                "\"EU\" is the code of no country, and was read as unknown.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,lat,lon~~~2,123,0            | , line 4, column lat: "123" is not a number from -90 to 90.
            id,note~1,"a~b"~1,c             | , line 4, column id: "1" is also the id on line 2.
            id,cc~,US                       | , line 2, column id: "" is no id
            id,country~1,Germny             | , line 2, column country: "Germny" is not a country. Did you mean Germany?
            id,city~1,Washington, DC        | , line 2, column 3: the row has more cells than the header.
            id,city~1,Oslo~2,"Lima~3,Rome   | , line 3: a quote is opened and never closed.
            id,city,City~1,a,b              | , line 1, column 3: two columns are named "city".
            id,city,town~1,a,b              | : "city" and "town" could both be the city. Choose with --column city=NAME.
            id,lat,x~1,2,3                  | : it has only one of latitude and longitude.
            id,city                         | : it lists no machines.
            ~                               | : it is empty.
            [{"id": 1},~{"id": 2            | , line 2, column 9: not valid JSON
            // a note~[{"id": 1}]           | , line 1, column 1: not valid JSON
            {"a": [{"id": 1}], "b": [{}]}   | : it has several lists
            """)
    void whatIsWrongGetsItsLineAndColumn(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("fleet" + message);
    }

    @Test
    void jsonInAMarkdownFenceIsRefusedAsJson() {
        assertThatThrownBy(() -> read("```json\n[{}]\n```")).hasMessageContaining("line 1, column 1: not valid JSON");
    }

    @Test
    void anErrorDoesNotNameTheParsersSettings() {
        assertThatThrownBy(() -> read("[{\"id\": +1}]")).hasMessageEndingWith("plus signs");
        assertThatThrownBy(() -> read("// a note\n[{}]")).hasMessageEndingWith("maybe a (non-standard) comment?");
    }

    @Test
    void refusesAFilePastTheLimitAlsoWhenItIsPacked() throws IOException {
        Path huge = folder.resolve("huge");
        try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Formats.MAX_BYTES + 1L);
        }
        byte[] packed = gzipped(new byte[1 << 20], 257);

        assertThatThrownBy(() -> FleetFile.read(huge, ReadOptions.NONE))
                .hasMessageEndingWith("larger than the limit of 256 MB.");
        assertThatThrownBy(() -> read(packed)).hasMessageEndingWith("larger than the limit of 256 MB.");
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, 30))).hasMessageEndingWith("damaged or cut short.");
    }

    @Test
    void aRowWhoseValuesLookLikeColumnNamesIsNotTheHeader() throws IOException {
        assertThat(read("name,country,role\nber-1,DE,web\njkt-1,ID,dns\nosl-1,NO,web\n")
                        .machines())
                .hasSize(3);
    }

    @Test
    void semicolonsMeanDecimalCommasUnlessALatitudeHasAPoint() throws IOException {
        assertThat(read("id;load\na;0,5\nb;1,500\n").machines())
                .extracting(machine -> machine.node().attributes().get("load"))
                .containsExactly("0.5", "1.500");
        assertThat(read("id;lat;lon;load\nb;1.5;2.5;1,500\n")
                        .machines()
                        .get(0)
                        .node()
                        .attributes())
                .containsEntry("load", "1,500");
    }

    @Test
    void aMachineWithATypeAndCoordinatesOfItsOwnKeepsItsFields() throws IOException {
        assertThat(read("[{\"id\": \"a\", \"type\": \"Point\", \"coordinates\": [4.9, 52.4], \"owner\": \"x\"}]")
                        .machines()
                        .get(0)
                        .node())
                .satisfies(
                        node -> assertThat(node.id()).isEqualTo("a"),
                        node -> assertThat(node.attributes()).containsEntry("owner", "x"));
    }

    @Test
    void aColumnWhoseNameIsTakenGetsAnother() throws IOException {
        Fleet fleet = read("id,node\na,rack1\n");
        assertThat(fleet.notes())
                .singleElement()
                .asString()
                .startsWith("In rules the column \"node\" is called file.node");
        assertThat(fleet.machines().get(0).node().attributes()).containsEntry("file.node", "rack1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,lat,lon~1,0,0~2,123,0 | 2 | what is not a number from -90 to 90 was read as unknown: 1 cell, "123" on line 3.
            id,lat,lon~1,5, | 1 | what has no longitude beside it
            id,cc~1,DE~2,FR~3,IT~4,ES~5,x~6,x~7,x~8,x | 8 | 4 cells, first "x" on line 6, "x" on line 7, "x" on line 8.
            id,cores~a,8~b,16~c,tbd | 3 | what is not a number was read as unknown in comparisons: 1 cell, "tbd" on line 4.
            id,cores~a,8~b,#REF! | 2 | what is a spreadsheet's error
            id,status~a,up~b,wobbly | 2 | since the status was not understood: 1 with status "wobbly".
            id,city~a,Oslo~b,Lima~a,Rome | 2 | A row that has the id of an earlier one was skipped: 1 row, line 4.
            id,city~a,Oslo~b,Lima~c,Washington, DC | 2 | A row that has more cells than the header was skipped
            id,city,cc~1,Oslo,NO~2,Rome,IT~Exported by someone | 2 | is one piece of text and not 3 cells
            [{"id": 1},~ 2] | 1 | A row that is no object was skipped
            [{"id": 1, "g": {"type": "Polygon", "coordinates": []}}] | 1 | what is not a Point
            {"count": 9, "next": "more", "results": [{"id": 1}]} | 1 | It is incomplete: it has 1 of the 9
            {"items": [{"id": 1}], "meta": {"next_cursor": "x"}} | 1 | It is incomplete: it is one page
            """)
    void aFewBadCellsGetAWarningUnlessItIsStrict(String lines, int machines, String warning) throws IOException {
        Fleet fleet = read(lines.replace('~', '\n'));

        assertThat(fleet.machines()).hasSize(machines);
        assertThat(fleet.notes()).singleElement().asString().contains(warning);
        assertThatThrownBy(() -> FleetFile.read(
                        folder.resolve("fleet"), new ReadOptions(Map.of(), Map.of(), Map.of(), Optional.empty(), true)))
                .isInstanceOf(BadInput.class);
    }
}
