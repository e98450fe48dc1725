package org.selexor.engine.catalog;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.bits.Bits;

/**
 * A few hundred nodes, with their vessels numbered in a row. It is the unit of change: an update builds one new shard
 * and shares all the others. Indexes are built when first used.
 */
final class Shard {
    /** An attribute's distinct keys, and each node's position among them, or -1 if its value is unknown. */
    static final class Column {
        final String[] keys;
        final int[] codeOfNode;

        Column(String[] keys, int[] codeOfNode) {
            this.keys = keys;
            this.codeOfNode = codeOfNode;
        }
    }

    /** The key of the port index for the vessels whose ports are known. */
    private static final int PORTS_KNOWN = -1;

    final NodeEntry[] entries;
    final Node[] nodes;
    final Vessel[] vessels;
    /** Node n has the vessels from {@code firstVessel[n]} up to {@code firstVessel[n + 1]}. */
    final int[] firstVessel;

    final int[] nodeOfVessel;

    private final long[][] byAvailability = new long[Availability.values().length][];
    private final Map<Attribute, Column> columns = new ConcurrentHashMap<>();
    private volatile @Nullable Map<Integer, long[]> byPort;

    /** The entries must be in catalog order. */
    Shard(Collection<NodeEntry> ordered) {
        entries = ordered.toArray(NodeEntry[]::new);
        nodes = new Node[entries.length];
        firstVessel = new int[entries.length + 1];
        for (int n = 0; n < entries.length; n++) {
            nodes[n] = entries[n].node();
            firstVessel[n + 1] = firstVessel[n] + entries[n].vessels().size();
        }
        vessels = new Vessel[firstVessel[entries.length]];
        nodeOfVessel = new int[vessels.length];
        Arrays.setAll(byAvailability, unused -> Bits.empty(vessels.length));
        for (int n = 0; n < entries.length; n++) {
            for (int v = firstVessel[n]; v < firstVessel[n + 1]; v++) {
                vessels[v] = entries[n].vessels().get(v - firstVessel[n]);
                nodeOfVessel[v] = n;
                Bits.add(having(entries[n].availability().get(v - firstVessel[n])), v);
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
    long[] having(Availability availability) {
        return byAvailability[availability.ordinal()];
    }

    int indexOf(String nodeId) {
        for (int n = 0; n < nodes.length; n++) {
            if (nodes[n].id().hashCode() == nodeId.hashCode() && nodes[n].id().equals(nodeId)) {
                return n;
            }
        }
        return -1;
    }

    /** For an attribute that all the vessels of a node share. */
    Column column(Attribute attribute) {
        return columns.computeIfAbsent(attribute, unused -> {
            var codes = new LinkedHashMap<String, Integer>();
            int[] codeOfNode = new int[nodes.length];
            for (int n = 0; n < nodes.length; n++) {
                String key = attribute.keyOf(vessels[firstVessel[n]]);
                codeOfNode[n] = key == null ? -1 : codes.computeIfAbsent(key, added -> codes.size());
            }
            return new Column(codes.keySet().toArray(String[]::new), codeOfNode);
        });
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
