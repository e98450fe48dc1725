package org.selexor.engine.search;

import java.util.Arrays;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;

/** As {@link ValueLimits}, for a list: each of its items counts as a value, so a vessel can bring several, or none. */
final class ItemLimits {
    /** Each kind's items, as numbers below {@link #itemCount}. */
    final int[][] itemsOf;

    final int itemCount;

    /** The most vessels with one item. */
    final int limit;

    /** For each number of different items, the next that is allowed, or one more than there are items. */
    private final int[] nextAllowed;

    ItemLimits(Kinds kinds, Attribute attribute, ValueRules rules) {
        itemsOf = kinds.items(attribute);
        itemCount = itemCount(itemsOf);
        limit = rules.limit();
        nextAllowed = new int[itemCount + 2];
        nextAllowed[itemCount + 1] = itemCount + 1;
        for (int number = itemCount; number >= 0; number--) {
            nextAllowed[number] = rules.allowed().test(number) ? number : nextAllowed[number + 1];
        }
    }

    /** Whether some number of different items from {@code fewest} to {@code most} is allowed. */
    boolean allowsAny(int fewest, long most) {
        return nextAllowed[fewest] <= Math.min(most, itemCount);
    }

    static int itemCount(int[][] itemsOf) {
        return 1 + Stream.of(itemsOf).flatMapToInt(Arrays::stream).max().orElse(-1);
    }
}
