package org.selexor.engine.search;

import java.util.function.IntPredicate;

/** For local search: how often a group has each value of one attribute, and what one more vessel would break. */
interface ViolationCounter {
    void add(int kind, int change);

    /** 0 if the group would then be within its limits. */
    int costOfAdding(int kind);

    final class OfValues implements ViolationCounter {
        private final ValueLimits limits;
        private final int[] used;

        /** By the number of different values, how far it is from an allowed one. */
        private final int[] gap;

        private int distinct;

        OfValues(ValueLimits limits, int count) {
            this.limits = limits;
            used = new int[limits.valueCount];
            gap = gaps(count, limits::allows);
        }

        @Override
        public void add(int kind, int change) {
            int value = limits.valueOf[kind];
            distinct += Integer.signum(used[value] + change) - Integer.signum(used[value]);
            used[value] += change;
        }

        @Override
        public int costOfAdding(int kind) {
            int times = used[limits.valueOf[kind]];
            return times == 0 ? gap[distinct + 1] : gap[distinct] + (times >= limits.limit ? 1 : 0);
        }
    }

    final class OfItems implements ViolationCounter {
        private final ItemLimits limits;
        private final int[] used;
        private final int[] gap;
        private int distinct;

        OfItems(ItemLimits limits) {
            this.limits = limits;
            used = new int[limits.itemCount];
            gap = gaps(limits.itemCount, number -> limits.allowsAny(number, number));
        }

        @Override
        public void add(int kind, int change) {
            for (int item : limits.itemsOf[kind]) {
                distinct += Integer.signum(used[item] + change) - Integer.signum(used[item]);
                used[item] += change;
            }
        }

        @Override
        public int costOfAdding(int kind) {
            int fresh = 0;
            int excess = 0;
            for (int item : limits.itemsOf[kind]) {
                fresh += used[item] == 0 ? 1 : 0;
                excess += used[item] >= limits.limit ? 1 : 0;
            }
            return gap[distinct + fresh] + excess;
        }
    }

    final class OfCrowding implements ViolationCounter {
        private final CrowdingLimits crowding;
        private final int[] used;
        private int shortfall;
        private int pairs;

        OfCrowding(CrowdingLimits crowding) {
            this.crowding = crowding;
            used = new int[crowding.valueCount];
        }

        @Override
        public void add(int kind, int change) {
            for (int value : crowding.valuesOf[kind]) {
                shortfall += crowding.shortfall(used[value] + change) - crowding.shortfall(used[value]);
                pairs += change > 0 ? used[value] : 1 - used[value];
                used[value] += change;
            }
        }

        @Override
        public int costOfAdding(int kind) {
            add(kind, 1);
            int cost = shortfall + Math.max(0, pairs - crowding.mostPairs);
            add(kind, -1);
            return cost;
        }
    }

    private static int[] gaps(int most, IntPredicate allowed) {
        int[] gap = new int[most + 1];
        for (int number = 0; number <= most; number++) {
            gap[number] = allowed.test(number) ? 0 : number == 0 ? Math.max(1, most) : gap[number - 1] + 1;
        }
        for (int number = most - 1; number >= 0; number--) {
            gap[number] = Math.min(gap[number], gap[number + 1] + 1);
        }
        return gap;
    }
}
