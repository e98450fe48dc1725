package org.selexor.acquisition.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.NodeHistory;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

class LiveCatalogTest {
    private static final VesselHandle HANDLE = new VesselHandle("a", "v4");

    private Instant now = Instant.EPOCH;
    private Instant observedAt;
    private Condition condition;
    private final LiveCatalog catalog = new LiveCatalog(() -> now, Catalog.EMPTY);

    private void publish(long version, VesselState state) {
        catalog.apply(Map.of(
                "a",
                Optional.of(new NodeState(
                        "a",
                        version,
                        "a",
                        "127.0.0.1",
                        1224,
                        null,
                        null,
                        null,
                        null,
                        "home",
                        new NodeHistory(
                                Instant.EPOCH,
                                0,
                                List.of(),
                                List.of(new NodeHistory.Outage(Instant.EPOCH, Instant.EPOCH.plusSeconds(10)))),
                        Map.of(),
                        Map.of(),
                        List.of(new NodeState.ListedVessel(
                                "id", HANDLE, "v4", List.of(), state, condition, null, null, observedAt))))));
    }

    private int free() {
        return catalog.snapshot().vessels(Availability.FREE).size();
    }

    @Test
    void anOlderEventIsIgnoredAndATombstoneRemoves() {
        publish(2, VesselState.FREE);
        publish(1, VesselState.TAKEN);
        assertThat(free()).isOne();

        catalog.apply(Map.of("a", Optional.empty()));
        assertThat(catalog.snapshot().vessels().size()).isZero();
    }

    @Test
    void whatAJobLearntCountsUntilTheCatalogSaysItToo() {
        publish(1, VesselState.FREE);
        catalog.learn(new Observation(HANDLE, Observation.Fact.REFUSED, now));
        publish(2, VesselState.FREE);
        assertThat(free()).isZero();

        assertThat(catalog.refusingNodes()).accepts("a").rejects("b");
        observedAt = now;
        publish(3, VesselState.REFUSED);
        assertThat(catalog.refusingNodes()).accepts("a");
        publish(4, VesselState.FREE);
        assertThat(free()).isOne();
    }

    @Test
    void uptimeRecoversWithNoEvent() {
        now = now.plusSeconds(20);
        publish(1, VesselState.FREE);
        now = now.plusSeconds(80);
        catalog.passTime();

        assertThat(catalog.snapshot().entry("a").orElseThrow().node().uptimePercent())
                .isEqualTo(90);
    }

    @Test
    void whatAJobLearntIsForgottenInTime() {
        publish(1, VesselState.FREE);
        catalog.learn(new Observation(HANDLE, Observation.Fact.ACQUIRED, now));
        now = now.plusSeconds(61);

        assertThat(free()).isOne();
    }

    @Test
    void aReleasedVesselIsBeingWipedUntilTheCatalogHasSeenItFreeSince() {
        observedAt = now;
        publish(1, VesselState.FREE);
        now = now.plusSeconds(5);
        catalog.learn(new Observation(HANDLE, Observation.Fact.RELEASED, now));
        publish(2, VesselState.FREE);
        assertThat(free()).isZero();
        assertThat(catalog.beingWiped()).containsExactly(HANDLE);

        observedAt = now;
        condition = Condition.CLEANING;
        publish(3, VesselState.TAKEN);
        assertThat(catalog.beingWiped()).containsExactly(HANDLE);
        assertThat(catalog.freeAfter(HANDLE)).isEmpty();

        condition = null;
        publish(4, VesselState.FREE);
        assertThat(free()).isOne();
        assertThat(catalog.beingWiped()).isEmpty();
        assertThat(catalog.freeAfter(HANDLE)).contains(now);
    }
}
