package org.selexor.engine.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;

/** As {@link ValueLimits}, for a list: each of its items counts as a value, so a vessel can bring several, or none. */
final class ItemLimits {
    /** Each kind's items, as numbers below {@link #itemCount}. */
    final int[][] itemsOf;

    final int itemCount;

    /** The most vessels with one item. */
    final int limit;

    /** For each number of different items, the next that is allowed, or one more than there are items. */
    private final int[] nextAllowed;

    ItemLimits(Kinds kinds, Attribute attribute, Demand demand) {
        itemsOf = kinds.items(attribute);
        itemCount = 1 + Stream.of(itemsOf).flatMapToInt(Arrays::stream).max().orElse(-1);
        int stated = demand.count();
        IntPredicate allowed = number -> true;
        for (Constraint constraint : demand.constraints()) {
            if (constraint instanceof Constraint.MaxPerValue max
                    && max.attribute().equals(attribute)) {
                stated = Math.min(stated, max.limit());
            } else if (constraint instanceof Constraint.DistinctValues distinct
                    && distinct.attribute().equals(attribute)) {
                allowed = allowed.and(number -> distinct.number().contains(number) != distinct.outside());
            }
        }
        limit = stated;
        nextAllowed = new int[itemCount + 2];
        nextAllowed[itemCount + 1] = itemCount + 1;
        for (int number = itemCount; number >= 0; number--) {
            nextAllowed[number] = allowed.test(number) ? number : nextAllowed[number + 1];
        }
    }

    /** Whether some number of different items from {@code fewest} to {@code most} is allowed. */
    boolean allowsAny(int fewest, long most) {
        return nextAllowed[fewest] <= Math.min(most, itemCount);
    }
}
