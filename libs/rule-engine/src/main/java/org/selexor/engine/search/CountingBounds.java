package org.selexor.engine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proofs by counting. Backtracking takes exponential time to see that 30 vessels do not fit on 29 nodes; these see it
 * at once. Each looks at a relaxation, so it can refute a problem but not solve one.
 */
final class CountingBounds {
    private CountingBounds() {}

    static boolean refute(Problem problem) {
        int[][] units = new int[problem.groups()][];
        int mostLimits = 1;
        for (int g = 0; g < units.length; g++) {
            units[g] = problem.usableUnits(g);
            mostLimits = Math.max(mostLimits, problem.limits(g).size());
            if (Arrays.stream(units[g]).sum() < problem.count(g)
                    || refuteGroup(problem.limits(g), units[g], problem.count(g))) {
                return true;
            }
        }
        for (Link link : problem.links) {
            if (link instanceof Link.ByValue tie
                    && !tie.same
                    && tie.from < tie.to
                    && !problem.kinds.isList(tie.attribute)
                    && tooFewValues(problem, tie, units)) {
                return true;
            }
        }
        int total = problem.demands.stream().mapToInt(Demand::count).sum();
        return units.length > 1 && IntStream.range(0, mostLimits).anyMatch(turn -> mostThatFit(problem, turn) < total);
    }

    /**
     * Groups that must all differ from each other need a value each. Such groups are gathered greedily around one tie.
     */
    private static boolean tooFewValues(Problem problem, Link.ByValue tie, int[][] units) {
        long[] differing = new long[problem.groups()];
        for (Link link : problem.links) {
            if (link instanceof Link.ByValue other && !other.same && other.attribute.equals(tie.attribute)) {
                differing[link.from] |= 1L << link.to;
            }
        }
        long groups = 1L << tie.from | 1L << tie.to;
        for (int g = 0; g < differing.length; g++) {
            groups |= (differing[g] & groups) == groups ? 1L << g : 0;
        }
        var values = new BitSet();
        for (long rest = groups; rest != 0; rest &= rest - 1) {
            int[] usable = units[Long.numberOfTrailingZeros(rest)];
            IntStream.range(0, usable.length)
                    .filter(kind -> usable[kind] > 0)
                    .forEach(kind -> values.set(tie.itemsOf[kind][0]));
        }
        return values.cardinality() < Long.bitCount(groups);
    }

    private static boolean refuteGroup(List<ValueLimits> limits, int[] units, int count) {
        if (limits.stream().anyMatch(each -> each.fewest > each.most)) {
            return true;
        }
        for (int a = 0; a < limits.size(); a++) {
            for (int b = 0; b < limits.size(); b++) {
                if (!fewValuesSuffice(limits.get(a), limits.get(b), units, count)
                        || (a < b && !valuesMatch(limits.get(a), limits.get(b), units, count))) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether the values of {@code outer} with the most vessels, as many values as it allows, can fill the group within
     * the limits of {@code inner}.
     */
    private static boolean fewValuesSuffice(ValueLimits outer, ValueLimits inner, int[] units, int count) {
        if (outer.most >= count) {
            return true;
        }
        int[] vessels = new int[outer.valueCount];
        int[] innerValues = new int[outer.valueCount];
        var unitsOfPair = new HashMap<Long, Integer>();
        for (int kind = 0; kind < units.length; kind++) {
            if (units[kind] > 0) {
                int value = outer.valueOf[kind];
                int before = unitsOfPair.merge(
                                (long) value * inner.valueCount + inner.valueOf[kind], units[kind], Integer::sum)
                        - units[kind];
                innerValues[value] += before == 0 ? 1 : 0;
                vessels[value] += Math.max(0, Math.min(units[kind], inner.limit - before));
            }
        }
        return sumOfLargest(vessels, outer) >= count && sumOfLargest(innerValues, outer) >= inner.fewest;
    }

    private static int sumOfLargest(int[] byValue, ValueLimits limits) {
        Arrays.sort(byValue);
        return Arrays.stream(byValue)
                .skip(Math.max(0, byValue.length - limits.most))
                .map(vessels -> Math.min(vessels, limits.limit))
                .sum();
    }

    /** Whether the units can be dealt out so that both attributes keep their limits. */
    private static boolean valuesMatch(ValueLimits a, ValueLimits b, int[] units, int count) {
        var flow = new MaxFlow();
        int firstA = addValues(flow, a, count, MaxFlow.SOURCE, true);
        int firstB = addValues(flow, b, count, MaxFlow.SINK, false);
        for (int kind = 0; kind < units.length; kind++) {
            flow.addEdge(firstA + a.valueOf[kind], firstB + b.valueOf[kind], units[kind]);
        }
        return flow.upTo(count) == count;
    }

    static int mostThatFit(Problem problem) {
        return mostThatFit(problem, 0);
    }

    /** How many units the groups can share out, each keeping the limits of one of its attributes. */
    private static int mostThatFit(Problem problem, int turn) {
        int[][] units = IntStream.range(0, problem.groups())
                .mapToObj(problem::usableUnits)
                .toArray(int[][]::new);
        var flow = new MaxFlow();
        int firstKind = flow.addNodes(problem.kinds.count());
        for (int kind = 0; kind < problem.kinds.count(); kind++) {
            flow.addEdge(firstKind + kind, MaxFlow.SINK, problem.kinds.capacity(kind));
        }
        int total = 0;
        for (int g = 0; g < units.length; g++) {
            int group = flow.addNodes(1);
            flow.addEdge(MaxFlow.SOURCE, group, problem.count(g));
            total += problem.count(g);
            ValueLimits limits = problem.limits(g).isEmpty()
                    ? null
                    : problem.limits(g).get(turn % problem.limits(g).size());
            int firstValue = limits == null ? group : addValues(flow, limits, problem.count(g), group, true);
            for (int kind = 0; kind < units[g].length; kind++) {
                flow.addEdge(
                        firstValue + (limits == null ? 0 : limits.valueOf[kind]), firstKind + kind, units[g][kind]);
            }
        }
        return flow.upTo(total);
    }

    /**
     * Adds a flow node for each value. The first vessel of each value has an edge of its own. All repeats share one
     * edge, whose capacity is the count minus the fewest different values allowed.
     */
    private static int addValues(MaxFlow flow, ValueLimits limits, int count, int end, boolean fromEnd) {
        int first = flow.addNodes(limits.valueCount + 1);
        int repeats = first + limits.valueCount;
        flow.addEdge(fromEnd ? end : repeats, fromEnd ? repeats : end, count - limits.fewest);
        for (int value = first; value < repeats; value++) {
            flow.addEdge(fromEnd ? end : value, fromEnd ? value : end, 1);
            flow.addEdge(fromEnd ? repeats : value, fromEnd ? value : repeats, limits.limit - 1);
        }
        return first;
    }
}
