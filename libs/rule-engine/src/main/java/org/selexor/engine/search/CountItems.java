package org.selexor.engine.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selexor.engine.bits.Bits;

/** Keeps a group within its {@link ItemLimits} for one list. */
final class CountItems implements Propagator {
    private final int group;
    private final ItemLimits limits;
    private final int[] used;

    /** How many units in the domain have each item. */
    private final int[] offered;

    CountItems(int group, ItemLimits limits) {
        this.group = group;
        this.limits = limits;
        used = new int[limits.itemCount];
        offered = new int[limits.itemCount];
    }

    @Override
    public boolean propagate(BacktrackingState backtracking) {
        Arrays.fill(used, 0);
        for (int i = 0; i < backtracking.size[group]; i++) {
            for (int item : limits.itemsOf[backtracking.chosen[group][i]]) {
                used[item]++;
            }
        }
        int distinct = (int) Arrays.stream(used).filter(times -> times > 0).count();
        int missing = backtracking.missing(group);
        if (missing == 0) {
            return limits.allowsAny(distinct, distinct);
        }
        int[] open =
                Bits.stream(backtracking.domains[group]).filter(this::hasRoom).toArray();
        Arrays.fill(offered, 0);
        int mostFresh = 0;
        for (int kind : open) {
            mostFresh = Math.max(mostFresh, fresh(kind));
            for (int item : limits.itemsOf[kind]) {
                offered[item] += backtracking.capacity[kind];
            }
        }
        long inReach = IntStream.range(0, used.length)
                .filter(item -> used[item] + offered[item] > 0)
                .count();
        long fromTheRest = (long) (missing - 1) * mostFresh;
        backtracking.keepOnly(group, kind -> {
            int then = distinct + fresh(kind);
            return hasRoom(kind) && limits.allowsAny(then, Math.min(inReach, then + fromTheRest));
        });
        return mostThatFit(backtracking, open) >= missing;
    }

    private boolean hasRoom(int kind) {
        for (int item : limits.itemsOf[kind]) {
            if (used[item] >= limits.limit) {
                return false;
            }
        }
        return true;
    }

    private int fresh(int kind) {
        int fresh = 0;
        for (int item : limits.itemsOf[kind]) {
            fresh += used[item] == 0 ? 1 : 0;
        }
        return fresh;
    }

    /**
     * An upper bound on how many more vessels fit: the lesser of two bounds. One charges each vessel to its commonest
     * item. The other spreads it over all its items, which shows that 10 PDUs cannot feed 6 machines that each need two
     * to themselves.
     */
    private long mostThatFit(BacktrackingState backtracking, int[] open) {
        long unbound = 0;
        int[] charged = new int[used.length];
        int[] shortest = new int[used.length];
        Arrays.fill(shortest, Integer.MAX_VALUE);
        for (int kind : open) {
            int[] items = limits.itemsOf[kind];
            int commonest = -1;
            for (int item : items) {
                shortest[item] = Math.min(shortest[item], items.length);
                commonest = commonest < 0 || offered[item] > offered[commonest] ? item : commonest;
            }
            if (commonest < 0) {
                unbound += backtracking.capacity[kind];
            } else {
                charged[commonest] += backtracking.capacity[kind];
            }
        }
        long whole = 0;
        double shares = 1e-6;
        for (int item = 0; item < used.length; item++) {
            int room = limits.limit - used[item];
            whole += Math.min(room, charged[item]);
            shares += (double) Math.min(room, offered[item]) / shortest[item];
        }
        return unbound + Math.min(whole, (long) shares);
    }
}
