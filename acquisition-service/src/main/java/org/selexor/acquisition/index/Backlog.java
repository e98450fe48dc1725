package org.selexor.acquisition.index;

import java.util.HashMap;
import java.util.Map;

/** How far the {@code vessels} topic has been read. Offsets are by partition. */
final class Backlog {
    private final Map<Integer, Long> next = new HashMap<>();
    private Map<Integer, Long> earlierEnds = Map.of();
    private volatile boolean cleared;

    synchronized void applied(int partition, long offset) {
        next.put(partition, offset + 1);
    }

    /** Whether nothing is left to read, given where the topic starts and ends now. */
    synchronized boolean isClear(Map<Integer, Long> starts, Map<Integer, Long> ends) {
        // A busy topic has moved on by each look, so reaching where it ended at the look before counts too.
        cleared = cleared || (!next.isEmpty() && (hasReached(starts, ends) || hasReached(starts, earlierEnds)));
        earlierEnds = ends.equals(starts) ? Map.of() : ends;
        return hasReached(starts, ends);
    }

    /** Whether the reader has ever caught up with a non-empty topic. */
    boolean wasCleared() {
        return cleared;
    }

    private boolean hasReached(Map<Integer, Long> starts, Map<Integer, Long> ends) {
        return !ends.isEmpty()
                && ends.entrySet().stream()
                        .allMatch(end -> next.getOrDefault(end.getKey(), starts.getOrDefault(end.getKey(), 0L))
                                >= end.getValue());
    }
}
