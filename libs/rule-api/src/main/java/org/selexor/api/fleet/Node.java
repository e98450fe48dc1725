package org.selexor.api.fleet;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;

/**
 * A machine. Unknown values are null.
 *
 * @param id stays the same when its address changes
 * @param city as its source spelt it; compare cities through {@link Attribute#CITY}
 * @param attributes further facts, by lower-case name
 */
public record Node(
        String id,
        @Nullable String host,
        @Nullable Integer port,
        @Nullable CountryCode country,
        @Nullable String city,
        @Nullable GeoPoint point,
        NodeType type,
        @Nullable Integer addressChanges,
        @Nullable Double uptimePercent,
        Map<String, String> attributes) {
    public Node {
        attributes = Map.copyOf(attributes);
    }
}
