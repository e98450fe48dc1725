package org.selexor.catalog.node;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.NodeType;

/**
 * All that follows from a node's address.
 *
 * @param reverseName empty if the address has none; null if that is not known yet
 */
public record Site(
        String host,
        Location location,
        NodeType type,
        @Nullable String reverseName,
        Map<String, String> attributes) {}
