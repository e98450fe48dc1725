package org.selexor.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.selexor.engine.Asking.planner;
import static org.selexor.engine.Asking.steps;
import static org.selexor.engine.Asking.vessels;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.selexor.engine.Checker.Pick;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.model.Json;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

@Tag("slow")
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
                assertTheConflictIsTheSmallest(plan, fleet, what);
                assertTheSuggestionWorks(plan, fleet, what);
            } else {
                assertAimsAreMetInOrder(plan, fleet, what);
            }
            seen.merge(expected, 1, Integer::sum);
        }
        assertThat(seen.values()).hasSize(3).allMatch(count -> count > CASES / 30);
    }

    private static boolean canBeMet(List<Machine> fleet, RequestSpec request) {
        return BruteForce.most(fleet, request, FREE, any -> true) == request.vesselCount();
    }

    /** The request with the rules whose bit is set, counting through all its groups. */
    private static RequestSpec withRules(RequestSpec request, int bits) {
        var next = new AtomicInteger();
        return request.withGroups(request.groups().stream()
                .map(group -> group.withRules(group.rules().stream()
                        .filter(rule -> (bits >> next.getAndIncrement() & 1) == 1)
                        .toList()))
                .toList());
    }

    private static void assertTheConflictIsTheSmallest(Plan plan, List<Machine> fleet, String what) {
        RequestSpec request = plan.request();
        List<String> places = request.groups().stream()
                .flatMap(
                        group -> IntStream.range(0, group.rules().size()).mapToObj(index -> group.name() + "/" + index))
                .toList();
        int conflict = plan.explanation().conflict().stream()
                .mapToInt(rule -> 1 << places.indexOf(rule.group() + "/" + rule.index()))
                .sum();

        assertThat(canBeMet(fleet, withRules(request, conflict))).as(what).isFalse();
        assertThat(IntStream.range(0, 1 << places.size())
                        .filter(bits -> Integer.bitCount(bits) == Integer.bitCount(conflict) - 1))
                .as(what)
                .allMatch(bits -> canBeMet(fleet, withRules(request, bits)));
    }

    private static void assertTheSuggestionWorks(Plan plan, List<Machine> fleet, String what) {
        Suggestion suggestion = plan.explanation().suggestion();
        if (plan.explanation().message().endsWith("needs.")) {
            assertThat(suggestion).as(what).isNull();
            assertThat(BruteForce.most(fleet, plan.request(), Set.of(Availability.values()), any -> true))
                    .as(what)
                    .isLessThan(plan.request().vesselCount());
            return;
        }
        if (suggestion == null) {
            assertThat(canBeMet(fleet, withRules(plan.request(), 0))).as(what).isFalse();
            return;
        }
        assertThat(canBeMet(fleet, suggestion.request())).as(what).isTrue();
        if (plan.explanation().message().contains("can be at most")) {
            Matcher field = Pattern.compile("groups\\[(\\d)].rules\\[(\\d)]")
                    .matcher(suggestion.edits().get(0).field());
            assertThat(field.find()).isTrue();
            int g = Integer.parseInt(field.group(1));
            int r = Integer.parseInt(field.group(2));
            GroupSpec group = suggestion.request().groups().get(g);
            RuleSpec wider = group.rules()
                    .get(r)
                    .with(
                            "min_radius",
                            String.valueOf(
                                    Integer.parseInt(suggestion.edits().get(0).to()) + 1));
            assertThat(canBeMet(fleet, suggestion.request().withGroup(g, group.withRule(r, wider))))
                    .as(what)
                    .isFalse();
        }
    }

    /** Each aim is met as well as it can be by the answers that are best for those before it. */
    private static void assertAimsAreMetInOrder(Plan plan, List<Machine> fleet, String what) {
        RequestSpec request = plan.request();
        List<List<Pick>> picks = Checker.picks(fleet, plan.groups());
        var answers = new ArrayList<List<List<Pick>>>();
        BruteForce.forEachValid(fleet, request, FREE, groups -> {
            if (groups.stream().mapToInt(List::size).sum() == request.vesselCount()) {
                answers.add(groups.stream().map(List::copyOf).toList());
            }
        });
        for (int g = 0; g < picks.size(); g++) {
            int index = g;
            GroupSpec group = request.groups().get(g);
            var aims = new ArrayList<ToDoubleFunction<List<List<Pick>>>>();
            group.rules().stream()
                    .filter(rule -> !Double.isNaN(Checker.score(rule, picks.get(index))))
                    .forEach(rule -> aims.add(groups -> Checker.score(rule, groups.get(index))));
            assertThat(plan.groups().get(g).aims()).as(what).hasSameSizeAs(aims).allMatch(Group.Aim::optimal);
            if (group.spread() && group.count() > 1) {
                aims.add(groups -> Checker.smallestDistance(groups.get(index)));
                assertThat(plan.groups().get(g).optimal()).as(what).isTrue();
                assertThat(plan.groups().get(g).minDistanceKm())
                        .as(what)
                        .isCloseTo(Checker.smallestDistance(picks.get(g)), within(1e-5));
            }
            for (ToDoubleFunction<List<List<Pick>>> aim : aims) {
                double best = answers.stream().mapToDouble(aim).max().orElseThrow();
                assertThat(aim.applyAsDouble(picks)).as(what).isCloseTo(best, within(1e-5));
                answers.removeIf(answer -> aim.applyAsDouble(answer) < best - 1e-5);
            }
        }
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
    void onHowManyAllIs() {
        int several = 0;
        for (int seed = 0; seed < CASES / 2; seed++) {
            var cases = new RandomCases(seed);
            List<Machine> fleet = cases.fleet(3 + seed % 4);
            RequestSpec drawn = cases.request(4).withMode(RequestSpec.Mode.ALL_OR_NOTHING);
            GroupSpec first = drawn.groups().get(0);
            if (first.rules().stream()
                    .anyMatch(rule ->
                            rule.rule().equals("count_per") && rule.parameters().containsKey("values"))) {
                continue;
            }
            int most = IntStream.rangeClosed(1, 12)
                    .filter(count -> canBeMet(fleet, drawn.withGroup(0, first.withCount(count))))
                    .max()
                    .orElse(1);
            String json = Json.write(drawn).replaceFirst("\"count\":\\d+", "\"count\":\"all\"");

            RequestSpec read = planner(rules, fleet).read(json.getBytes(UTF_8), Instant.EPOCH, steps(100_000_000));

            assertThat(read).as("seed %d", seed).isEqualTo(drawn.withGroup(0, first.withCount(most)));
            several += most > 1 ? 1 : 0;
        }
        assertThat(several).isGreaterThan(CASES / 10);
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
