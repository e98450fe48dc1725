package org.selexor.catalog.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.KnownVessel;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

@Entity
@Table(name = "vessels")
class VesselRow {
    @Id
    String id;

    String nodeId;
    String name;
    Integer[] ports;

    @Enumerated(EnumType.STRING)
    VesselState learntState;

    @Enumerated(EnumType.STRING)
    VesselState state;

    @Nullable
    Instant observedAt;

    @Nullable
    Instant trustedUntil;

    KnownVessel read() {
        return new KnownVessel(name, List.of(ports), learntState, observedAt, trustedUntil);
    }

    static VesselRow of(String nodeId, VesselHandle handle) {
        var row = new VesselRow();
        row.id = handle.id();
        row.nodeId = nodeId;
        row.name = handle.name();
        return row;
    }

    VesselRow write(KnownNode node, KnownVessel vessel) {
        ports = vessel.ports().toArray(Integer[]::new);
        learntState = vessel.state();
        state = node.shownState(vessel);
        observedAt = vessel.observedAt();
        trustedUntil = vessel.trustedUntil();
        return this;
    }
}
