package org.selexor.api.rule;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.DistanceBand;

/** A condition on a group that the search can reason about. A vessel that lacks the value needed is never chosen. */
public sealed interface Constraint {
    /** A constraint on the values of an attribute. Each item of a list is a value. */
    sealed interface OnValues extends Constraint {
        Attribute attribute();
    }

    /** A constraint between this group and another group of the request. */
    sealed interface Tie extends Constraint {
        String group();
    }

    /** An objective to optimise. It makes a request fail only if too few vessels have the value that it needs. */
    sealed interface Aim extends Constraint {}

    /** The number of different values is in the range or, if {@code outside}, is not. */
    record DistinctValues(Attribute attribute, Range number, boolean outside) implements OnValues {}

    /** No value occurs more than {@code limit} times. */
    record MaxPerValue(Attribute attribute, int limit) implements OnValues {}

    /** Each value that occurs is on {@code times} vessels, and {@code number} different values occur. */
    record CountPerValue(Attribute attribute, Range times, Range number) implements OnValues {}

    /** At most this many pairs of vessels share a value. A pair that shares two items counts twice. */
    record MaxSharingPairs(Attribute attribute, int pairs) implements OnValues {}

    /** Every pair of the group's vessels is in the band. */
    record PairDistance(DistanceBand band) implements Constraint {}

    /** Every pair of one vessel from this group and one from the named group is in the band. */
    record DistanceToGroup(String group, DistanceBand band) implements Tie {}

    /** Every pair of one vessel from this group and one from the named group shares a value or, if not {@code same}, none. */
    record ValueAsGroup(String group, Attribute attribute, boolean same) implements Tie, OnValues {}

    /** As few pairs of vessels as possible share a value. */
    record EvenSpread(Attribute attribute) implements Aim, OnValues {}

    /**
     * The lowest score in the group is as high as possible.
     *
     * @param score NaN for a vessel whose value is unknown
     * @param value what a vessel was scored on, for people to read, such as "64 GB"
     */
    record BestScore(ToDoubleFunction<Vessel> score, Function<Vessel, String> value) implements Aim {}
}
