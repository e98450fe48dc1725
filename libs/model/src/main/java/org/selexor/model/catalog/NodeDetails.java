package org.selexor.model.catalog;

import java.time.Instant;
import org.selexor.model.vessel.NodeHistory;

/** A node as the catalog has tracked it. */
public record NodeDetails(
        String node,
        String host,
        int port,
        boolean online,
        Instant lastSeen,
        double uptimePercent,
        NodeHistory history) {}
