package org.selexor.catalog.node;

import java.time.Instant;
import java.util.List;
import org.selexor.api.fleet.NodeType;

/** What a probe found on a node. {@code at} is when the probe began. */
public record Sighting(
        String node, String host, int port, Location location, NodeType type, List<SeenVessel> vessels, Instant at) {

    /** An acquirable vessel. */
    public record SeenVessel(String name, List<Integer> ports, boolean taken) {}
}
