package org.selexor.engine;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.engine.Asking.planner;
import static org.selexor.engine.Asking.steps;
import static org.selexor.engine.Asking.vessels;

import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.selexor.engine.Checker.Pick;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;

class AgreesWithBruteForceTest {
    private static final int CASES = Integer.getInteger("cases", 4000);
    private static final Set<Availability> FREE = Set.of(Availability.FREE);
    private static final Set<Availability> ONLINE = Set.of(Availability.FREE, Availability.TAKEN);

    private final Rules rules = RandomCases.rules();

    @Test
    void onOutcomesAndOnTheSizeOfPartialPlans() {
        var seen = new EnumMap<Outcome, Integer>(Outcome.class);
        for (int seed = 0; seed < CASES; seed++) {
            var cases = new RandomCases(seed);
            List<Machine> fleet = cases.fleet(3 + seed % 6);
            RequestSpec request = cases.request(5);
            String what = "seed " + seed + ": " + request;

            Plan plan = planner(rules, fleet).plan(request, new SplittableRandom(seed), steps(100_000_000));

            int most = BruteForce.most(fleet, request, FREE, any -> true);
            boolean found = most == request.vesselCount();
            Outcome expected = found
                    ? Outcome.FOUND
                    : BruteForce.most(fleet, request, ONLINE, any -> true) == request.vesselCount()
                            ? Outcome.BUSY
                            : Outcome.IMPOSSIBLE;
            List<List<Pick>> picks = Checker.picks(fleet, plan.groups());
            assertThat(plan.outcome()).as(what).isEqualTo(expected);
            assertThat(vessels(plan)).as(what).hasSize(found || request.mode() == RequestSpec.Mode.PARTIAL ? most : 0);
            assertThat(Checker.holds(request, picks)).as(what).isTrue();
            assertThat(picks.stream().flatMap(List::stream))
                    .as(what)
                    .allMatch(pick -> FREE.contains(pick.slot().availability()));
            if (!found) {
                assertFunnelsAddUp(plan, fleet, what);
            }
            seen.merge(expected, 1, Integer::sum);
        }
        assertThat(seen.values()).hasSize(3).allMatch(count -> count > CASES / 30);
    }

    private static void assertFunnelsAddUp(Plan plan, List<Machine> fleet, String what) {
        int vessels = fleet.stream().mapToInt(machine -> machine.slots().size()).sum();
        assertThat(plan.explanation().funnels())
                .as(what)
                .hasSameSizeAs(plan.groups())
                .allSatisfy(funnel -> assertThat(funnel.taken()
                                + funnel.offline()
                                + funnel.left()
                                + funnel.steps().stream()
                                        .mapToInt(step -> step.unknown() + step.removed())
                                        .sum())
                        .isEqualTo(funnel.catalog())
                        .isEqualTo(vessels));
    }

    @Test
    void onWhetherHeldVesselsCanBeExtended() {
        int extended = 0;
        for (int seed = 0; seed < CASES; seed++) {
            var cases = new RandomCases(-1 - seed);
            List<Machine> fleet = cases.fleet(5 + seed % 4);
            RequestSpec request = cases.request(5).withMode(RequestSpec.Mode.ALL_OR_NOTHING);
            var random = new SplittableRandom(seed);
            RequestSpec anyVessels = request.withGroups(request.groups().stream()
                    .map(group -> group.withRules(List.of()))
                    .toList());
            List<Group> held = Group.keeping(
                    planner(rules, fleet)
                            .plan(anyVessels, random, steps(1_000_000))
                            .groups(),
                    vessel -> random.nextInt(3) == 0);
            List<List<Pick>> fixed = Checker.picks(fleet, held);
            Predicate<List<List<Pick>>> keepsHeld = groups -> IntStream.range(0, groups.size())
                    .allMatch(g -> groups.get(g).containsAll(fixed.get(g)));
            Catalog catalog = Machine.catalog(fleet)
                    .with(Group.handlesOf(held).stream()
                            .collect(toMap(handle -> handle, handle -> Availability.TAKEN)));

            Plan plan = new Planner(rules, catalog, new RuleCalls()).extend(request, held, random, steps(100_000_000));

            boolean possible = BruteForce.most(fleet, request, FREE, keepsHeld) == request.vesselCount();
            assertThat(plan.outcome() == Outcome.FOUND)
                    .as("seed %d: %s", seed, request)
                    .isEqualTo(possible);
            if (possible) {
                List<List<Pick>> picks = Checker.picks(fleet, plan.groups());
                assertThat(keepsHeld.test(picks) && Checker.holds(request, picks))
                        .as("seed %d", seed)
                        .isTrue();
                extended++;
            }
        }
        assertThat(extended).isGreaterThan(CASES / 10);
    }

    /** Too large for brute force, and large enough for samples and several shards. */
    @Test
    void plansForLargerFleetsPassTheChecker() {
        int found = 0;
        for (int seed = 0; seed < 300; seed++) {
            var cases = new RandomCases(seed);
            List<Machine> fleet = cases.fleet(900);
            RequestSpec request = cases.request(12);

            Plan plan = planner(rules, fleet).plan(request, new SplittableRandom(seed), steps(3_000));

            assertThat(Checker.holds(request, Checker.picks(fleet, plan.groups())))
                    .as("seed %d: %s", seed, request)
                    .isTrue();
            found += plan.outcome() == Outcome.FOUND && vessels(plan).size() == request.vesselCount() ? 1 : 0;
        }
        assertThat(found).isGreaterThan(150);
    }
}
