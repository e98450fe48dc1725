package org.selexor.api.rule;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.value.AttributeType;

/** The catalog as it was when the search began. */
public interface CatalogView {
    /** Every vessel: free, taken or offline. */
    Candidates vessels();

    /** The names of the standard attributes, and of every other that some node has. */
    Set<String> attributes();

    /** How the attribute's values are read. */
    default AttributeType typeOf(Attribute attribute) {
        return AttributeType.TEXT;
    }

    /** The {@linkplain Attribute keys} that vessels have for the attribute, perhaps with repeats. */
    default Stream<String> keysOf(Attribute attribute) {
        return vessels().stream().map(attribute::keyOf).filter(Objects::nonNull);
    }

    /** Whether some vessel has that key. */
    default boolean hasKey(Attribute attribute, String key) {
        return keysOf(attribute).anyMatch(key::equals);
    }

    /** What messages call a vessel: "machine" in a fleet file. */
    default String noun() {
        return "vessel";
    }
}
