package org.selexor.engine.search;

import java.util.Arrays;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;

/** All that a group's constraints say about one attribute: how often a value may occur, and how many may differ. */
final class ValueLimits {
    /** Each kind's value, as a number below {@link #valueCount}. */
    final int[] valueOf;

    final int valueCount;
    /** The most vessels with one value. */
    final int limit;
    /** The fewest and the most different values allowed. If no number is, the fewest is above the most. */
    final int fewest;

    final int most;
    private final boolean[] allowed;

    ValueLimits(Kinds kinds, Attribute attribute, Demand demand) {
        valueOf = kinds.values(attribute);
        valueCount = kinds.valueCount(attribute);
        int count = demand.count();
        allowed = new boolean[count + 1];
        Arrays.fill(allowed, true);
        int stated = count;
        for (Constraint constraint : demand.constraints()) {
            if (constraint instanceof Constraint.MaxPerValue max
                    && max.attribute().equals(attribute)) {
                stated = Math.min(stated, max.limit());
            } else if (constraint instanceof Constraint.DistinctValues distinct
                    && distinct.attribute().equals(attribute)) {
                for (int number = 0; number <= count; number++) {
                    allowed[number] &= distinct.number().contains(number) != distinct.outside();
                }
            }
        }
        int low = 0;
        while (low <= count && !(allowed[low] && (long) low * stated >= count)) {
            allowed[low++] = false;
        }
        int high = count;
        while (high >= 0 && !allowed[high]) {
            high--;
        }
        fewest = low;
        most = high;
        limit = Math.min(stated, count - fewest + 1);
    }

    boolean allows(int distinct) {
        return allowed[distinct];
    }
}
