package org.selexor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.engine.Machine.Slot;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.Rules;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Funnel;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.vessel.VesselDetails;

class ExplanationTest {
    private static final List<Machine> FLEET = List.of(
            Machine.in("r1", "IS", "Reykjavík").at(64.1, -21.9),
            Machine.in("r2", "IS", "Reykjavik").at(64.1, -21.9),
            Machine.in("a", "IS", "Akureyri").at(65.7, -18.1),
            Machine.in("taken", "IS", "Selfoss").with(new Slot("v1", List.of(), Availability.TAKEN)),
            Machine.in("off", "IS", "Vík").with(new Slot("v1", List.of(), Availability.OFFLINE)),
            Machine.in("nowhere", null, null),
            Machine.in("cityless", "IS", null),
            Machine.in("ny", "US", "New York City")
                    .at(40.7, -74)
                    .with(new Slot("v1", List.of(80), Availability.FREE), new Slot("v2", List.of(), Availability.FREE)),
            Machine.in("la", "US", "Los Angeles").at(34.1, -118.2));

    private static Explanation explain(String sentence) {
        return Asking.plan(FLEET, Asking.parse(sentence, Machine.catalog(FLEET)))
                .explanation();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 vessels in Iceland, in 3 different cities     | Only 2 cities in Iceland have free vessels. Ask for 2. The request as it is would work if taken vessels came free.
            2 unknown vessels in the US, at least 5000 km apart | 2 unknown vessels in the US can be at most 3,930 km apart. Ask for 3,930 km.
            2 vessels in the US, at least 5000 km apart     | 2 vessels in the US can be at most 3,930 km apart. Ask for 3,930 km.
            3 vessels in the US                             | Only 2 vessels in the US can be had without sharing nodes. Ask for 2.
            2 vessels in the US; 1 vessel with port 80      | Only 2 of the 3 vessels can be had together. Ask for 1 in group 0.
            1 vessel in Iceland with port 80                | The free vessels do not include 1 vessel in Iceland, with port 80. Drop "with port 80".
            1 vessel within 10 km of Boston                 | The free vessels do not include 1 vessel within 10 km of Boston, US. It works with "within 307 km of Boston, US".
            1 vessel in "Los Angelos", US                   | No vessel is in "Los Angelos", US. Did you mean Los Angeles?
            2 vessels with port 81                          | The free vessels do not include 2 vessels with port 81. Drop "with port 81".
            """)
    void saysWhatIsWrongAndWhatToAskFor(String sentence, String message) {
        Explanation explanation = explain(sentence);

        assertThat(explanation.message()).isEqualTo(message);
        assertThat(explain(explanation.suggestion().text()))
                .as("the suggestion's own explanation")
                .isNull();
    }

    @Test
    void askingForFewerCitiesThanThereAreIsNotBlamedOnALackOfCities() {
        List<Machine> fleet = Stream.of("Boston1", "Boston2", "Denver1", "Seattle1", "Seattle2")
                .map(id -> Machine.in(id, "US", id.replaceFirst("\\d", "")))
                .toList();

        assertThat(Asking.plan(fleet, Asking.parse("5 vessels in 2 different cities", Machine.catalog(fleet)))
                        .explanation()
                        .message())
                .isEqualTo(
                        "The free vessels do not include 5 vessels in 2 different cities. It works with \"in 3 different cities\".");
    }

    @Test
    void aCitysOtherNameNeedsNoExplaining() {
        List<Machine> fleet = List.of(Machine.in("a", "US", "Newark"), Machine.in("b", "US", "New York City"));

        assertThat(Asking.vessels(Asking.plan(fleet, Asking.parse("1 vessel in New York", Catalog.EMPTY))))
                .extracting(VesselDetails::node)
                .containsExactly("b");
    }

    @Test
    void aLoneVesselIsSpokenOfInTheSingular() {
        List<Machine> fleet =
                List.of(Machine.in("off", "IS", "Vík").with(new Slot("v1", List.of(), Availability.OFFLINE)));

        assertThat(Asking.plan(fleet, Asking.parse("1 vessel", Machine.catalog(fleet)))
                        .explanation()
                        .message())
                .startsWith("There is no free vessel.");
    }

    @Test
    void aValueThatNoVesselKnowsIsNamedAndNothingIsSuggested() {
        Explanation explanation = explain("2 university vessels");

        assertThat(explanation.message()).isEqualTo("No vessel has a node type, which \"of type university\" needs.");
        assertThat(explanation.suggestion()).isNull();
    }

    @Test
    void hasTheSameInFields() {
        Explanation explanation = explain("3 vessels without port 1, in Iceland, in 3 different cities");

        assertThat(explanation.reason()).isEqualTo(Explanation.Reason.BUSY);
        assertThat(explanation.conflict())
                .containsExactly(
                        new Explanation.ConflictingRule("0", 2, "location_different", "in 3 different cities"),
                        new Explanation.ConflictingRule("0", 1, "location_specific", "in Iceland"));
        assertThat(explanation.suggestion().edits())
                .containsExactly(new Suggestion.Edit("groups[0].rules[2].location_count", "3", "2"));
        assertThat(explanation.funnels())
                .containsExactly(new Funnel(
                        "0",
                        10,
                        1,
                        1,
                        List.of(
                                new Funnel.Step("port", "without port 1", 0, 0),
                                new Funnel.Step("location_specific", "in Iceland", 1, 3),
                                new Funnel.Step("location_different", "in 3 different cities", 1, 0)),
                        3));
    }

    @Test
    void saysAtMostOnlyWithProof() {
        var random = new Random(3);
        List<Machine> fleet = IntStream.range(0, 600)
                .mapToObj(i -> Machine.in("n" + i, "US", null).at(random.nextDouble() * 20, random.nextDouble() * 20))
                .toList();
        Plan plan = Asking.planner(Rules.builtIn(), fleet)
                .plan(
                        Asking.parse("40 vessels 2000 km apart", Catalog.EMPTY),
                        new SplittableRandom(1),
                        Asking.steps(30_000));

        assertThat(plan.explanation().message())
                .startsWith("The widest spacing found for 40 vessels is")
                .doesNotContain("at most");
        assertThat(plan.explanation().suggestion().nearest()).isFalse();
    }
}
