package org.selexor.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.selexor.engine.Asking;
import org.selexor.engine.Checker;
import org.selexor.engine.Machine;
import org.selexor.engine.RandomCases;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/**
 * On small fleets backtracking decides before any other strategy gets a turn. So each is run on its own here, against
 * backtracking, which is itself checked against brute force.
 */
@Tag("slow")
class StrategiesAgreeTest {
    private static final Budget ENDLESS = new Budget(Duration.ofDays(1), () -> 0);

    private static Problem problem(Catalog catalog, RequestSpec request, int seed) {
        List<Demand> demands = new RequestEvaluator(RandomCases.rules(), catalog, new RuleCalls())
                .demands(request, catalog.vessels(Availability.FREE), List.of());
        return new Problem(new Solver(request.shareNodes(), new SplittableRandom(seed)).allKinds(demands), demands);
    }

    private static Answer.Verdict backtrack(Problem problem) {
        return new Backtracker(problem, ENDLESS, new SplittableRandom(1)).advance(Long.MAX_VALUE / 2);
    }

    private static void assertIsAnAnswer(Problem problem, Strategy strategy, List<Machine> fleet, RequestSpec request) {
        List<List<Checker.Pick>> picks = problem.kinds.draw(strategy.chosen(), new SplittableRandom(1)).stream()
                .map(slots -> slots.stream()
                        .map(problem.kinds.catalog::vessel)
                        .map(vessel -> Checker.pick(fleet, vessel.node().id(), vessel.name()))
                        .toList())
                .toList();
        assertThat(picks.stream().mapToInt(List::size).sum()).isEqualTo(request.vesselCount());
        assertThat(Checker.holds(request, picks)).as("%s", request).isTrue();
    }

    @Test
    void onRequestsOfEveryKind() {
        var decided = new TreeMap<String, Integer>();
        for (int seed = 0; seed < 6000; seed++) {
            var cases = new RandomCases(seed);
            List<Machine> fleet = cases.fleet(8 + seed % 8);
            RequestSpec request = cases.request(6);
            Problem problem = problem(Machine.catalog(fleet), request, seed);
            Answer.Verdict truth = backtrack(problem);
            if (CountingBounds.refute(problem)) {
                assertThat(truth).as("counting, seed %d", seed).isEqualTo(Answer.Verdict.NO);
                decided.merge("counting", 1, Integer::sum);
                continue;
            }
            var strategies = new ArrayList<Strategy>();
            IntStream.range(0, problem.groups())
                    .filter(g -> CliqueSearch.suits(problem, g))
                    .forEach(g -> strategies.add(new CliqueSearch(problem, g, ENDLESS)));
            if (LocalSearch.suits(problem)) {
                strategies.add(new LocalSearch(problem, new int[0][], ENDLESS, new SplittableRandom(seed)));
            }
            for (Strategy strategy : strategies) {
                Answer.Verdict verdict = strategy.advance(100_000);
                assertThat(verdict).as("%s, seed %d", strategy, seed).isIn(truth, Answer.Verdict.UNDECIDED);
                if (verdict == Answer.Verdict.YES) {
                    assertIsAnAnswer(problem, strategy, fleet, request);
                }
                decided.merge(strategy.getClass().getSimpleName() + " " + verdict, 1, Integer::sum);
            }
        }
        assertThat(List.of("counting", "LocalSearch YES", "CliqueSearch YES", "CliqueSearch NO"))
                .allMatch(way -> decided.getOrDefault(way, 0) >= 20, decided.toString());
    }

    @Test
    void onPackingsNearTheirLimit() {
        var verdicts = new ArrayList<Answer.Verdict>();
        for (int seed = 0; seed < 400; seed++) {
            var random = new SplittableRandom(seed);
            List<Machine> fleet = IntStream.range(0, 90)
                    .mapToObj(i -> Machine.in("n" + i, Locale.getISOCountries()[random.nextInt(12)], null)
                            .at(random.nextInt(20) / 2.0, random.nextInt(20) / 2.0))
                    .toList();
            int count = 4 + random.nextInt(4);
            RuleSpec distance = switch (seed % 4) {
                case 0 -> Asking.rule("location_separation_radius", "max_radius", 30 * count + random.nextInt(40));
                case 1 ->
                    Asking.rule(
                            "location_separation_radius",
                            "min_radius",
                            300,
                            "max_radius",
                            90 * count + random.nextInt(150));
                default ->
                    Asking.rule(
                            "location_separation_radius",
                            "min_radius",
                            (1300 + random.nextInt(500)) / Math.sqrt(count));
            };
            RequestSpec request = seed % 3 == 0
                    ? Asking.request(count, distance, Asking.rule("max_per", "attribute", "country", "limit", 1))
                    : Asking.request(count, distance);
            Problem problem = problem(Machine.catalog(fleet), request, seed);
            var clique = new CliqueSearch(problem, 0, ENDLESS);
            Answer.Verdict verdict = Answer.Verdict.UNDECIDED;
            while (verdict == Answer.Verdict.UNDECIDED) {
                verdict = clique.advance(2_000);
            }

            assertThat(verdict).as("seed %d", seed).isEqualTo(backtrack(problem));
            if (verdict == Answer.Verdict.YES) {
                assertIsAnAnswer(problem, clique, fleet, request);
            }
            verdicts.add(verdict);
        }
        assertThat(Collections.frequency(verdicts, Answer.Verdict.YES)).isBetween(80, 320);
    }
}
