package org.selexor.api.fleet;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;

/**
 * A machine. Unknown values are null.
 *
 * @param id stays the same when its address changes
 * @param city as its source spelt it; compare cities through {@link Attribute#CITY}
 * @param attributes further facts, by lower-case name
 * @param label what people call it
 * @param types the types of the attributes that are not text. They are the same for all the nodes of a fleet.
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
        Map<String, String> attributes,
        String label,
        Map<String, AttributeType> types) {
    public Node {
        attributes = Map.copyOf(attributes);
        types = Map.copyOf(types);
    }

    /** A node whose label is its host, or else its id, and whose attributes are all text. */
    public Node(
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
        this(
                id,
                host,
                port,
                country,
                city,
                point,
                type,
                addressChanges,
                uptimePercent,
                attributes,
                requireNonNullElse(host, id),
                Map.of());
    }
}
