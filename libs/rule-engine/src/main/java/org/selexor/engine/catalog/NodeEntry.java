package org.selexor.engine.catalog;

import java.util.List;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;

/** A node's vessels, at least one, and the availability of each. */
public record NodeEntry(List<Vessel> vessels, List<Availability> availability) {
    public NodeEntry {
        vessels = List.copyOf(vessels);
        availability = List.copyOf(availability);
        if (vessels.isEmpty() || vessels.size() != availability.size()) {
            throw new IllegalArgumentException("A node needs a vessel, and each vessel an availability");
        }
    }

    public Node node() {
        return vessels.get(0).node();
    }
}
