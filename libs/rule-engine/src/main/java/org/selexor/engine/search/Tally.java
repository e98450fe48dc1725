package org.selexor.engine.search;

import java.util.Arrays;
import org.selexor.api.fleet.Attribute;

/** For each value of an attribute, how often a group has it and how many more units with it the group could get. */
final class Tally {
    final int[] valueOf;
    final int[] used;
    final int[] available;

    Tally(Kinds kinds, Attribute attribute) {
        valueOf = kinds.values(attribute);
        used = new int[kinds.valueCount(attribute)];
        available = new int[used.length];
    }

    void count(Board board, int group) {
        Arrays.fill(used, 0);
        Arrays.fill(available, 0);
        for (int i = 0; i < board.size[group]; i++) {
            used[valueOf[board.chosen[group][i]]]++;
        }
        long[] domain = board.domains[group];
        for (int word = 0; word < domain.length; word++) {
            for (long rest = domain[word]; rest != 0; rest &= rest - 1) {
                int kind = (word << 6) + Long.numberOfTrailingZeros(rest);
                available[valueOf[kind]] += board.capacity[kind];
            }
        }
    }
}
