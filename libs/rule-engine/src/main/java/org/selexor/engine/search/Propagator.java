package org.selexor.engine.search;

/**
 * Enforces one constraint of one group. It may remove a kind from a domain only if no answer below this point of the
 * search adds one, and it must leave no way to finish the group in breach of the constraint.
 */
interface Propagator {
    /** Called after a kind was added to the group. */
    default void picked(BacktrackingState backtracking, int kind) {}

    /** Called whenever the group or its domain has changed. Returns false if the group cannot be finished. */
    default boolean propagate(BacktrackingState backtracking) {
        return true;
    }
}
