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
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

/**
 * A node in the catalog, and how each piece of news changes it. The version grows only when the change can be seen
 * from outside, so a probe that finds nothing new leads to no event.
 */
public record KnownNode(String key, long version, Site site, int port, Presence presence, List<KnownVessel> vessels) {

    public KnownNode {
        vessels =
                vessels.stream().sorted(Comparator.comparing(KnownVessel::name)).toList();
    }

    /** Versions start from the time, so a node that is added again outranks its earlier events. */
    public static KnownNode first(Sighting seen) {
        return new KnownNode(
                seen.node(),
                seen.at().toEpochMilli(),
                seen.site(),
                seen.port(),
                Presence.first(seen.at()),
                seen.vessels().stream().map(KnownVessel::first).toList());
    }

    public KnownNode seen(Sighting seen, Instant now, Trust trust) {
        List<KnownVessel> merged = seen.vessels().stream()
                .map(shown -> vessel(shown.name())
                        .map(known -> known.seen(shown.taken(), seen.at(), now, trust.wipeMargin()))
                        .orElseGet(() -> KnownVessel.first(shown)))
                .toList();
        return versioned(new KnownNode(
                key,
                version,
                seen.site(),
                seen.port(),
                presence.answered(seen.at(), site.host(), seen.site().host()),
                merged));
    }

    /** Empty once it has been silent for so long that it is forgotten. */
    public Optional<KnownNode> missed(Instant at, int offlineAfter, Duration retention) {
        Presence next = presence.missed(at, offlineAfter);
        return next.offline() && next.lastSeen().plus(retention).isBefore(at)
                ? Optional.empty()
                : Optional.of(versioned(new KnownNode(key, version, site, port, next, vessels)));
    }

    /** A probe between passes says nothing about uptime, which would else depend on how often a node is asked. */
    public KnownNode reprobed(Reprobe probe, Instant now, Trust trust) {
        Duration margin = trust.wipeMargin();
        return withEach(vessel -> Optional.ofNullable(probe.showsAKey().get(vessel.name()))
                .map(shown -> vessel.seen(shown, probe.began(), now, margin))
                .orElse(vessel)
                .backedOff(probe.began(), now, margin));
    }

    public KnownNode observed(Observation observation, Instant now, Trust trust) {
        return withEach(vessel ->
                vessel.name().equals(observation.handle().name()) ? vessel.observed(observation, now, trust) : vessel);
    }

    private KnownNode withEach(UnaryOperator<KnownVessel> change) {
        return versioned(new KnownNode(
                key, version, site, port, presence, vessels.stream().map(change).toList()));
    }

    /** When to ask it about the vessels that await their wipe, if there are any. */
    public Optional<Instant> reprobeAt() {
        return vessels.stream()
                .flatMap(vessel -> Stream.ofNullable(vessel.wipe()))
                .map(Wipe::probeAt)
                .min(Comparator.naturalOrder());
    }

    public KnownNode nextVersion() {
        return new KnownNode(key, version + 1, site, port, presence, vessels);
    }

    public Optional<KnownVessel> vessel(String name) {
        return vessels.stream().filter(vessel -> vessel.name().equals(name)).findFirst();
    }

    public NodeState state() {
        List<NodeState.ListedVessel> listed = vessels.stream()
                .map(vessel -> {
                    var handle = new VesselHandle(key, vessel.name());
                    return new NodeState.ListedVessel(
                            handle.id(),
                            handle,
                            vessel.name(),
                            vessel.ports(),
                            shownState(vessel),
                            shownCondition(vessel),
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
        return presence.offline() ? VesselState.OFFLINE : vessel.state();
    }

    private @Nullable Condition shownCondition(KnownVessel vessel) {
        return presence.offline() ? null : vessel.condition();
    }

    private KnownNode versioned(KnownNode changed) {
        return changed.outward().equals(outward()) ? changed : changed.nextVersion();
    }

    /** What {@link #state} is made from. It is cheaper to compare, as it needs no digests. */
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
                        .map(vessel -> Arrays.asList(
                                vessel.name(),
                                vessel.ports(),
                                shownState(vessel),
                                shownCondition(vessel),
                                vessel.observedAt()))
                        .toList());
    }
}
