package org.selexor.catalog.store;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.KnownVessel;
import org.selexor.model.vessel.VesselHandle;

/** The loaded rows of some nodes. The session sees changes to them; this keeps track of those to add and remove. */
final class Rows {
    private final Map<String, NodeRow> nodesByKey;
    private final Map<String, List<VesselRow>> vesselsByNodeId;
    private final List<NodeRow> newNodes = new ArrayList<>();
    private final List<VesselRow> newVessels = new ArrayList<>();
    private final List<Object> gone = new ArrayList<>();

    Rows(List<NodeRow> nodes, Map<String, List<VesselRow>> vesselsByNodeId) {
        this.nodesByKey = nodes.stream().collect(toMap(node -> node.nodeKey, node -> node));
        this.vesselsByNodeId = vesselsByNodeId;
    }

    Optional<KnownNode> read(String key) {
        return Optional.ofNullable(nodesByKey.get(key)).map(node -> node.read(vesselsOf(node)));
    }

    void write(KnownNode node) {
        NodeRow row = nodesByKey.get(node.key());
        if (row == null) {
            row = new NodeRow();
            newNodes.add(row);
        }
        Map<String, VesselRow> unclaimed =
                vesselsOf(row.write(node)).stream().collect(toMap(vessel -> vessel.name, vessel -> vessel));
        for (KnownVessel vessel : node.vessels()) {
            VesselRow stored = unclaimed.remove(vessel.name());
            if (stored == null) {
                newVessels.add(VesselRow.of(row.id, new VesselHandle(node.key(), vessel.name()))
                        .write(node, vessel));
            } else {
                stored.write(node, vessel);
            }
        }
        gone.addAll(unclaimed.values());
    }

    /** Its vessels go with it, by the database's own doing. */
    void remove(String key) {
        Optional.ofNullable(nodesByKey.get(key)).ifPresent(gone::add);
    }

    /** Rows of one table are kept together, so that they are inserted in batches. */
    Uni<Void> save(Mutiny.Session session) {
        return session.persistAll(
                        Stream.concat(newNodes.stream(), newVessels.stream()).toArray())
                .chain(() -> session.removeAll(gone.toArray()));
    }

    private List<VesselRow> vesselsOf(NodeRow node) {
        return vesselsByNodeId.getOrDefault(node.id, List.of());
    }
}
