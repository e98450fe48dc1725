package org.selexor.engine.registry;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.GroupSoFar;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.model.request.RuleSpec;

/** A rule together with its parameters, read and checked. */
public sealed interface BoundRule {
    RuleSpec spec();

    /**
     * A rule on single vessels. {@code judged} takes the vessels that failed {@code filter}, and returns those whose
     * value was known.
     */
    record OnVessels(RuleSpec spec, UnaryOperator<VesselSet> filter, UnaryOperator<VesselSet> judged)
            implements BoundRule {}

    record OnGroup(RuleSpec spec, BiFunction<VesselSet, GroupSoFar, VesselSet> filter) implements BoundRule {}

    record Stated(RuleSpec spec, IntFunction<Constraint> forCount) implements BoundRule {}
}
