package org.selexor.engine.rules;

import org.selexor.api.place.DistanceBand;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class SeparationRadius implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "location_separation_radius",
                        Level.GROUP,
                        SeparationRadius::constraint,
                        parameters -> parameters.distanceRange("min_radius", "max_radius"))
                .describe(
                        "Every two vessels of the group are this far apart.",
                        Parameter.optional("min_radius", Parameter.Type.DISTANCE, "The least distance."),
                        Parameter.optional("max_radius", Parameter.Type.DISTANCE, "The greatest distance."));
    }

    private static Constraint constraint(int count, boolean invert, Range kilometres) {
        return new Constraint.PairDistance(new DistanceBand(kilometres, invert));
    }
}
