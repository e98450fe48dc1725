package org.selexor.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.api.fleet.NodeType;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.Observation.Fact;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

class KnownNodeTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    private static final Trust TRUST = new Trust(Duration.ofMinutes(15), Duration.ofHours(6));

    private final KnownNode node = KnownNode.first(sighting(0, "192.0.2.1", false));

    private static Sighting sighting(int second, String host, boolean taken) {
        return new Sighting(
                "3 5",
                host,
                1224,
                Location.UNKNOWN,
                NodeType.HOME,
                List.of(new Sighting.SeenVessel("v4", List.of(63100), taken)),
                START.plusSeconds(second));
    }

    private static Observation observation(int second, Fact fact) {
        return new Observation(new VesselHandle("3 5", "v4"), fact, START.plusSeconds(second));
    }

    private static VesselState stateOf(KnownNode known) {
        return known.state().vessels().get(0).state();
    }

    @Test
    void theVersionGrowsOnlyWithAVisibleChange() {
        assertThat(node.seen(sighting(600, "192.0.2.1", false)).version()).isEqualTo(node.version());
        assertThat(node.seen(sighting(600, "192.0.2.1", true)).version()).isEqualTo(node.version() + 1);
    }

    @ParameterizedTest
    @CsvSource({
        "ACQUIRED,false,9,TAKEN",
        "ACQUIRED,false,11,FREE",
        "RELEASED,true,39,FREE",
        "RELEASED,true,41,TAKEN",
        "REFUSED,false,909,REFUSED",
        "REFUSED,false,911,FREE",
        "UNKNOWN_HANDLE,false,911,UNKNOWN"
    })
    void anObservationOutranksAProbeForAWhile(Fact fact, boolean looksTaken, int probeBegan, VesselState expected) {
        KnownNode observed = node.observed(observation(10, fact), TRUST);

        assertThat(stateOf(observed.seen(sighting(probeBegan, "192.0.2.1", looksTaken))))
                .isEqualTo(expected);
    }

    @Test
    void aRepeatedObservationChangesNothing() {
        KnownNode released =
                node.observed(observation(1, Fact.ACQUIRED), TRUST).observed(observation(2, Fact.RELEASED), TRUST);

        assertThat(released.observed(observation(1, Fact.ACQUIRED), TRUST)).isEqualTo(released);
    }

    @Test
    void isOfflineAfterThreeMissesAndBackWithOneAnswer() {
        assertThat(stateOf(node.missed().missed())).isEqualTo(VesselState.FREE);
        KnownNode offline = node.missed().missed().missed();
        assertThat(stateOf(offline)).isEqualTo(VesselState.OFFLINE);

        KnownNode back = offline.seen(sighting(2400, "192.0.2.2", false));
        assertThat(stateOf(back)).isEqualTo(VesselState.FREE);
        assertThat(back.state().uptimePercent()).isEqualTo(40);
        assertThat(back.addressChanges()).isEqualTo(1);
    }

    @Test
    void keepsOnlyTheSenseInALocation() {
        assertThat(Location.checked("us", " Seattle\0", 47.0, -122.0))
                .isEqualTo(new Location("US", "Seattle", 47.0, -122.0));
        assertThat(Location.checked("A1", "", Double.NaN, 0.0)).isEqualTo(Location.UNKNOWN);
    }
}
