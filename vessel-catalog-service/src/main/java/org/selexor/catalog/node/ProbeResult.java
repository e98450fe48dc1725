package org.selexor.catalog.node;

import java.time.Instant;
import java.util.List;

/** What a probe found on a node. {@code at} is when the probe began. */
public record ProbeResult(String node, Site site, int port, List<SeenVessel> vessels, Instant at) {

    /** An acquirable vessel. */
    public record SeenVessel(String name, List<Integer> ports, boolean taken) {}
}
