package org.selexor.catalog.seattle;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.ProbeResult;

/**
 * Tracks which nodes have answered in one pass. Nothing stops a machine from claiming another node's key, and a node
 * can have two addresses, so a node counts as moved only if its old address is silent.
 */
final class PassResponses {
    private final Map<String, KnownNode> known;
    private final Set<String> admitted = ConcurrentHashMap.newKeySet();
    private final Map<String, ProbeResult> elsewhere = new ConcurrentHashMap<>();

    PassResponses(Map<String, KnownNode> known) {
        this.known = known;
    }

    /** Whether to store the sighting at once. */
    boolean admit(ProbeResult sighting) {
        KnownNode node = known.get(sighting.node());
        if (node != null && !(node.site().host().equals(sighting.site().host()) && node.port() == sighting.port())) {
            elsewhere.putIfAbsent(sighting.node(), sighting);
            return false;
        }
        return admitted.add(sighting.node());
    }

    List<ProbeResult> moved() {
        return elsewhere.values().stream()
                .filter(sighting -> !admitted.contains(sighting.node()))
                .toList();
    }

    List<String> missing() {
        return known.keySet().stream()
                .filter(key -> !admitted.contains(key) && !elsewhere.containsKey(key))
                .toList();
    }
}
