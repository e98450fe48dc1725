package org.selexor.catalog.node;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.selexor.api.fleet.NodeType;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

/**
 * A node in the catalog, and how each piece of news changes it. The version grows only when the change can be seen
 * from outside, so a probe that finds nothing new leads to no event.
 *
 * @param answers one character for each recent probe, oldest first: 1 answered, 0 did not
 */
public record KnownNode(
        String key,
        long version,
        String host,
        int port,
        Location location,
        NodeType type,
        int addressChanges,
        Instant firstSeen,
        Instant lastSeen,
        String answers,
        List<KnownVessel> vessels) {

    /** A day of probes at the default pace. */
    private static final int REMEMBERED_PROBES = 144;

    private static final String OFFLINE_AFTER = "000";

    public KnownNode {
        vessels =
                vessels.stream().sorted(Comparator.comparing(KnownVessel::name)).toList();
    }

    /** Versions start from the time, so a node that is added again outranks its earlier events. */
    public static KnownNode first(Sighting seen) {
        return new KnownNode(
                seen.node(),
                seen.at().toEpochMilli(),
                seen.host(),
                seen.port(),
                seen.location(),
                seen.type(),
                0,
                seen.at(),
                seen.at(),
                "1",
                seen.vessels().stream().map(KnownVessel::first).toList());
    }

    public KnownNode seen(Sighting seen) {
        List<KnownVessel> merged = seen.vessels().stream()
                .map(now -> vessel(now.name())
                        .map(known -> known.seen(now, seen.at()))
                        .orElseGet(() -> KnownVessel.first(now)))
                .toList();
        int changes = addressChanges + (seen.host().equals(host) ? 0 : 1);
        return versioned(next -> new KnownNode(
                key,
                next,
                seen.host(),
                seen.port(),
                seen.location(),
                seen.type(),
                changes,
                firstSeen,
                seen.at(),
                answered('1'),
                merged));
    }

    public KnownNode missed() {
        return with(answered('0'), vessels);
    }

    public KnownNode observed(Observation observation, Trust trust) {
        return with(
                answers,
                vessels.stream()
                        .map(vessel -> vessel.name().equals(observation.handle().name())
                                ? vessel.observed(observation, trust.in(observation.fact()))
                                : vessel)
                        .toList());
    }

    public Optional<KnownVessel> vessel(String name) {
        return vessels.stream().filter(vessel -> vessel.name().equals(name)).findFirst();
    }

    public NodeState state() {
        int uptime =
                (int) (100 * answers.chars().filter(answer -> answer == '1').count() / answers.length());
        List<NodeState.ListedVessel> listed = vessels.stream()
                .map(vessel -> {
                    var handle = new VesselHandle(key, vessel.name());
                    return new NodeState.ListedVessel(
                            handle.id(), handle, vessel.name(), vessel.ports(), shownState(vessel));
                })
                .toList();
        return new NodeState(
                key,
                version,
                host,
                port,
                location.country(),
                location.city(),
                location.latitude(),
                location.longitude(),
                type.label(),
                addressChanges,
                uptime,
                Map.of(),
                listed);
    }

    public VesselState shownState(KnownVessel vessel) {
        return answers.endsWith(OFFLINE_AFTER) ? VesselState.OFFLINE : vessel.state();
    }

    private String answered(char answer) {
        return answers.substring(answers.length() < REMEMBERED_PROBES ? 0 : 1) + answer;
    }

    private KnownNode with(String newAnswers, List<KnownVessel> newVessels) {
        return versioned(next -> new KnownNode(
                key, next, host, port, location, type, addressChanges, firstSeen, lastSeen, newAnswers, newVessels));
    }

    private KnownNode versioned(LongFunction<KnownNode> changed) {
        KnownNode sameVersion = changed.apply(version);
        return sameVersion.state().equals(state()) ? sameVersion : changed.apply(version + 1);
    }
}
