package org.selexor.simulator;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.selexor.simulator.fleet.FleetGenerator;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Place;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.Vessel;

class FleetGeneratorTest {
    private final Testbed testbed = generate(1, 1000);

    private static Testbed generate(long seed, int nodes) {
        return FleetGenerator.generate(seed, nodes, InstantSource.system());
    }

    private static List<String> describe(Testbed fleet) {
        return fleet.nodes().stream()
                .map(node -> node.id()
                        + node.address()
                        + fleet.placeOf(node.address().host()))
                .toList();
    }

    @Test
    void theSeedDecidesTheFleet() {
        assertThat(describe(generate(1, 1200))).startsWith(describe(testbed).toArray(String[]::new));
        assertThat(describe(generate(2, 1000))).doesNotContainAnyElementsOf(describe(testbed));
    }

    @Test
    void nodesAreOnLoopbackInAllFourRanges() {
        assertThat(testbed.nodes()).extracting(Node::address).hasSize(1000).doesNotHaveDuplicates();
        assertThat(testbed.nodes().stream()
                        .map(node -> node.address().host().substring(0, 7))
                        .distinct())
                .containsExactlyInAnyOrder("127.16.", "127.32.", "127.48.", "127.64.");
    }

    @Test
    void aFewCountriesHoldMostNodesAndManyHoldOne() {
        Map<String, Long> byCountry = testbed.nodes().stream()
                .flatMap(node -> testbed.placeOf(node.address().host()).stream())
                .collect(groupingBy(Place::country, counting()));

        assertThat(byCountry.get("US")).isBetween(250L, 400L);
        assertThat(Collections.frequency(byCountry.values(), 1L)).isGreaterThan(30);
    }

    @Test
    void vesselsOfANodeShareNoPortAndSomeAreTaken() {
        assertThat(testbed.nodes()).allSatisfy(node -> {
            assertThat(node.vessels().stream().flatMap(vessel -> vessel.ports().stream()))
                    .doesNotHaveDuplicates();
            assertThat(node.vessels()).extracting(Vessel::name).doesNotHaveDuplicates();
            assertThat(node.vessels())
                    .filteredOn(vessel -> vessel.kind() == Vessel.Kind.STANDARD)
                    .hasSizeBetween(2, 6);
        });
        assertThat(testbed.leases().all()).hasSizeBetween(450, 750);
    }
}
