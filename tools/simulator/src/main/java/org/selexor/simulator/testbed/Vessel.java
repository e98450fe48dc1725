package org.selexor.simulator.testbed;

import java.util.List;

/** A sandbox on a node. */
public final class Vessel {
    public enum Kind {
        /** {@code v2}, which runs the node's own services. */
        SERVICE,
        /** What is left after splitting. It carries the state key. */
        EXTRA,
        /** The only kind that the Clearinghouse hands out. */
        STANDARD,
        /** Belongs to some other owner. */
        FOREIGN
    }

    private final Node node;
    private final String name;
    private final Kind kind;
    private final List<Integer> ports;

    Vessel(Node node, String name, Kind kind, List<Integer> ports) {
        this.node = node;
        this.name = name;
        this.kind = kind;
        this.ports = ports;
    }

    public Node node() {
        return node;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public List<Integer> ports() {
        return ports;
    }

    public String handle() {
        return node.id() + ":" + name;
    }
}
