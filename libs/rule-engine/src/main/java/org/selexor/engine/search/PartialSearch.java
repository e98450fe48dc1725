package org.selexor.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Finds the most vessels that can be had with no rule broken, when not all can. A smaller group is judged as if that
 * many had been asked for. Fewer is not always easier ("at least 3 networks"), so no size is ruled out untried.
 */
public final class PartialSearch {
    private final BiFunction<int[], Budget, Answer> solve;
    private final int[] least;
    private final int[] most;
    private Answer best = Answer.NO;
    private int bestTotal = -1;

    /** {@code solve} takes a count for each group. */
    public PartialSearch(BiFunction<int[], Budget, Answer> solve, int[] counts, List<List<Integer>> held) {
        this.solve = solve;
        this.least = held.stream().mapToInt(List::size).toArray();
        this.most = counts.clone();
    }

    /** The best found. It is the best there is if no search ran out of time. */
    public Answer best(Budget budget) {
        extend(least.clone(), 0, budget);
        return best;
    }

    private void extend(int[] counts, int group, Budget budget) {
        for (int count = most[group]; count >= least[group] && !budget.isSpent(); count--) {
            counts[group] = count;
            int total = Arrays.stream(counts, 0, group + 1).sum();
            if (total + Arrays.stream(most, group + 1, most.length).sum() <= bestTotal) {
                break;
            }
            Answer answer = solve.apply(counts, budget.share(0.25));
            if (answer.isYes() && Arrays.stream(counts).sum() > bestTotal) {
                best = answer;
                bestTotal = Arrays.stream(counts).sum();
            }
            boolean laterGroupsHoldSome =
                    Arrays.stream(least, group + 1, least.length).sum() > 0;
            if (group + 1 < counts.length && (answer.isYes() || laterGroupsHoldSome)) {
                extend(counts, group + 1, budget);
            }
        }
        counts[group] = least[group];
    }
}
