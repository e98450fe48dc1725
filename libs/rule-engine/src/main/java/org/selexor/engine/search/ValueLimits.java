package org.selexor.engine.search;

import org.selexor.api.fleet.Attribute;

/**
 * A group's {@link ValueRules} for a single-valued attribute: how often a value may occur, and how many different
 * values there may be.
 */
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

    ValueLimits(Kinds kinds, Attribute attribute, ValueRules rules, int count) {
        valueOf = kinds.values(attribute);
        valueCount = kinds.valueCount(attribute);
        allowed = new boolean[count + 1];
        int low = count + 1;
        int high = -1;
        for (int number = count; number >= 0; number--) {
            allowed[number] = number * rules.least() <= count
                    && number * rules.limit() >= count
                    && rules.allowed().test(number);
            if (allowed[number]) {
                low = number;
                high = Math.max(high, number);
            }
        }
        fewest = low;
        most = high;
        limit = Math.max(0, Math.min(rules.limit(), count - (fewest - 1) * rules.least()));
    }

    boolean allows(int distinct) {
        return allowed[distinct];
    }
}
