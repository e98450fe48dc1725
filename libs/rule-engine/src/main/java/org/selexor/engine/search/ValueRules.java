package org.selexor.engine.search;

import java.util.List;
import java.util.function.IntPredicate;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;

/**
 * All that a group's constraints say about one attribute.
 *
 * @param least the fewest vessels with a value that occurs at all
 * @param limit the most vessels with one value
 * @param mostPairs the most pairs of vessels that share a value
 * @param allowed tests whether a number of different values is allowed
 */
record ValueRules(int least, int limit, int mostPairs, IntPredicate allowed) {
    static ValueRules of(Attribute attribute, int count, List<Constraint> constraints) {
        int least = 1;
        int limit = count;
        int mostPairs = Integer.MAX_VALUE;
        IntPredicate allowed = number -> true;
        for (Constraint constraint : constraints) {
            if (!(constraint instanceof Constraint.OnValues values
                    && values.attribute().equals(attribute))) {
                continue;
            }
            if (constraint instanceof Constraint.MaxPerValue max) {
                limit = Math.min(limit, max.limit());
            } else if (constraint instanceof Constraint.DistinctValues distinct) {
                allowed = allowed.and(number -> distinct.number().contains(number) != distinct.outside());
            } else if (constraint instanceof Constraint.CountPerValue each) {
                least = (int) Math.max(
                        least, Math.min(count + 1, Math.ceil(each.times().min())));
                limit = (int) Math.min(limit, each.times().max());
                allowed = allowed.and(each.number()::contains);
            } else if (constraint instanceof Constraint.MaxSharingPairs sharing) {
                mostPairs = Math.min(mostPairs, sharing.pairs());
            }
        }
        return new ValueRules(least, limit, mostPairs, allowed);
    }

    boolean limitCrowding() {
        return least > 1 || mostPairs < Integer.MAX_VALUE;
    }
}
