package org.selexor.engine.search;

import org.selexor.api.fleet.Attribute;

/**
 * A group's limits for one attribute: the fewest vessels for each value used, and the most pairs that share a value.
 * Each item of a list is a value.
 */
final class CrowdingLimits {
    /** Each kind's values, as numbers below {@link #valueCount}. */
    final int[][] valuesOf;

    final int valueCount;

    /** Whether every kind has just one value. */
    final boolean single;

    /** The fewest vessels with a value that occurs at all. */
    final int least;

    /** The most pairs of vessels that share a value. */
    final int mostPairs;

    /** The fewest different values, where each kind has one. */
    final int fewestValues;

    CrowdingLimits(Kinds kinds, Attribute attribute, ValueRules rules, int fewestValues) {
        valuesOf = kinds.items(attribute);
        valueCount = ItemLimits.itemCount(valuesOf);
        single = !kinds.isList(attribute);
        least = rules.least();
        mostPairs = rules.mostPairs();
        this.fewestValues = fewestValues;
    }

    /** How many more vessels a value needs to reach {@link #least}, if {@code times} have it. 0 for an unused value. */
    int shortfall(int times) {
        return times == 0 ? 0 : Math.max(0, least - times);
    }
}
