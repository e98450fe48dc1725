package org.selexor.engine.catalog;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    boolean hasTheVesselsOf(NodeEntry other) {
        return node().equals(other.node()) && described().equals(other.described());
    }

    private List<List<@Nullable Object>> described() {
        return vessels.stream()
                .map(vessel -> Arrays.<@Nullable Object>asList(vessel.id(), vessel.name(), vessel.ports()))
                .toList();
    }
}
