package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class DistanceToGroup implements RulePlugin {
    private record Target(String group, Range kilometres) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "distance_to_group",
                        Level.GROUP,
                        DistanceToGroup::constraint,
                        parameters -> new Target(
                                parameters.text("group"), parameters.distanceRange("min_radius", "max_radius")))
                .title("Distance from another group")
                .describe(
                        "Every vessel of the group is this far from every vessel of another group.",
                        Parameter.required("group", Parameter.Type.GROUP, "The other group's name."),
                        Parameter.optional("min_radius", Parameter.Type.DISTANCE, "The least distance."),
                        Parameter.optional("max_radius", Parameter.Type.DISTANCE, "The greatest distance."))
                .phrase("{min_radius..max_radius} (from|of|away from|apart from) {group}")
                .phrase("within {max_radius} (of|from) {group}")
                .invertedPhrase("(more than|beyond) {max_radius} (from|of|away from) {group}")
                .loosenWith((parameters, count, invert) -> invert
                        ? List.of()
                        : Loosening.range(parameters, "min_radius", "max_radius", Loosening.ANY_DISTANCE));
    }

    private static Constraint constraint(int count, boolean invert, Target target) {
        return new Constraint.DistanceToGroup(target.group, new DistanceBand(target.kilometres, invert));
    }
}
