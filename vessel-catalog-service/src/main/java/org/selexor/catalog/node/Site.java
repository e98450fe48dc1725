package org.selexor.catalog.node;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.NodeType;

/**
 * The facts about a node that are looked up by its address or, in a pool, taken from the inventory.
 *
 * @param reverseName empty if the address has none; null if that is not known yet
 * @param label what people call the machine
 * @param types the type of each attribute that is not text
 */
public record Site(
        String host,
        Location location,
        NodeType type,
        @Nullable String reverseName,
        Map<String, String> attributes,
        String label,
        Map<String, String> types) {
    /** A site whose label is its address, and whose attributes are all text. */
    public Site(
            String host,
            Location location,
            NodeType type,
            @Nullable String reverseName,
            Map<String, String> attributes) {
        this(host, location, type, reverseName, attributes, host, Map.of());
    }
}
