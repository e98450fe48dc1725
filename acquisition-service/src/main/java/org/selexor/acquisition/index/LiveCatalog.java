package org.selexor.acquisition.index;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.NodeState.ListedVessel;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.Observation.Fact;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;

/**
 * The catalog from the {@code vessels} topic, overlaid with what jobs have observed since. Without the overlay, a job
 * could choose a vessel whose change of state has not reached the topic yet.
 */
public final class LiveCatalog {
    /** How long an overlay entry is kept: far longer than an observation takes to come back through the topic. */
    private static final Duration MEMORY = Duration.ofMinutes(1);

    private record OverlayEntry(Observation observation, Instant until) {}

    private final InstantSource clock;
    private final Map<String, Long> versions = new HashMap<>();
    private final Map<VesselHandle, OverlayEntry> overlay = new ConcurrentHashMap<>();
    private final Map<String, NodeState> withOutages = new HashMap<>();
    /** By node, the vessels that have been observed or have a condition or a holder, which the index does not keep. */
    private final Map<String, List<ListedVessel>> annotated = new ConcurrentHashMap<>();

    /** Parsed attribute types. A fleet has only a few distinct maps, so its nodes share them. */
    private final Map<Map<String, String>, Map<String, AttributeType>> types = new HashMap<>();

    private volatile Catalog published;
    private final AtomicLong attributeChanges = new AtomicLong();

    public LiveCatalog(InstantSource clock, Catalog empty) {
        published = empty;
        this.clock = clock;
    }

    public Catalog snapshot() {
        // The overlay is read first: an entry leaves it only after the published catalog has caught up with it.
        Map<VesselHandle, Availability> beliefs = unpublished()
                .collect(toMap(
                        Observation::handle, seen -> availability(seen.fact().state()), (first, later) -> later));
        return published.with(beliefs);
    }

    private Stream<Observation> unpublished() {
        Instant now = clock.instant();
        overlay.values().removeIf(belief -> belief.until.isBefore(now) || isPublished(belief.observation));
        return overlay.values().stream().map(OverlayEntry::observation);
    }

    private boolean isPublished(Observation observation) {
        return listed(observation.handle())
                .map(ListedVessel::observedAt)
                .filter(at -> !at.isBefore(observation.at()))
                .isPresent();
    }

    private Optional<ListedVessel> listed(VesselHandle handle) {
        return annotated.getOrDefault(handle.node(), List.of()).stream()
                .filter(vessel -> vessel.name().equals(handle.name()))
                .findFirst();
    }

    /** The latest observation after which the catalog has seen the vessel free and wiped. */
    public Optional<Instant> freeAfter(VesselHandle handle) {
        return listed(handle)
                .filter(vessel -> vessel.state() == VesselState.FREE)
                .map(ListedVessel::observedAt);
    }

    /** The vessels that should come free within seconds. */
    public Set<VesselHandle> beingWiped() {
        var handles = new HashSet<VesselHandle>();
        unpublished().filter(seen -> seen.fact() == Fact.RELEASED).forEach(seen -> handles.add(seen.handle()));
        annotated()
                .filter(vessel -> vessel.condition() == Condition.CLEANING)
                .forEach(vessel -> handles.add(vessel.handle()));
        return handles;
    }

    /** Whether the Clearinghouse has lately refused a vessel of the node, or not known one. It may well be dead. */
    public Predicate<String> refusingNodes() {
        Set<String> unpublished = unpublished()
                .filter(seen -> isRefusal(seen.fact().state()))
                .map(seen -> seen.handle().node())
                .collect(toSet());
        return node -> unpublished.contains(node)
                || annotated.getOrDefault(node, List.of()).stream().anyMatch(vessel -> isRefusal(vessel.state()));
    }

    private static boolean isRefusal(VesselState state) {
        return state == VesselState.REFUSED || state == VesselState.UNKNOWN;
    }

    /** Takes a batch of events by node, with nothing for a tombstone. */
    public synchronized void apply(Map<String, Optional<NodeState>> events) {
        var fresh = new ArrayList<NodeState>();
        var removed = new ArrayList<String>();
        events.forEach((node, event) -> {
            if (event.isEmpty()) {
                versions.remove(node);
                removed.add(node);
            } else if (event.get().version() > versions.getOrDefault(node, -1L)) {
                versions.put(node, event.get().version());
                if (event.get().vessels().isEmpty()) {
                    removed.add(node);
                } else {
                    fresh.add(event.get());
                }
            }
        });
        removed.forEach(withOutages::remove);
        fresh.forEach(node -> withOutages.compute(
                node.node(), (key, before) -> node.history().outages().isEmpty() ? null : node));
        boolean differs = !removed.isEmpty() || fresh.stream().anyMatch(this::hasOtherAttributes);
        published = published.with(fresh.stream().map(this::entry).toList(), removed);
        attributeChanges.addAndGet(differs ? 1 : 0);
        removed.forEach(annotated::remove);
        for (NodeState node : fresh) {
            List<ListedVessel> vessels = node.vessels().stream()
                    .filter(vessel ->
                            vessel.observedAt() != null || vessel.condition() != null || vessel.holder() != null)
                    .toList();
            annotated.compute(node.node(), (key, before) -> vessels.isEmpty() ? null : vessels);
        }
    }

    private boolean hasOtherAttributes(NodeState node) {
        return published
                .entry(node.node())
                .filter(known -> known.node().attributes().equals(node.attributes()))
                .isEmpty();
    }

    /** Grows whenever a node comes or goes, or its attributes change. */
    public long attributeChanges() {
        return attributeChanges.get();
    }

    /** The vessels that have been observed, or have a condition or a holder. */
    public Stream<ListedVessel> annotated() {
        return annotated.values().stream().flatMap(List::stream);
    }

    /** Recomputes values that change with time alone, such as uptime, since no event announces them. */
    public synchronized void passTime() {
        published =
                published.with(withOutages.values().stream().map(this::entry).toList(), List.of());
    }

    public void learn(Observation observation) {
        overlay.merge(
                observation.handle(),
                new OverlayEntry(observation, clock.instant().plus(MEMORY)),
                (known, offered) -> offered.observation.at().isBefore(known.observation.at()) ? known : offered);
    }

    private NodeEntry entry(NodeState state) {
        Double latitude = state.latitude();
        Double longitude = state.longitude();
        var node = new Node(
                state.node(),
                state.host(),
                state.port() == NodeState.NO_PORT ? null : state.port(),
                Optional.ofNullable(state.country()).flatMap(CountryCode::parse).orElse(null),
                state.city(),
                latitude != null && longitude != null && GeoPoint.isValid(latitude, longitude)
                        ? new GeoPoint(latitude, longitude)
                        : null,
                NodeType.parse(state.nodeType()).orElse(NodeType.UNKNOWN),
                state.history().addressChanges(),
                state.history().uptimePercent(clock.instant()),
                state.attributes(),
                state.label(),
                types.computeIfAbsent(state.types(), LiveCatalog::parse));
        return new NodeEntry(
                state.vessels().stream()
                        .map(vessel -> new Vessel(node, vessel.id(), vessel.name(), vessel.ports()))
                        .toList(),
                state.vessels().stream()
                        .map(vessel -> availability(vessel.state()))
                        .toList());
    }

    private static Map<String, AttributeType> parse(Map<String, String> types) {
        return types.entrySet().stream()
                .collect(toUnmodifiableMap(
                        Map.Entry::getKey,
                        type -> AttributeType.parse(type.getValue()).orElse(AttributeType.TEXT)));
    }

    private static Availability availability(VesselState state) {
        return switch (state) {
            case FREE -> Availability.FREE;
            case TAKEN, REFUSED -> Availability.TAKEN;
            case UNKNOWN, OFFLINE -> Availability.OFFLINE;
        };
    }
}
