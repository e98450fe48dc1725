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

final class SeparationRadius implements RulePlugin {
    private static final String TOO_CLOSE =
            "[machines|of them] (closer than|within|less than|nearer than) {min_radius}";
    private static final String APART =
            "(apart|apart from each other|apart from one another|from each other|of each other|from one another|of one another|away from each other|away from one another|from the others|between them|between each other|between any two|between each pair|between every pair|between each|separation|spacing)";

    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "location_separation_radius",
                        Level.GROUP,
                        SeparationRadius::constraint,
                        parameters -> parameters.distanceRange("min_radius", "max_radius"))
                .title("Distance apart")
                .describe(
                        "Every two vessels of the group are this far apart.",
                        Parameter.optional("min_radius", Parameter.Type.DISTANCE, "The least distance."),
                        Parameter.optional("max_radius", Parameter.Type.DISTANCE, "The greatest distance."))
                .phrase("{min_radius..max_radius} " + APART)
                .phrase("within {max_radius} (of each other|of one another|from each other|from one another)")
                .invertedPhrase("(more than|beyond) {max_radius} " + APART)
                .phrase(
                        "(separated by|spaced|spacing|separation|distance|pairwise distance|pairwise) [of] {min_radius..max_radius} [apart|between them]")
                .phrase("(no two|no pair) " + TOO_CLOSE
                        + " [apart|of each other|to each other|of one another|together]")
                .phrase("none " + TOO_CLOSE
                        + " (apart|of each other|to each other|of one another|of another|to another)")
                .phrase("(no two|no pair) [machines|of them] (more than|further than|farther than|over) {max_radius} "
                        + APART)
                .loosenWith((parameters, count, invert) -> invert
                        ? List.of()
                        : Loosening.range(parameters, "min_radius", "max_radius", Loosening.ANY_DISTANCE));
    }

    private static Constraint constraint(int count, boolean invert, Range kilometres) {
        return new Constraint.PairDistance(new DistanceBand(kilometres, invert));
    }
}
