package org.selexor.engine.search;

import java.util.Arrays;
import org.selexor.api.rule.Constraint;

/** The number of different values of an attribute is an allowed one. */
final class ValueCount implements Propagator {
    private final int group;
    private final Constraint.DistinctValues constraint;
    private final Tally tally;
    /** The units available for each value that the group does not have yet. */
    private final int[] fresh;

    ValueCount(int group, Constraint.DistinctValues constraint, Tally tally) {
        this.group = group;
        this.constraint = constraint;
        this.tally = tally;
        this.fresh = new int[tally.used.length];
    }

    @Override
    public boolean propagate(Board board) {
        tally.count(board, group);
        int distinct = 0;
        int freshCount = 0;
        int missing = board.missing(group);
        int uncovered = missing;
        for (int value = 0; value < fresh.length; value++) {
            if (tally.used[value] > 0) {
                distinct++;
                uncovered -= tally.available[value];
            } else if (tally.available[value] > 0) {
                fresh[freshCount++] = tally.available[value];
            }
        }

        // The fewest and the most new values that give an allowed total.
        int most = Math.min(missing, freshCount);
        while (most >= 0 && !allows(distinct + most)) {
            most--;
        }
        if (most < 0) {
            return false;
        }
        int fewest = 0;
        while (!allows(distinct + fewest)) {
            fewest++;
        }

        int leastUnits = leastUnitsOfANewValue(uncovered, most, freshCount);
        boolean repeatsAllowed = fewest < missing;
        if (leastUnits > 1 || !repeatsAllowed) {
            board.keepOnly(
                    group,
                    kind -> tally.used[tally.valueOf[kind]] > 0
                            ? repeatsAllowed
                            : tally.available[tally.valueOf[kind]] >= leastUnits);
        }
        return true;
    }

    /** A new value must cover what the old values, and the largest of the other new ones allowed, cannot. */
    private int leastUnitsOfANewValue(int uncovered, int most, int freshCount) {
        if (most == 0) {
            return Integer.MAX_VALUE;
        }
        if (uncovered <= most) {
            return 1;
        }
        Arrays.sort(fresh, 0, freshCount);
        int left = uncovered;
        for (int i = 1; i < most; i++) {
            left -= fresh[freshCount - i];
        }
        return left > fresh[freshCount - most] ? Integer.MAX_VALUE : left;
    }

    private boolean allows(int distinct) {
        return constraint.number().contains(distinct) != constraint.outside();
    }
}
