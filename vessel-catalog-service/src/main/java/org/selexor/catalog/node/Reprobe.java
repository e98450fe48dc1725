package org.selexor.catalog.node;

import java.time.Instant;
import java.util.Map;

/**
 * The result of probing a node between passes.
 *
 * @param showsAKey by vessel name, whether the vessel has a user key; empty if the node did not answer
 */
public record Reprobe(String node, Instant began, Map<String, Boolean> showsAKey) {
    /** A node that is due for such a probe. */
    public record Target(String node, String host, int port) {}
}
