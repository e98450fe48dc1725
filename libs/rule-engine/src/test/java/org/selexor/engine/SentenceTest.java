package org.selexor.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.engine.Asking.group;
import static org.selexor.engine.Asking.not;
import static org.selexor.engine.Asking.request;
import static org.selexor.engine.Asking.rule;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Budget;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.VesselDetails;

class SentenceTest {
    private static final Catalog CATALOG = Machine.catalog(List.of(
            Machine.in("a", "GB", "Cambridge").with("sponsor", "x"),
            Machine.in("b", "US", "Cambridge").with("speed", "5"),
            Machine.in("c", "IS", "Tinyvik").with("full name", "y"),
            Machine.in("d", "IS", null).with("ram", "64 GiB"),
            Machine.in("e", "IS", null).with("kernel", "5.10"),
            Machine.in("f", "IS", null).with("cores", "8"),
            Machine.in("g", "IS", null).with("ecc", "true"),
            Machine.in("h", "IS", null).with("pdu", "p1"),
            Machine.in("i", "IS", null).with("asn", "1")));

    private static final Rules RULES = Rules.builtIn();

    private static RequestSpec parse(String sentence) {
        return Asking.parse(sentence, CATALOG);
    }

    @Test
    void readsTheExamples() {
        assertThat(parse("Get 3 vessels from the US, from 2 different cities"))
                .isEqualTo(request(
                        3,
                        rule("location_specific", "country", "US"),
                        rule("location_different", "location_type", "city", "location_count", 2)));
        assertThat(parse("5 university vessels not in China, at least 500 km apart"))
                .isEqualTo(request(
                        5,
                        rule("node_type", "node_type", "university"),
                        not(rule("location_specific", "country", "CN")),
                        rule("location_separation_radius", "min_radius", "500 km")));
        assertThat(parse("10 vessels in Europe, at most 2 per country, spread out"))
                .isEqualTo(request(new GroupSpec(
                        "0",
                        10,
                        List.of(
                                rule("attribute", "name", "continent", "values", "Europe"),
                                rule("max_per", "attribute", "country", "limit", 2)),
                        true)));
        assertThat(parse("2 vessels in Paris, France with port 63100; 4 vessels within 300 mi of Tokyo"))
                .isEqualTo(request(
                        group(
                                "0",
                                2,
                                rule("location_specific", "country", "FR", "city", "Paris"),
                                rule("port", "port", 63100)),
                        group("1", 4, rule("near", "radius", "300 mi", "country", "JP", "city", "Tokyo"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET THREE VESSEL FROM THE U.S., IN TWO DIFFERENT CITY.   | 3 vessels in the US, in 2 different cities
            twenty-five nodes 1,000km apart                          | 25 vessels at least 1,000 km apart
            a hundred and five probes in different countries         | 105 vessels in different countries
            3 VESSELS IN EUROPE, IN 2 DIFFERENT COUNTRIES            | 3 vessels in Europe, in 2 different countries
            2 vessels between five hundred and one thousand km apart | 2 vessels between 500 km and 1,000 km apart
            2 vessels with speed 10 to 20                            | 2 vessels with speed between 10 and 20
            2 vessels with speed exactly 10                          | 2 vessels with speed exactly 10
            a vessel within 5 km of Singapore                        | 1 vessel within 5 km of Singapore, Singapore
            a vessel in VN                                           | 1 vessel in Vietnam
            2 vessels in in and in the same city                     | 2 vessels in India, in the same city
            2 vessels in Delhi, in 2 different cities                | 2 vessels in Delhi, India, in 2 different cities
            2 vessels in Vienna, at least 1 km apart                 | 2 vessels in Vienna, Austria, at least 1 km apart
            2 vessels in Niger; 2 vessels in Nigeria                 | 2 vessels in Niger; 2 vessels in Nigeria
            2 vessels in Trinidad and Tobago and with port 1         | 2 vessels in Trinidad & Tobago, with port 1
            2 vessels in Mexico City                                 | 2 vessels in Mexico City, Mexico
            3 vessels in Germany, France                             | 3 vessels in Germany or France
            3 vessels in Germany and France                          | 3 vessels in Germany or France
            3 vessels in Europe or Japan                             | 3 vessels in Europe or Japan
            3 vessels near London                                    | 3 vessels nearest to London, UK
            2 vessels in Tinyvik                                     | 2 vessels in "Tinyvik", Iceland
            2 vessels in Cambridge, UK                               | 2 vessels in Cambridge, UK
            2 non-home vessels outside Germany or France             | 2 non-home vessels not in Germany or France
            2 vessels with port 1 and port 2 without port 3          | 2 vessels with port 1, with port 2, without port 3
            2 vessels with no address changes, with 99.5% uptime     | 2 vessels with at most 0 address changes, with at least 99.5% uptime
            2 vessels 300-500 miles apart                            | 2 vessels between 300 mi and 500 mi apart
            2 vessels between one hundred and two hundred km apart   | 2 vessels between 100 km and 200 km apart
            2 vessels within 50 km of each other                     | 2 vessels at most 50 km apart
            2 vessels more than 9 km from -33.9, 18.4                | 2 vessels not within 9 km of -33.9, 18.4
            2 vessels on at least 2 networks, one per sponsor        | 2 vessels with at least 2 different asns, at most 1 per sponsor
            2 vessels with sponsor AT&T or "A, B" with speed at least 3 | 2 vessels with sponsor "AT&T" or "A, B", with speed at least 3
            2 vessels with different "full name"                     | 2 vessels at most 1 per "full name"
            hub: 1 vessel; 3 vessels within 90 km of group hub       | hub: 1 vessel; 3 vessels at most 90 km from group hub
            2 vessels not matching mine(a=1.5, b="x y"); partial; sharing nodes; seed -4 | 2 vessels not matching mine(a="1.5", b="x y"); as many as possible; sharing nodes; seed -4
            """)
    void readsManyFormsAndPrintsOne(String sentence, String printed) {
        assertThat(Asking.print(parse(sentence))).isEqualTo(printed);
        assertThat(Asking.print(parse(printed))).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 vessels from Germny                | "Germny" at character 16 is not a known place. Did you mean Germany?
            3 vessels from VNX                   | "VNX" at character 16 is not a known place.
            3 vesels                             | "vesels" at character 3 is not understood here. Did you mean "vessels"?
            thre vessels                         | "thre" at character 1 is not understood here. Did you mean "three"?
            3 fast vessels                       | "fast" at character 3 is not understood here. Say how much, of which column.
            3 vessels in France quickly          | "quickly" at character 21 is not understood here.
            3 vessels at least 5 km appart       | "appart" at character 25 is not understood here. Did you mean "apart"?
            3 vessels in 2 diferent cities       | "diferent" at character 16 is not understood here. Did you mean "different"?
            3 vessels in Pariss, France          | "Pariss" at character 14 is not a known city in France. Did you mean Paris?
            3 vessels in Cambridge               | "Cambridge" at character 14 is in several countries. Write "Cambridge, GB" or "Cambridge, US".
            3 vessels within 5 km of France      | "France" at character 26 is a country.
            3 vessels within 5 km of Mexico      | "Mexico" at character 26 is a country.
            3 vessels within 5 km of Missouri    | "Missouri" at character 26 is not a city.
            3 vessels in Europe or with ecc      | "or" at character 21 joins only places, or values of one column.
            2.5 vessels                          | "2.5" at character 1 is not a whole number
            3 vessels with port                  | the sentence ends after "port", where a number should follow.
            """)
    void pointsAtWhatItDoesNotUnderstand(String sentence, String message) {
        assertThatThrownBy(() -> parse(sentence))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("text: " + message);
    }

    @Test
    void readsBackEveryCountryAndTheLargestCities() {
        Stream<RuleSpec> countries =
                Stream.of(Locale.getISOCountries()).map(code -> rule("location_specific", "country", code));
        Stream<RuleSpec> cities = Gazetteer.cities().stream()
                .limit(3000)
                .map(city -> rule("location_specific", "country", city.country(), "city", city.name()));

        assertThat(Stream.concat(countries, cities)
                        .map(place -> request(2, place, rule("location_different", "location_type", "city"))))
                .allSatisfy(request -> assertThat(parse(Asking.print(request))).isEqualTo(request));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in New York                   | a
            in Cologne, Germany           | b
            in "Munich", Germany          | c
            in Kiev                       | d e
            in Kyiv, in the same city     | d e
            with city Kiev or Cologne     | b d e
            in Bangalore                  | f
            """)
    void aCitysOtherNamesAreOneCity(String typed, String nodes) {
        List<Machine> fleet = List.of(
                Machine.in("a", "US", "New York City"),
                Machine.in("b", "DE", "Köln"),
                Machine.in("c", "DE", "München"),
                Machine.in("d", "UA", "Kiev"),
                Machine.in("e", "UA", "Kyiv"),
                Machine.in("f", "IN", "Bengaluru"));

        Plan plan = Asking.plan(fleet, Asking.parse("6 vessels " + typed + "; partial", Machine.catalog(fleet)));

        assertThat(Asking.vessels(plan)).extracting(VesselDetails::node).containsExactlyInAnyOrder(nodes.split(" "));
    }

    @Test
    void anOptionMayFollowAComma() {
        assertThat(parse("3 vessels in Germany, keep for 2 hours, spread out, as many as possible"))
                .isEqualTo(parse("3 vessels in Germany, spread out; keep for 2 hours; as many as possible"));
    }

    @Test
    void timesAreReadAndPrinted() {
        RequestSpec request = parse("1 vessel; wait up to ninety minutes; keep for a week");

        assertThat(request.waitFor()).hasMinutes(90);
        assertThat(request.keepFor()).hasDays(7);
        assertThat(Asking.print(request)).isEqualTo("1 vessel; wait up to 90 minutes; keep for 1 week");
    }

    @Test
    @Tag("slow")
    void aPrintedRequestReadsBackTheSame() {
        for (int seed = 0; seed < 3000; seed++) {
            RequestSpec request = new RandomCases(seed).request(9);
            String printed = Asking.print(request);

            assertThat(Json.write(parse(printed)).replace(" km", ""))
                    .as(printed)
                    .satisfies(json ->
                            assertThat(Json.read(json, RequestSpec.class)).isEqualTo(request));
        }
    }

    @Test
    @Tag("slow")
    void aDamagedSentenceIsReadOrRefusedAndNeverCrashes() {
        int refused = 0;
        for (int seed = 0; seed < 3000; seed++) {
            var random = new Random(seed);
            var text = new StringBuilder(Asking.print(new RandomCases(seed).request(9)));
            int at = random.nextInt(text.length());
            switch (seed % 3) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + random.nextInt(12));
                default ->
                    text.insert(
                            at,
                            List.of("\"", "(((((", ",", ";", ":", " not ", "-", "\\", "9".repeat(30), "é")
                                    .get(random.nextInt(10)));
            }
            try {
                assertThat(parse(text.toString()).groups()).isNotEmpty();
            } catch (BadInput expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1500, 2990);
    }

    /** Words of the language and of the catalog in any order, which gets far deeper into the reader than damage does. */
    @Test
    @Tag("slow")
    void anyWordsAreReadOrRefusedAndWhatIsReadPrintsBackTheSame() {
        List<String> words = List.of("""
            2 3 1 64 0 two a an the all each every of nodes node vessels in on from with without not no and or but , ; : ( ) - + = != >= <
            at least most max per same different another as than between to within km apart near closest spread evenly across exactly
            ram cores kernel ecc pdu sponsor speed asn city country p1 x 5.10 GB 64GB 8 Iceland UK CA Cambridge Europe EU Denver CO
            group hub primary replica it its one more for test preferably only uptime % port * "q" 's""".split("\\s+"));
        int read = 0;
        for (int seed = 0; seed < 20_000; seed++) {
            var random = new Random(seed);
            String sentence = (seed % 4 == 0 ? "" : "2 nodes ")
                    + random.ints(1 + random.nextInt(6), 0, words.size())
                            .mapToObj(words::get)
                            .collect(joining(" "));
            RequestSpec request;
            try {
                request = check(sentence);
            } catch (BadInput refused) {
                continue;
            }
            read++;
            String printed = Asking.print(request, CATALOG);
            assertThatCode(() ->
                            assertThat(Asking.print(check(printed), CATALOG)).isEqualTo(printed))
                    .as("%s, printed as %s", sentence, printed)
                    .doesNotThrowAnyException();
        }
        assertThat(read).isGreaterThan(500);
    }

    private static RequestSpec check(String sentence) {
        return new Planner(RULES, CATALOG, new RuleCalls())
                .read(Json.write(Map.of("text", sentence)).getBytes(UTF_8), Instant.EPOCH, Asking.steps(1_000_000));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "please ",
                "a-",
                "1 ",
                "x:",
                "in Iceland or ",
                "same ",
                "(",
                "not ",
                "\"",
                "\\\"",
                ".",
                ", with port 1",
                "; 1 vessel"
            })
    void aLongRunOfOneThingIsRefused(String piece) {
        String json = Json.write(Map.of("text", "1 vessel " + piece.repeat(60_000 / piece.length()) + " zz"));

        assertThatThrownBy(() -> Asking.planner(Rules.builtIn(), List.of())
                        .read(json.getBytes(UTF_8), Instant.EPOCH, new Budget(Budget.DEFAULT, () -> 0)))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void aKindOfMachineThatTheFleetLacksIsNotPassedOverInSilence() {
        List<Machine> fleet = List.of(
                Machine.in("a", null, null).with("kind", "board"),
                Machine.in("b", null, null).with("kind", "desktop"));
        var evaluator = new RequestEvaluator(Rules.builtIn(), Machine.catalog(fleet), new RuleCalls());
        var warnings = new ArrayList<String>();

        evaluator.parse("1 board", new LocalNow(Instant.EPOCH, null), warnings::add);
        evaluator.parse("1 workstation", new LocalNow(Instant.EPOCH, null), warnings::add);

        assertThat(warnings)
                .containsExactly("\"workstation\" is no value of this fleet, so it was read as any vessel.");
    }
}
