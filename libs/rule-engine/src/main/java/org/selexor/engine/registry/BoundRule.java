package org.selexor.engine.registry;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.GroupSoFar;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.model.request.RuleSpec;

/** A rule together with its parameters, read and checked. */
public sealed interface BoundRule {
    RuleSpec spec();

    record OnVessels(RuleSpec spec, VesselFilter filter) implements BoundRule {}

    record OnGroup(RuleSpec spec, BiFunction<VesselSet, GroupSoFar, VesselSet> filter) implements BoundRule {}

    record Stated(RuleSpec spec, IntFunction<Constraint> forCount) implements BoundRule {}

    @FunctionalInterface
    interface VesselFilter {
        VesselSet apply(VesselSet candidates, boolean invert);
    }
}
