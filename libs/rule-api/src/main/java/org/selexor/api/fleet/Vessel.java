package org.selexor.api.fleet;

import java.nio.CharBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sandbox on a node. Immutable. */
public final class Vessel {
    private final Node node;
    private final String id;
    private final String name;
    // A catalog can hold millions of these, and a char is an unsigned 16-bit number.
    private final char @Nullable [] ports;

    /** {@code ports} is null if they are unknown. */
    public Vessel(Node node, String id, String name, @Nullable List<Integer> ports) {
        this.node = node;
        this.id = id;
        this.name = name.intern();
        this.ports = ports == null ? null : pack(ports);
    }

    private static char[] pack(List<Integer> ports) {
        char[] packed = new char[ports.size()];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (char) Objects.checkIndex(ports.get(i), 65_536);
        }
        return packed;
    }

    public Node node() {
        return node;
    }

    /** Unique in the catalog. */
    public String id() {
        return id;
    }

    /** Unique on its node. */
    public String name() {
        return name;
    }

    /** Null if they are unknown. */
    public @Nullable List<Integer> ports() {
        return ports == null ? null : CharBuffer.wrap(ports).chars().boxed().toList();
    }

    @Override
    public String toString() {
        return id;
    }
}
