package org.selexor.engine.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.bits.Bits;

/**
 * A few hundred nodes, with their vessels numbered in a row. It is the unit of change: an update builds one new shard
 * and shares all the others. Indexes are built when first used.
 */
final class Shard {
    /** One attribute, which all the vessels of a node share. */
    static final class Column {
        final String[] keys;
        /** Each node's position among the keys, or -1 if its value is unknown. */
        final int[] codeOfNode;
        /** Chains the nodes that have the same key, ending with -1. */
        final int[] nextNode;
        /** The vessels whose value is known. */
        final long[] known;

        private final Map<String, Integer> firstNodes = new HashMap<>();

        private Column(Shard shard, Attribute attribute) {
            var distinct = new ArrayList<String>();
            codeOfNode = new int[shard.nodes.length];
            nextNode = new int[shard.nodes.length];
            for (int n = 0; n < codeOfNode.length; n++) {
                String key = attribute.keyOf(shard.vessels[shard.firstVessel[n]]);
                codeOfNode[n] = -1;
                if (key != null) {
                    Integer same = firstNodes.replace(key, n);
                    nextNode[n] = requireNonNullElse(same, -1);
                    codeOfNode[n] = nextNode[n] < 0 ? distinct.size() : codeOfNode[nextNode[n]];
                    if (same == null) {
                        // Interned, so that the shards share one copy and comparing two keys is mostly comparing two
                        // references.
                        String shared = key.intern();
                        firstNodes.put(shared, n);
                        distinct.add(shared);
                    }
                }
            }
            keys = distinct.toArray(String[]::new);
            known = shard.ofNodes(node -> codeOfNode[node] >= 0);
        }

        int firstNode(String key) {
            return firstNodes.getOrDefault(key, -1);
        }
    }

    /** The key of the port index for the vessels whose ports are known. */
    private static final int PORTS_KNOWN = -1;

    /** The numeric attributes that come from a node's own fields instead of its columns. */
    private static final Map<Attribute, AttributeType> OWN_NUMBERS = Map.of(
            new Attribute("uptime"), new AttributeType(AttributeType.Kind.QUANTITY, "%"),
            new Attribute("latitude"), AttributeType.NUMBER,
            new Attribute("longitude"), AttributeType.NUMBER);

    final NodeEntry[] entries;
    final Node[] nodes;
    final Vessel[] vessels;
    /** Node n has the vessels from {@code firstVessel[n]} up to {@code firstVessel[n + 1]}. */
    final int[] firstVessel;

    final int[] nodeOfVessel;
    /**
     * Each node's position, or null if unknown. They are copies, so that they are adjacent in memory and quick to scan.
     */
    final @Nullable GeoPoint[] points;

    final long[] located;
    final Set<String> attributeNames;
    final Map<String, AttributeType> types;

    private final long[][] byAvailability = new long[Availability.values().length][];
    private final Map<String, Column> columns;

    private volatile @Nullable TermIndex terms;
    private volatile long @Nullable [] byLatitude;
    private volatile @Nullable Map<Integer, long[]> byPort;

    /** An entry with its place in the catalog's order. */
    private record Ranked(long hash, NodeEntry entry) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return hash != other.hash
                    ? Long.compare(hash, other.hash)
                    : entry.node().id().compareTo(other.entry.node().id());
        }
    }

    static Shard of(Collection<NodeEntry> entries) {
        return new Shard(entries.stream()
                .map(entry -> new Ranked(Catalog.hash(entry.node().id()), entry))
                .sorted()
                .map(Ranked::entry)
                .toArray(NodeEntry[]::new));
    }

    private Shard(NodeEntry[] ordered) {
        entries = ordered;
        attributeNames = new HashSet<>();
        types = new HashMap<>();
        columns = new ConcurrentHashMap<>();
        nodes = new Node[entries.length];
        firstVessel = new int[entries.length + 1];
        for (int n = 0; n < entries.length; n++) {
            nodes[n] = entries[n].node();
            attributeNames.addAll(nodes[n].attributes().keySet());
            if (n == 0 || !nodes[n].types().equals(nodes[n - 1].types())) {
                nodes[n].types().forEach(types::putIfAbsent);
            }

            firstVessel[n + 1] = firstVessel[n] + entries[n].vessels().size();
        }
        OWN_NUMBERS.forEach((attribute, type) -> {
            if (Stream.of(nodes).anyMatch(node -> attribute.numberOf(node) != null)
                    && attributeNames.add(attribute.name())) {
                types.put(attribute.name(), type);
            }
        });
        vessels = new Vessel[firstVessel[entries.length]];
        nodeOfVessel = new int[vessels.length];
        points = Stream.of(nodes)
                .map(Node::point)
                .map(point -> point == null ? null : new GeoPoint(point.latitude(), point.longitude()))
                .toArray(GeoPoint[]::new);
        located = ofNodes(node -> points[node] != null);
        Arrays.setAll(byAvailability, unused -> Bits.empty(vessels.length));
        for (int n = 0; n < entries.length; n++) {
            for (int v = firstVessel[n]; v < firstVessel[n + 1]; v++) {
                vessels[v] = entries[n].vessels().get(v - firstVessel[n]);
                nodeOfVessel[v] = n;
                Bits.add(having(entries[n].availability().get(v - firstVessel[n])), v);
            }
        }
    }

    /**
     * A copy that shares the nodes and indexes, with new availabilities for some nodes. Most updates change nothing
     * else.
     */
    Shard(Shard same, Map<Integer, List<Availability>> byNode) {
        entries = same.entries.clone();
        nodes = same.nodes;
        vessels = same.vessels;
        firstVessel = same.firstVessel;
        nodeOfVessel = same.nodeOfVessel;
        points = same.points;
        located = same.located;
        attributeNames = same.attributeNames;
        types = same.types;
        columns = same.columns;
        terms = same.terms;
        byLatitude = same.byLatitude;
        byPort = same.byPort;
        Arrays.setAll(byAvailability, a -> same.byAvailability[a].clone());
        byNode.forEach((n, availability) -> {
            for (int v = 0; v < availability.size(); v++) {
                Bits.remove(having(entries[n].availability().get(v)), firstVessel[n] + v);
                Bits.add(having(availability.get(v)), firstVessel[n] + v);
            }
            entries[n] = new NodeEntry(entries[n].vessels(), availability);
        });
    }

    @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
    long[] having(Availability availability) {
        return byAvailability[availability.ordinal()];
    }

    int indexOf(String nodeId) {
        long hash = Catalog.hash(nodeId);
        int low = 0;
        for (int high = nodes.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (Catalog.hash(nodes[middle].id()) < hash) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int n = low; n < nodes.length && Catalog.hash(nodes[n].id()) == hash; n++) {
            if (nodes[n].id().equals(nodeId)) {
                return n;
            }
        }
        return -1;
    }

    Column column(Attribute attribute) {
        Column built = columns.get(attribute.name());
        return built != null ? built : columns.computeIfAbsent(attribute.name(), unused -> new Column(this, attribute));
    }

    boolean hasTerms() {
        return terms != null;
    }

    TermIndex terms(Catalog catalog) {
        TermIndex built = terms;
        if (built == null) {
            built = new TermIndex(this, catalog);
            terms = built;
        }
        return built;
    }

    private long[] ofNodes(IntPredicate test) {
        long[] set = Bits.empty(vessels.length);
        for (int n = 0; n < nodes.length; n++) {
            if (test.test(n)) {
                Bits.addRange(set, firstVessel[n], firstVessel[n + 1]);
            }
        }
        return set;
    }

    /** Visits the nodes between two latitudes, and perhaps some just outside them. */
    void forEachBetween(double south, double north, IntConsumer action) {
        long[] sorted = byLatitude;
        if (sorted == null) {
            sorted = IntStream.range(0, nodes.length)
                    .filter(n -> points[n] != null)
                    .mapToLong(n -> latitudeKey(requireNonNull(points[n]).latitude()) | n)
                    .sorted()
                    .toArray();
            byLatitude = sorted;
        }
        long end = latitudeKey(north) | Integer.MAX_VALUE;
        int found = Arrays.binarySearch(sorted, latitudeKey(south));
        for (int i = found < 0 ? -found - 1 : found; i < sorted.length && sorted[i] <= end; i++) {
            action.accept((int) sorted[i]);
        }
    }

    /** The latitude in the high half of a long, leaving the low half for a node's number. */
    private static long latitudeKey(double latitude) {
        return (long) ((Math.max(-90, Math.min(90, latitude)) + 90) * 1e4) << 32;
    }

    long[] withPort(int port, boolean present) {
        Map<Integer, long[]> index = byPort;
        if (index == null) {
            index = indexPorts();
            byPort = index;
        }
        long[] none = Bits.empty(vessels.length);
        long[] having = index.getOrDefault(port, none);
        return present ? having : Bits.andNot(index.getOrDefault(PORTS_KNOWN, none), having);
    }

    private Map<Integer, long[]> indexPorts() {
        var index = new HashMap<Integer, long[]>();
        Function<Integer, long[]> empty = unused -> Bits.empty(vessels.length);
        for (int v = 0; v < vessels.length; v++) {
            List<Integer> ports = vessels[v].ports();
            if (ports != null) {
                Bits.add(index.computeIfAbsent(PORTS_KNOWN, empty), v);
                for (Integer port : ports) {
                    Bits.add(index.computeIfAbsent(port, empty), v);
                }
            }
        }
        return index;
    }
}
