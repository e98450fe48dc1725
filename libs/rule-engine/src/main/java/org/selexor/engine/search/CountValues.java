package org.selexor.engine.search;

import java.util.Arrays;

/** Keeps a group within its {@link ValueLimits} for one attribute. */
final class CountValues implements Propagator {
    private final int group;
    private final ValueLimits limits;
    private final int[] valueOf;
    private final int[] used;
    /** How many more vessels with each value the group could get. */
    private final int[] room;
    /** The same, for only the values that the group does not have yet. */
    private final int[] fresh;

    CountValues(int group, ValueLimits limits) {
        this.group = group;
        this.limits = limits;
        valueOf = limits.valueOf;
        used = new int[limits.valueCount];
        room = new int[used.length];
        fresh = new int[used.length];
    }

    @Override
    public boolean propagate(BacktrackingState backtracking) {
        tally(backtracking);
        int missing = backtracking.missing(group);
        int distinct = 0;
        int freshCount = 0;
        int uncovered = missing;
        boolean anyFull = false;
        for (int value = 0; value < used.length; value++) {
            anyFull |= room[value] > 0 && used[value] >= limits.limit;
            room[value] = Math.min(room[value], limits.limit - used[value]);
            if (used[value] > 0) {
                distinct++;
                uncovered -= room[value];
            } else if (room[value] > 0) {
                fresh[freshCount++] = room[value];
            }
        }

        // The most and the fewest new values that give an allowed total.
        int most = Math.min(missing, freshCount);
        while (most >= 0 && !limits.allows(distinct + most)) {
            most--;
        }
        if (most < 0 || missing == 0) {
            return most == 0;
        }
        int fewest = 0;
        while (!limits.allows(distinct + fewest)) {
            fewest++;
        }

        int leastRoom = uncovered <= most ? 1 : uncoveredByTheLargest(uncovered, most - 1, freshCount);
        if (uncovered > most && (most == 0 || leastRoom > fresh[freshCount - most])) {
            return false;
        }
        boolean oldAllowed = fewest < missing;
        int roomOfNew = most == 0 ? Integer.MAX_VALUE : leastRoom;
        if (anyFull || !oldAllowed || roomOfNew > 1) {
            backtracking.keepOnly(
                    group,
                    kind -> used[valueOf[kind]] > 0
                            ? oldAllowed && room[valueOf[kind]] > 0
                            : room[valueOf[kind]] >= roomOfNew);
        }
        return true;
    }

    /** How many vessels one more new value must supply, if the other new values are those with the most room. */
    private int uncoveredByTheLargest(int uncovered, int others, int freshCount) {
        Arrays.sort(fresh, 0, freshCount);
        int left = uncovered;
        for (int i = 1; i <= others; i++) {
            left -= fresh[freshCount - i];
        }
        return left;
    }

    private void tally(BacktrackingState backtracking) {
        Arrays.fill(used, 0);
        Arrays.fill(room, 0);
        for (int i = 0; i < backtracking.size[group]; i++) {
            used[valueOf[backtracking.chosen[group][i]]]++;
        }
        long[] domain = backtracking.domains[group];
        for (int word = 0; word < domain.length; word++) {
            for (long rest = domain[word]; rest != 0; rest &= rest - 1) {
                int kind = (word << 6) + Long.numberOfTrailingZeros(rest);
                room[valueOf[kind]] += backtracking.capacity[kind];
            }
        }
    }
}
