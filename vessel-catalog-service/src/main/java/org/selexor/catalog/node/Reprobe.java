package org.selexor.catalog.node;

import java.time.Instant;
import java.util.Map;

/**
 * What a node said when it was asked between passes.
 *
 * @param showsAKey by vessel name; empty if the node did not answer
 */
public record Reprobe(String node, Instant began, Map<String, Boolean> showsAKey) {}
