package org.selexor.catalog.node;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.catalog.NodeDetails;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

/**
 * A node in the catalog, and how each piece of news changes it. The version grows only when the change can be seen
 * from outside, so a probe that finds nothing new leads to no event.
 *
 * @param machine null on a Seattle testbed
 */
public record KnownNode(
        String key,
        long version,
        Site site,
        int port,
        NodeLiveness presence,
        List<KnownVessel> vessels,
        @Nullable PoolMachine machine) {

    public KnownNode {
        vessels =
                vessels.stream().sorted(Comparator.comparing(KnownVessel::name)).toList();
    }

    /** A new node. Its version starts from the time, so a node that is added again outranks its earlier events. */
    public static KnownNode first(ProbeResult seen) {
        return new KnownNode(
                seen.node(),
                seen.at().toEpochMilli(),
                seen.site(),
                seen.port(),
                NodeLiveness.first(seen.at()),
                seen.vessels().stream().map(KnownVessel::first).toList(),
                null);
    }

    public static KnownNode first(String key, Site site, PoolMachine machine, Instant now) {
        return new KnownNode(
                key, now.toEpochMilli(), site, NodeState.NO_PORT, NodeLiveness.first(now), machine.vessels(), machine);
    }

    /** This pool machine after a change in the inventory or the ledger. */
    public KnownNode with(Site newSite, PoolMachine newMachine) {
        return versioned(new KnownNode(key, version, newSite, port, presence, newMachine.vessels(), newMachine));
    }

    /** This pool machine after a probe. However long it is silent, it stays while the inventory lists it. */
    public KnownNode probed(boolean answered, Instant at, int offlineAfter) {
        NodeLiveness next =
                answered ? presence.answered(at, site.host(), site.host()) : presence.missed(at, offlineAfter);
        return versioned(new KnownNode(key, version, site, port, next, vessels, machine));
    }

    /** False for a machine that has left the inventory, once it is neither held nor waiting to be cleaned. */
    public boolean isListed() {
        return machine == null
                || machine.slots() > 0
                || !machine.lending().holders().isEmpty()
                || !machine.lending().cleaning().isEmpty();
    }

    public KnownNode seen(ProbeResult seen, Instant now, WithholdTimes withholdTimes) {
        List<KnownVessel> merged = seen.vessels().stream()
                .map(shown -> vessel(shown.name())
                        .map(known -> known.seen(shown.taken(), seen.at(), now, withholdTimes.wipeMargin()))
                        .orElseGet(() -> KnownVessel.first(shown)))
                .toList();
        return versioned(new KnownNode(
                key,
                version,
                seen.site(),
                seen.port(),
                presence.answered(seen.at(), site.host(), seen.site().host()),
                merged,
                machine));
    }

    /** This node after it missed a pass. Empty, so that it is removed, once it is offline beyond the retention time. */
    public Optional<KnownNode> missed(Instant at, int offlineAfter, Duration retention) {
        NodeLiveness next = presence.missed(at, offlineAfter);
        return next.offline() && next.lastSeen().plus(retention).isBefore(at)
                ? Optional.empty()
                : Optional.of(versioned(new KnownNode(key, version, site, port, next, vessels, machine)));
    }

    /**
     * This node after a probe between passes. Uptime is not updated, or it would depend on how often a node is probed.
     */
    public KnownNode reprobed(Reprobe probe, Instant now, WithholdTimes withholdTimes) {
        Duration margin = withholdTimes.wipeMargin();
        return withEach(vessel -> Optional.ofNullable(probe.showsAKey().get(vessel.name()))
                .map(shown -> vessel.seen(shown, probe.began(), now, margin))
                .orElse(vessel)
                .backedOff(probe.began(), now, margin));
    }

    public KnownNode observed(Observation observation, Instant now, WithholdTimes withholdTimes) {
        return withEach(vessel -> vessel.name().equals(observation.handle().name())
                ? vessel.observed(observation, now, withholdTimes)
                : vessel);
    }

    private KnownNode withEach(UnaryOperator<KnownVessel> change) {
        return versioned(new KnownNode(
                key, version, site, port, presence, vessels.stream().map(change).toList(), machine));
    }

    /** When to probe the node for the vessels that await their wipe, if there are any. */
    public Optional<Instant> reprobeAt() {
        return vessels.stream()
                .flatMap(vessel -> Stream.ofNullable(vessel.wipe()))
                .map(PendingWipe::probeAt)
                .min(Comparator.naturalOrder());
    }

    public KnownNode nextVersion() {
        return new KnownNode(key, version + 1, site, port, presence, vessels, machine);
    }

    public Optional<KnownVessel> vessel(String name) {
        return vessels.stream().filter(vessel -> vessel.name().equals(name)).findFirst();
    }

    public NodeState state() {
        List<NodeState.ListedVessel> listed = vessels.stream()
                .map(vessel -> {
                    var handle = new VesselHandle(key, vessel.name());
                    VesselAppearance shown = shown(vessel);
                    return new NodeState.ListedVessel(
                            handle.id(),
                            handle,
                            vessel.name(),
                            vessel.ports(),
                            shown.state(),
                            shown.condition(),
                            shown.reason(),
                            shown.holder(),
                            vessel.observedAt());
                })
                .toList();
        Location at = site.location();
        return new NodeState(
                key,
                version,
                site.label(),
                site.host(),
                port,
                at.country(),
                at.city(),
                at.latitude(),
                at.longitude(),
                site.type().label(),
                presence.history(),
                site.attributes(),
                site.types(),
                listed);
    }

    public NodeDetails details(Instant now) {
        return new NodeDetails(
                key,
                site.host(),
                port,
                !presence.offline(),
                presence.lastSeen(),
                presence.history().uptimePercent(now),
                presence.history());
    }

    public VesselState shownState(KnownVessel vessel) {
        return shown(vessel).state();
    }

    private VesselAppearance shown(KnownVessel vessel) {
        if (machine != null) {
            return machine.show(vessel.name(), presence.offline());
        }
        return presence.offline()
                ? new VesselAppearance(VesselState.OFFLINE, null, null, null)
                : new VesselAppearance(vessel.state(), vessel.condition(), null, null);
    }

    private KnownNode versioned(KnownNode changed) {
        return changed.outward().equals(outward()) ? changed : changed.nextVersion();
    }

    /** The values that {@link #state} is made from. They are cheaper to compare, as they need no digests. */
    private List<Object> outward() {
        return List.of(
                site.host(),
                port,
                site.location(),
                site.type(),
                site.attributes(),
                site.label(),
                site.types(),
                presence.history(),
                vessels.stream()
                        .map(vessel -> Arrays.asList(vessel.name(), vessel.ports(), shown(vessel), vessel.observedAt()))
                        .toList());
    }
}
