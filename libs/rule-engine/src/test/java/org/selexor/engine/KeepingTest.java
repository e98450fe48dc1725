package org.selexor.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.engine.Asking.steps;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/** What leases need of the engine: times, preferred vessels, and groups that have been released. */
class KeepingTest {
    private static RequestSpec read(String fields) {
        return Asking.planner(Rules.builtIn(), List.of())
                .read(
                        ("{'groups': [{'count': 1}], " + fields + "}")
                                .replace('\'', '"')
                                .getBytes(UTF_8),
                        Instant.EPOCH,
                        new Budget(Budget.DEFAULT, () -> 0));
    }

    @Test
    void timesAreIso8601() {
        RequestSpec request = read("'waitFor': 'PT1H30M', 'keepFor': 'P2W'");

        assertThat(request.waitFor()).hasMinutes(90);
        assertThat(request.keepFor()).hasDays(14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'waitFor': 'P8D'               | waitFor: must be from 1 second to 7 days
            'keepFor': 'P90DT1S'           | keepFor: must be from 1 second to 90 days
            'keepFor': '-PT1H'             | keepFor: must be from 1 second
            'keepFor': 'P1M'               | keepFor: must be an ISO 8601 duration
            'keepFor': 'P99999999999999W'  | keepFor: must be an ISO 8601 duration
            'waitFor': 600                 | waitFor: must be an ISO 8601 duration
            'prefer': {'other': []}        | prefer.other: there is no such field
            'prefer': {'0': ['x']}         | prefer.0[0]: must be a vessel
            """)
    void aBadValueIsRefusedByField(String fields, String message) {
        assertThatThrownBy(() -> read(fields)).isInstanceOf(BadInput.class).hasMessageStartingWith(message);
    }

    @Test
    @Tag("slow")
    void wishesChangeNoOutcomeAndAWholePlanIsGivenBack() {
        int found = 0;
        for (int seed = 0; seed < 1500; seed++) {
            var cases = new RandomCases(seed);
            List<Machine> fleet = cases.fleet(8);
            RequestSpec request = cases.request(4).withMode(RequestSpec.Mode.ALL_OR_NOTHING);
            Plan first =
                    Asking.planner(RandomCases.rules(), fleet).plan(request, new SplittableRandom(1), steps(1_000_000));
            var random = new SplittableRandom(seed);
            List<List<VesselHandle>> own = first.groups().stream()
                    .map(group -> Group.handlesOf(List.of(group)))
                    .toList();
            List<VesselHandle> all = Machine.catalog(fleet).vessels().stream()
                    .map(vessel -> new VesselHandle(vessel.node().id(), vessel.name()))
                    .toList();
            List<List<VesselHandle>> arbitrary = own.stream()
                    .map(group -> all.stream()
                            .filter(handle -> random.nextInt(3) == 0)
                            .toList())
                    .toList();

            Plan near =
                    Asking.planner(RandomCases.rules(), fleet).planNear(request, arbitrary, random, steps(1_000_000));
            Plan again = Asking.planner(RandomCases.rules(), fleet).planNear(request, own, random, steps(1_000_000));

            assertThat(near.outcome()).as("seed %d", seed).isEqualTo(first.outcome());
            assertThat(Asking.vessels(again)).as("seed %d", seed).hasSameElementsAs(Asking.vessels(first));
            if (near.outcome() == Outcome.FOUND) {
                found++;
                assertThat(Checker.holds(request, Checker.picks(fleet, near.groups())))
                        .as("seed %d: %s", seed, near)
                        .isTrue();
            }
        }
        assertThat(found).isGreaterThan(100);
    }

    @Test
    @Tag("slow")
    void aGroupCutToNothingIsLeftOut() {
        for (int seed = 0; seed < 1500; seed++) {
            var cases = new RandomCases(seed);
            List<Machine> fleet = cases.fleet(8);
            RequestSpec whole = cases.request(4).withMode(RequestSpec.Mode.ALL_OR_NOTHING);
            if (whole.groups().size() > 1) {
                RequestSpec cut = whole.withGroup(0, whole.groups().get(0).withCount(0));

                Plan plan = Asking.planner(RandomCases.rules(), fleet)
                        .extend(cut, Group.emptyFor(cut), new SplittableRandom(1), steps(1_000_000));

                assertThat(plan.groups().get(0).vessels()).isEmpty();
                if (Asking.planner(RandomCases.rules(), fleet)
                                .plan(whole, new SplittableRandom(1), steps(1_000_000))
                                .outcome()
                        == Outcome.FOUND) {
                    assertThat(plan.outcome()).as("seed %d", seed).isEqualTo(Outcome.FOUND);
                }
            }
        }
    }
}
