package org.selexor.catalog.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.KnownVessel;
import org.selexor.catalog.node.PendingWipe;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

@Entity
@Immutable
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

    @Nullable
    Instant wipeSince;

    @Nullable
    Instant keylessSince;

    @Nullable
    Instant wipeProbeAt;

    KnownVessel read() {
        PendingWipe wipe =
                wipeSince == null || wipeProbeAt == null ? null : new PendingWipe(wipeSince, keylessSince, wipeProbeAt);
        return new KnownVessel(name, List.of(ports), learntState, observedAt, trustedUntil, wipe);
    }

    static VesselRow of(String nodeId, KnownNode node, KnownVessel vessel) {
        var row = new VesselRow();
        row.id = new VesselHandle(node.key(), vessel.name()).id();
        row.nodeId = nodeId;
        row.name = vessel.name();
        row.ports = vessel.ports().toArray(Integer[]::new);
        row.learntState = vessel.state();
        row.state = node.shownState(vessel);
        row.observedAt = vessel.observedAt();
        row.trustedUntil = vessel.trustedUntil();
        PendingWipe wipe = vessel.wipe();
        if (wipe != null) {
            row.wipeSince = wipe.since();
            row.keylessSince = wipe.keylessSince();
            row.wipeProbeAt = wipe.probeAt();
        }
        return row;
    }
}
