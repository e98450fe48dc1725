package org.selexor.engine.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One user's credit limit, and how many vessels the user holds over time. Times count to the millisecond. */
public final class Credits {
    private final int limit;

    /** By how much the number that is held changes at each time. */
    private final NavigableMap<Long, Integer> changes = new TreeMap<>();

    public Credits(int limit) {
        this.limit = limit;
    }

    public static Credits unlimited() {
        return new Credits(Integer.MAX_VALUE);
    }

    public int limit() {
        return limit;
    }

    public void use(Instant from, Instant until, int count) {
        if (from.isBefore(until)) {
            changes.merge(from.toEpochMilli(), count, Integer::sum);
            changes.merge(until.toEpochMilli(), -count, Integer::sum);
        }
    }

    /** The fewest credits that are left at any moment of the range. */
    public int leftDuring(Instant from, Instant until) {
        int used = 0;
        int most = 0;
        for (Map.Entry<Long, Integer> change :
                changes.headMap(until.toEpochMilli()).entrySet()) {
            used += change.getValue();
            most = change.getKey() <= from.toEpochMilli() ? used : Math.max(most, used);
        }
        return Math.max(0, limit - most);
    }

    /**
     * The earliest time, from {@code from} on, at which {@code count} credits are left for {@code length}. Empty if
     * {@code count} is over the limit.
     */
    public Optional<Instant> firstFit(Instant from, Duration length, int count) {
        if (count > limit) {
            return Optional.empty();
        }
        long start = from.toEpochMilli();
        long millis = length.toMillis();
        int used = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            if (used > limit - count) {
                start = Math.max(start, change.getKey());
            } else if (change.getKey() >= start + millis) {
                break;
            }
            used += change.getValue();
        }
        return Optional.of(Instant.ofEpochMilli(start));
    }

    /** The first time, from {@code from} on, at which use rises and leaves fewer than {@code count} credits. */
    public Optional<Instant> firstShortage(Instant from, int count) {
        int used = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            used += change.getValue();
            if (change.getKey() >= from.toEpochMilli() && change.getValue() > 0 && used > limit - count) {
                return Optional.of(Instant.ofEpochMilli(change.getKey()));
            }
        }
        return Optional.empty();
    }
}
