package org.selexor.catalog.node;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.NodeType;

/**
 * All that follows from a node's address.
 *
 * @param reverseName empty if the address has none; null if that is not known yet
 * @param label what people call the machine
 * @param types of the attributes that are not text
 */
public record Site(
        String host,
        Location location,
        NodeType type,
        @Nullable String reverseName,
        Map<String, String> attributes,
        String label,
        Map<String, String> types) {
    /** One that goes by its address, and whose attributes are all text. */
    public Site(
            String host,
            Location location,
            NodeType type,
            @Nullable String reverseName,
            Map<String, String> attributes) {
        this(host, location, type, reverseName, attributes, host, Map.of());
    }
}
