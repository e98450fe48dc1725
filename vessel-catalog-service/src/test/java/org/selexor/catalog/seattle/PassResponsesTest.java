package org.selexor.catalog.seattle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.selexor.api.fleet.NodeType;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.ProbeResult;
import org.selexor.catalog.node.Site;

class PassResponsesTest {
    private final PassResponses roll = new PassResponses(Map.of("a", KnownNode.first(at("a", "192.0.2.1"))));

    private static ProbeResult at(String node, String host) {
        return new ProbeResult(
                node, new Site(host, Location.UNKNOWN, NodeType.HOME, null, Map.of()), 1224, List.of(), Instant.EPOCH);
    }

    @Test
    void aNodeHasMovedOnlyIfItsOldAddressIsSilent() {
        assertThat(roll.missing()).containsExactly("a");
        assertThat(roll.admit(at("a", "192.0.2.9"))).isFalse();
        assertThat(roll.moved()).containsExactly(at("a", "192.0.2.9"));
        assertThat(roll.missing()).isEmpty();

        assertThat(roll.admit(at("a", "192.0.2.1"))).isTrue();
        assertThat(roll.moved()).isEmpty();
    }

    @Test
    void aNewNodeIsStoredOnce() {
        assertThat(roll.admit(at("b", "192.0.2.2"))).isTrue();
        assertThat(roll.admit(at("b", "192.0.2.3"))).isFalse();
    }
}
