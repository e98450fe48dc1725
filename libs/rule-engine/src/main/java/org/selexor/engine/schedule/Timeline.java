package org.selexor.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** When each vessel is held, by its slot in a catalog. Times are in milliseconds, and ranges are half open. */
final class Timeline {
    /** For each vessel, its holds as sorted pairs of start and end. Holds that touch are merged. */
    private final long[] @Nullable [] held;

    /** The end of each vessel's last hold. */
    private final long[] freeFrom;

    /**
     * Each vessel's longest free gap between now and its last hold. It lets {@link #firstFit} skip the holds of most
     * vessels.
     */
    private final long[] longestGap;

    private final long now;

    Timeline(int slots, long now) {
        this.now = now;
        held = new long[slots][];
        freeFrom = new long[slots];
        longestGap = new long[slots];
        Arrays.fill(freeFrom, now);
    }

    void hold(int slot, long from, long until) {
        long[] before = held[slot] == null ? new long[0] : requireNonNull(held[slot]);
        int first = 0;
        while (first < before.length && before[first + 1] < from) {
            first += 2;
        }
        int last = first;
        while (last < before.length && before[last] <= until) {
            last += 2;
        }
        long[] after = new long[before.length - (last - first) + 2];
        System.arraycopy(before, 0, after, 0, first);
        after[first] = last > first ? Math.min(from, before[first]) : from;
        after[first + 1] = last > first ? Math.max(until, before[last - 1]) : until;
        System.arraycopy(before, last, after, first + 2, before.length - last);

        held[slot] = after;
        freeFrom[slot] = after[after.length - 1];
        longestGap[slot] = 0;
        for (int i = 0; i < after.length; i += 2) {
            longestGap[slot] = Math.max(longestGap[slot], after[i] - (i == 0 ? now : after[i - 1]));
        }
    }

    /** The earliest time, at or after {@code from}, at which the vessel is free for that long. */
    long firstFit(int slot, long from, long length) {
        if (longestGap[slot] < length) {
            return Math.max(from, freeFrom[slot]);
        }
        long[] times = requireNonNull(held[slot]);
        long start = from;
        for (int i = 0; i < times.length && times[i] < start + length; i += 2) {
            start = Math.max(start, times[i + 1]);
        }
        return start;
    }
}
