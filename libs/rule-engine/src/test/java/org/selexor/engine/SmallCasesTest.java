package org.selexor.engine;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.engine.Asking.group;
import static org.selexor.engine.Asking.not;
import static org.selexor.engine.Asking.plan;
import static org.selexor.engine.Asking.request;
import static org.selexor.engine.Asking.rule;
import static org.selexor.engine.Asking.steps;
import static org.selexor.engine.Asking.vessels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.engine.Machine.Slot;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;

/** Requests on which choosing at random, one vessel at a time, goes wrong. */
class SmallCasesTest {
    private static List<Machine> many(int count, IntFunction<Machine> machine, Machine... more) {
        return Stream.concat(IntStream.range(0, count).mapToObj(machine), Stream.of(more))
                .toList();
    }

    private static Machine withPorts(String id, Integer... ports) {
        return Machine.in(id, "US", "Boston").with(new Slot("v1", List.of(ports), Availability.FREE));
    }

    /** The plans of many seeds, since one could be right by luck. */
    private static List<Plan> plans(List<Machine> fleet, RequestSpec request, int times) {
        Planner planner = Asking.planner(Rules.builtIn(), fleet);
        var random = new SplittableRandom(7);
        return Stream.generate(() -> planner.plan(request, random, steps(1_000_000)))
                .limit(times)
                .toList();
    }

    @Test
    void fourCountriesAreCoveredThoughOneHasNearlyAllTheNodes() {
        List<Machine> fleet = many(
                100,
                i -> Machine.in("us" + i, "US", null),
                Machine.in("a", "MT", null),
                Machine.in("b", "IS", null),
                Machine.in("c", "NA", null));

        assertThat(plans(
                        fleet,
                        request(5, rule("location_different", "location_type", "country", "location_count", 4)),
                        50))
                .allSatisfy(plan -> assertThat(vessels(plan))
                        .extracting(VesselDetails::country)
                        .containsExactlyInAnyOrder("US", "US", "MT", "IS", "NA"));
    }

    @Test
    void twoPortRulesBothHold() {
        List<Machine> fleet = many(40, i -> withPorts("n" + i, 1 + i % 2), withPorts("both", 1, 2));

        assertThat(vessels(plan(fleet, request(1, rule("port", "port", 1), rule("port", "port", 2)))))
                .extracting(VesselDetails::node)
                .containsExactly("both");
    }

    @Test
    void anInvertedPortRuleRejectsAVesselThatHasThePortAmongOthers() {
        List<Machine> fleet = many(40, i -> withPorts("n" + i, 1, 2, 3), withPorts("lacks", 1, 3));

        assertThat(vessels(plan(fleet, request(1, not(rule("port", "port", 2))))))
                .extracting(VesselDetails::node)
                .containsExactly("lacks");
        assertThat(plan(fleet, request(2, not(rule("port", "port", 2)))).outcome())
                .isEqualTo(Outcome.IMPOSSIBLE);
    }

    @Test
    void onePerNetworkHoldsWhereOneNetworkOwnsNearlyAll() {
        List<Machine> fleet =
                many(100, i -> Machine.in("n" + i, "US", null).with("asn", i < 90 ? "AS1" : String.valueOf(i)));

        assertThat(plans(fleet, request(11, rule("max_per", "attribute", "asn", "limit", 1)), 50))
                .allSatisfy(plan -> assertThat(vessels(plan))
                        .extracting(vessel -> vessel.attributes().get("asn"))
                        .hasSize(11)
                        .doesNotHaveDuplicates());
    }

    @Test
    void anEarlyGroupDoesNotStarveALaterOne() {
        List<Machine> fleet = List.of(Machine.in("malta", "MT", null), Machine.in("other", "IT", null));

        assertThat(plans(
                        fleet,
                        request(group("A", 1), group("B", 1, rule("location_specific", "country", "Malta"))),
                        50))
                .allSatisfy(plan -> assertThat(vessels(plan))
                        .extracting(VesselDetails::node)
                        .containsExactly("other", "malta"));
    }

    @Test
    void nodesEitherSideOfTheDateLineAreNear() {
        List<Machine> fleet = List.of(
                Machine.in("west", "FJ", null).at(-17, 179.9),
                Machine.in("east", "FJ", null).at(-17, -179.9),
                Machine.in("far", "FJ", null).at(-17, 170));

        assertThat(vessels(plan(fleet, request(2, rule("location_separation_radius", "max_radius", 25)))))
                .extracting(VesselDetails::node)
                .containsExactlyInAnyOrder("west", "east");
        assertThat(vessels(plan(fleet, request(2, rule("near", "radius", 25, "latitude", -17, "longitude", 180)))))
                .extracting(VesselDetails::node)
                .containsExactlyInAnyOrder("west", "east");
    }

    @ParameterizedTest
    @CsvSource({"20,1000", "500,10000"})
    void unseededRequestsReachEveryVesselAboutEquallyOften(int nodes, int requests) {
        Map<String, Long> times =
                plans(many(nodes, i -> Machine.in("n" + i, "US", null)), request(1), requests).stream()
                        .collect(groupingBy(plan -> vessels(plan).get(0).node(), counting()));

        assertThat(times.values()).hasSize(nodes).allMatch(count -> count < 2.5 * requests / nodes);
    }

    @Test
    void aSeedGivesTheSameChoiceWhateverTheOrderOfUpdates() {
        List<NodeEntry> entries =
                new RandomCases(1).fleet(2000).stream().map(Machine::entry).toList();
        Catalog grown =
                Catalog.EMPTY.with(List.of(Machine.in("gone", "US", null).entry()), List.of());
        for (int i = entries.size() - 1; i >= 0; i--) {
            grown = grown.with(List.of(entries.get(i)), List.of("gone"));
        }
        var seeded = new RequestSpec(
                List.of(group("0", 6, rule("location_different", "location_type", "city", "location_count", 3))),
                RequestSpec.Mode.ALL_OR_NOTHING,
                false,
                42L);
        BiFunction<Catalog, Integer, List<Group>> choice =
                (catalog, other) -> new Planner(Rules.builtIn(), catalog, new RuleCalls())
                        .plan(seeded, new SplittableRandom(other), steps(1_000_000))
                        .groups();

        assertThat(choice.apply(grown, 1)).isEqualTo(choice.apply(Catalog.of(entries), 2));
    }

    @Test
    void matchesThatAreAllTakenGiveBusy() {
        List<Machine> fleet = many(
                5,
                i -> Machine.in("n" + i, "US", null),
                Machine.in("taken", "MT", null).with(new Slot("v1", List.of(), Availability.TAKEN)));

        assertThat(plan(fleet, request(1, rule("location_specific", "country", "MT")))
                        .outcome())
                .isEqualTo(Outcome.BUSY);
    }

    @Test
    void aSpentOrCancelledBudgetGivesUndecidedAndNeverImpossible() {
        Planner planner = Asking.planner(Rules.builtIn(), new RandomCases(1).fleet(50));
        Budget cancelled = steps(1_000_000);
        cancelled.cancel();

        assertThat(planner.plan(request(20), new SplittableRandom(1), steps(10)).outcome())
                .isEqualTo(Outcome.UNDECIDED);
        assertThat(planner.plan(request(20), new SplittableRandom(1), cancelled).outcome())
                .isEqualTo(Outcome.UNDECIDED);
    }

    /** Each would take backtracking alone longer than the age of the universe. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "20 vessels in different cities; 20 vessels in different cities; 21 vessels in different cities",
                "30 vessels in 5 different cities, with at least 6 different countries",
                "31 vessels with at most 10 different countries, at most 3 per country",
                "30 vessels in different countries, one per asn"
            })
    void countingProvesWhatBacktrackingCannot(String sentence) {
        String[] countries = Locale.getISOCountries();
        // Ten countries have only the networks 0 to 8; the twenty others have two networks of their own each.
        List<Machine> fleet = many(
                60,
                i -> Machine.in("n" + i, countries[i / 2], "c" + i).with("asn", String.valueOf(i < 20 ? i % 9 : i)));

        assertThat(plan(fleet, Asking.parse(sentence, Machine.catalog(fleet))).outcome())
                .isEqualTo(Outcome.IMPOSSIBLE);
    }
}
