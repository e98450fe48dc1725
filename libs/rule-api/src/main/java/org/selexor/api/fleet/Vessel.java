package org.selexor.api.fleet;

import java.nio.CharBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The thing that is lent: a sandbox on a Seattle node, or a pool's machine or one slot of it. Immutable. */
public final class Vessel {
    private final Node node;
    private final String id;
    private final String name;
    // Chars, to save memory: a catalog can hold millions of vessels, and a port fits in 16 unsigned bits.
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

    /** The vessel's ports, or null if they are unknown. */
    public @Nullable List<Integer> ports() {
        return ports == null ? null : CharBuffer.wrap(ports).chars().boxed().toList();
    }

    @Override
    public String toString() {
        return id;
    }
}
