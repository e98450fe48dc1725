package org.selexor.api.rule;

import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.DistanceBand;

/** A condition on a group that the search can reason about. A vessel that lacks the value needed is never chosen. */
public sealed interface Constraint {

    /** The number of different values is in the range or, if {@code outside}, is not. Each item of a list is a value. */
    record DistinctValues(Attribute attribute, Range number, boolean outside) implements Constraint {}

    /** No value occurs more than {@code limit} times. Each item of a list is a value. */
    record MaxPerValue(Attribute attribute, int limit) implements Constraint {}

    /** Every pair of the group's vessels is in the band. */
    record PairDistance(DistanceBand band) implements Constraint {}

    /** Every pair of one vessel from this group and one from the named group is in the band. */
    record DistanceToGroup(String group, DistanceBand band) implements Constraint {}
}
