package org.selexor.api.fleet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kind of network that a node is on. {@link #UNKNOWN} is an ordinary type, not a missing value. */
public enum NodeType {
    TESTBED,
    UNIVERSITY,
    HOME,
    UNKNOWN;

    private final String label = name().toLowerCase(Locale.ROOT);

    public static Optional<NodeType> parse(String text) {
        return Stream.of(values())
                .filter(type -> type.label.equalsIgnoreCase(text.strip()))
                .findFirst();
    }

    public static List<String> labels() {
        return Stream.of(values()).map(NodeType::label).toList();
    }

    public String label() {
        return label;
    }
}
