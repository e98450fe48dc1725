package org.selexor.engine.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.selexor.engine.bits.Bits;

/** The state of a backtracking search: what each group has, and which kinds it may still get. */
final class BacktrackingState {
    /** How many units of each kind are unused. */
    final int[] capacity;
    /** The kinds picked for each group. Only the first {@code size[g]} are valid. */
    final int[][] chosen;

    final int[] size;
    /**
     * The kinds that each group may get next. A domain is copied on write, so backtracking only restores references.
     */
    long[][] domains;
    /** The groups that have changed since their propagators last ran, one bit each. */
    long dirty;

    private final Kinds kinds;

    BacktrackingState(Problem problem) {
        kinds = problem.kinds;
        int groups = problem.groups();
        capacity = new int[kinds.count()];
        Arrays.setAll(capacity, kinds::capacity);
        chosen = new int[groups][];
        Arrays.setAll(chosen, g -> new int[problem.count(g)]);
        size = new int[groups];
        domains = new long[groups][];
        Arrays.setAll(domains, kinds::usableBy);
        dirty = (1L << groups) - 1;
    }

    int missing(int group) {
        return chosen[group].length - size[group];
    }

    void pick(int group, int kind) {
        chosen[group][size[group]++] = kind;
        dirty |= kinds.groups(kind);
        if (--capacity[kind] == 0) {
            for (long rest = kinds.groups(kind); rest != 0; rest &= rest - 1) {
                forbid(Long.numberOfTrailingZeros(rest), kind);
            }
        }
    }

    /** Takes back the group's last pick. The caller restores the domains. */
    void unpick(int group) {
        capacity[chosen[group][--size[group]]]++;
    }

    void forbid(int group, int kind) {
        if (Bits.has(domains[group], kind)) {
            domains[group] = domains[group].clone();
            Bits.remove(domains[group], kind);
            dirty |= 1L << group;
        }
    }

    void keepOnly(int group, long[] allowed) {
        long[] narrowed = Bits.and(domains[group], allowed);
        if (!Arrays.equals(narrowed, domains[group])) {
            domains[group] = narrowed;
            dirty |= 1L << group;
        }
    }

    void keepOnly(int group, IntPredicate allowed) {
        keepOnly(group, Bits.filter(domains[group], allowed));
    }
}
