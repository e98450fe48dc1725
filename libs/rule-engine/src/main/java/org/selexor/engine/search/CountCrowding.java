package org.selexor.engine.search;

import java.util.Arrays;
import org.selexor.engine.bits.Bits;

/** Keeps a group within its {@link CrowdingLimits} for one attribute. */
final class CountCrowding implements Propagator {
    private final int group;
    private final CrowdingLimits crowding;
    private final int[] used;

    /** How many more vessels with each value the group could get. */
    private final int[] room;

    CountCrowding(int group, CrowdingLimits crowding) {
        this.group = group;
        this.crowding = crowding;
        used = new int[crowding.valueCount];
        room = new int[crowding.valueCount];
    }

    @Override
    public boolean propagate(BacktrackingState backtracking) {
        Arrays.fill(used, 0);
        Arrays.fill(room, 0);
        for (int i = 0; i < backtracking.size[group]; i++) {
            for (int value : crowding.valuesOf[backtracking.chosen[group][i]]) {
                used[value]++;
            }
        }
        long[] domain = backtracking.domains[group];
        for (int kind = Bits.next(domain, 0); kind >= 0; kind = Bits.next(domain, kind + 1)) {
            for (int value : crowding.valuesOf[kind]) {
                room[value] += backtracking.capacity[kind];
            }
        }
        return (crowding.least == 1 || fillsEachValue(backtracking))
                && (crowding.mostPairs == Integer.MAX_VALUE || keepsPairsFew(backtracking));
    }

    private boolean fillsEachValue(BacktrackingState backtracking) {
        int missing = backtracking.missing(group);
        int owed = 0;
        int distinct = 0;
        for (int value = 0; value < used.length; value++) {
            if (crowding.shortfall(used[value]) > Math.min(missing, room[value])) {
                return false;
            }
            owed += crowding.shortfall(used[value]);
            distinct += Integer.signum(used[value]);
        }
        // With lists, one vessel can reduce the shortfall of several values, so shortfalls cannot be summed.
        int valuesOwed = Math.max(0, crowding.fewestValues - distinct);
        int spare = crowding.single ? missing - owed - valuesOwed * crowding.least : missing;
        boolean mayOpenAValue = valuesOwed > 0 || spare >= crowding.least;
        if (missing > 0) {
            backtracking.keepOnly(group, kind -> {
                for (int value : crowding.valuesOf[kind]) {
                    if (used[value] == 0
                            ? !mayOpenAValue || room[value] < crowding.least
                            : used[value] >= crowding.least && spare == 0) {
                        return false;
                    }
                }
                return true;
            });
        }
        return spare >= 0;
    }

    /**
     * A new vessel adds one pair for each chosen vessel with its value, so the lower bound fills the least used values
     * first.
     */
    private boolean keepsPairsFew(BacktrackingState backtracking) {
        long pairs =
                Arrays.stream(used).mapToLong(times -> times * (times - 1L) / 2).sum();
        int left = crowding.single ? backtracking.missing(group) : 0;
        int dearest = 0;
        for (int level = 0; left > 0 && level < backtracking.chosen[group].length; level++) {
            for (int value = 0; value < used.length && left > 0; value++) {
                if (used[value] <= level && level < used[value] + room[value]) {
                    pairs += level;
                    dearest = level;
                    left--;
                }
            }
        }
        long affordable = crowding.mostPairs - pairs + dearest;
        if (backtracking.missing(group) > 0) {
            backtracking.keepOnly(group, kind -> {
                int added = 0;
                for (int value : crowding.valuesOf[kind]) {
                    added += used[value];
                }
                return added <= affordable;
            });
        }
        return left == 0 && pairs <= crowding.mostPairs;
    }
}
