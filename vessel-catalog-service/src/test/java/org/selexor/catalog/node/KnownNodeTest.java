package org.selexor.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.NodeType;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.NodeHistory;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.Observation.Fact;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

class KnownNodeTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    private static final WithholdTimes TRUST =
            new WithholdTimes(Duration.ofMinutes(15), Duration.ofHours(6), Duration.ofSeconds(6));
    private static final Duration WEEK = Duration.ofDays(7);

    private final KnownNode node = KnownNode.first(sighting(0, "192.0.2.1", false));

    private static ProbeResult sighting(int second, String host, boolean taken) {
        return new ProbeResult(
                "3 5",
                new Site(host, Location.UNKNOWN, NodeType.HOME, null, Map.of()),
                1224,
                List.of(new ProbeResult.SeenVessel("v4", List.of(63100), taken)),
                START.plusSeconds(second));
    }

    private static KnownNode seen(KnownNode known, ProbeResult sighting) {
        return known.seen(sighting, sighting.at(), TRUST);
    }

    /** Answers take a second. A node that does not answer shows nothing. */
    private static KnownNode reprobed(KnownNode known, Boolean showsAKey) {
        Instant began = known.reprobeAt().orElseThrow();
        return known.reprobed(
                new Reprobe("3 5", began, showsAKey == null ? Map.of() : Map.of("v4", showsAKey)),
                began.plusSeconds(1),
                TRUST);
    }

    private KnownNode released() {
        return node.observed(observation(10, Fact.RELEASED), START.plusSeconds(10), TRUST);
    }

    private static Observation observation(int second, Fact fact) {
        return new Observation(new VesselHandle("3 5", "v4"), fact, START.plusSeconds(second));
    }

    private static VesselState stateOf(KnownNode known) {
        return known.state().vessels().get(0).state();
    }

    /** The node after each of these passes, ten minutes apart: 1 answered, 0 did not. */
    private List<KnownNode> after(String passes) {
        var states = new ArrayList<>(List.of(node));
        for (int answer : passes.chars().toArray()) {
            KnownNode last = states.get(states.size() - 1);
            int second = 600 * states.size();
            states.add(
                    answer == '1'
                            ? seen(last, sighting(second, "192.0.2.1", false))
                            : last.missed(START.plusSeconds(second), 3, WEEK).orElseThrow());
        }
        return states.subList(1, states.size());
    }

    @Test
    void theVersionGrowsOnlyWhenThereIsNews() {
        assertThat(after("1100000111"))
                .extracting(each -> each.version() - node.version())
                .containsExactly(0L, 0L, 1L, 1L, 2L, 2L, 2L, 3L, 3L, 3L);
        assertThat(seen(node, sighting(600, "192.0.2.1", true)).version()).isEqualTo(node.version() + 1);
    }

    @Test
    void isOfflineAfterThreeMissesAndBackWithOneAnswer() {
        assertThat(after("0001"))
                .extracting(KnownNodeTest::stateOf)
                .containsExactly(VesselState.FREE, VesselState.FREE, VesselState.OFFLINE, VesselState.FREE);
    }

    @Test
    void uptimeIsTheShareOfTheLastDaysProbes() {
        KnownNode flaky = after("1001011111").get(9);

        assertThat(flaky.details(START.plusSeconds(6000)).uptimePercent()).isEqualTo(70);
        assertThat(flaky.details(START.plus(Duration.ofDays(2))).uptimePercent())
                .isEqualTo(100);
        assertThat(after("1000").get(3).details(START.plusSeconds(2400)).uptimePercent())
                .isEqualTo(25);
    }

    @Test
    void isForgottenOnlyOnceOfflineAndSilentForTheRetentionTime() {
        Instant late = START.plus(WEEK).plusSeconds(1);

        assertThat(node.missed(late, 3, WEEK)).isPresent();
        assertThat(after("00").get(1).missed(START.plus(WEEK), 3, WEEK)).isPresent();
        assertThat(after("00").get(1).missed(late, 3, WEEK)).isEmpty();
    }

    @Test
    void remembersWhenItMoved() {
        NodeHistory history = seen(seen(node, sighting(600, "192.0.2.2", false)), sighting(1200, "192.0.2.2", false))
                .state()
                .history();

        assertThat(history)
                .isEqualTo(new NodeHistory(
                        START,
                        1,
                        List.of(new NodeHistory.Move(START.plusSeconds(600), "192.0.2.1", "192.0.2.2")),
                        List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "ACQUIRED,9,TAKEN,",
        "ACQUIRED,11,TAKEN,CLEANING",
        "REFUSED,909,REFUSED,",
        "REFUSED,911,TAKEN,CLEANING",
        "UNKNOWN_HANDLE,911,UNKNOWN,"
    })
    void anObservationOutranksAProbeForAWhileAndNoOneProbeFreesAVessel(
            Fact fact, int probeBegan, VesselState state, Condition condition) {
        KnownNode observed = node.observed(observation(10, fact), START.plusSeconds(10), TRUST);

        assertThat(seen(observed, sighting(probeBegan, "192.0.2.1", false))
                        .state()
                        .vessels()
                        .get(0))
                .extracting(NodeState.ListedVessel::state, NodeState.ListedVessel::condition)
                .containsExactly(state, condition);
    }

    @Test
    void aReleasedVesselIsFreeOnceTwoProbesAMarginApartFindNoKey() {
        KnownNode keyless = reprobed(reprobed(released(), true), false);
        assertThat(stateOf(keyless)).isEqualTo(VesselState.TAKEN);
        assertThat(keyless.reprobeAt()).contains(START.plusSeconds(24));
        assertThat(stateOf(seen(keyless, sighting(23, "192.0.2.1", false)))).isEqualTo(VesselState.TAKEN);

        KnownNode wiped = reprobed(keyless, false);
        assertThat(stateOf(wiped)).isEqualTo(VesselState.FREE);
        assertThat(wiped.reprobeAt()).isEmpty();
        assertThat(wiped.state().vessels().get(0).observedAt()).isEqualTo(START.plusSeconds(10));
        assertThat(stateOf(seen(wiped, sighting(12, "192.0.2.1", true))))
                .as("after a slow pass")
                .isEqualTo(VesselState.FREE);
    }

    @Test
    void aKeyThatComesBackBeginsTheMarginAnew() {
        assertThat(stateOf(reprobed(reprobed(reprobed(released(), false), true), false)))
                .isEqualTo(VesselState.TAKEN);
    }

    @Test
    void aVesselThatOthersHeldNeedsTheMarginToo() {
        KnownNode keyless = seen(seen(node, sighting(600, "192.0.2.1", true)), sighting(1200, "192.0.2.1", false));

        assertThat(stateOf(keyless)).isEqualTo(VesselState.TAKEN);
        assertThat(stateOf(reprobed(keyless, false))).isEqualTo(VesselState.FREE);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(booleans = true)
    void probesBackOffAndEndWhileTheKeyStaysOrTheNodeIsSilent(Boolean showsAKey) {
        var times = new ArrayList<Long>();
        KnownNode known = released();
        while (known.reprobeAt().isPresent()) {
            times.add(Duration.between(START, known.reprobeAt().get()).toSeconds());
            known = reprobed(known, showsAKey);
        }
        assertThat(times).startsWith(13L, 17L, 22L, 29L).hasSizeLessThan(20);
        assertThat(known.state().vessels().get(0))
                .extracting(NodeState.ListedVessel::state, NodeState.ListedVessel::condition)
                .containsExactly(VesselState.TAKEN, null);
        assertThat(known.presence()).isEqualTo(node.presence());
    }

    @Test
    void aRepeatedObservationChangesNothing() {
        KnownNode released = node.observed(observation(1, Fact.ACQUIRED), START.plusSeconds(1), TRUST)
                .observed(observation(2, Fact.RELEASED), START.plusSeconds(2), TRUST);

        assertThat(released.observed(observation(1, Fact.ACQUIRED), START.plusSeconds(1), TRUST))
                .isEqualTo(released);
    }

    @Test
    void keepsOnlyTheSenseInALocation() {
        assertThat(Location.checked("us", " Seattle\0", 47.0, -122.0))
                .isEqualTo(new Location("US", "Seattle", 47.0, -122.0));
        assertThat(Location.checked("A1", "", Double.NaN, 0.0)).isEqualTo(Location.UNKNOWN);
    }
}
