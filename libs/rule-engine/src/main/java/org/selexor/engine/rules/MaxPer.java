package org.selexor.engine.rules;

import static org.selexor.engine.rules.PhraseFragments.DIFFERENT;
import static org.selexor.engine.rules.PhraseFragments.NOT;
import static org.selexor.engine.rules.PhraseFragments.PER;
import static org.selexor.engine.rules.PhraseFragments.SHARING;

import java.util.List;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class MaxPer implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register("max_per", Level.GROUP, (count, invert, constraint) -> constraint, MaxPer::read)
                .title("At most so many for each value")
                .describe(
                        "No value of an attribute occurs more often than this in the group.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What is counted."),
                        Parameter.required("limit", Parameter.Type.INTEGER, "The most vessels with one value."))
                .refuseInvert()
                .phrase("{..limit} [machines] " + PER + " [single] {attribute}")
                .phrase("{limit} [machines] (per|/) {attribute} [max|maximum|at most|tops]")
                .phrase(
                        "{..limit} [machines|of them] [in|on|from|with|at|sharing] (any one|any single|any given|any|same|single|one) {attribute}")
                .phrase("per {attribute} {..limit}")
                .phrase(DIFFERENT + " {attribute}", "limit", "1")
                .phrase("(another|its own|their own|own) {attribute}", "limit", "1")
                .phrase(
                        "{attribute} [must|should|must all] (differ|differs|be different|be distinct|be unique|all different)",
                        "limit",
                        "1")
                .phrase(
                        "none [of them] [are|may|can|should] (sharing|share|sharing the same|share the same|in the same|on the same|from the same|with the same|at the same) {attribute:neither}",
                        "limit",
                        "1")
                .phrase(
                        "(no two|no 2) [machines|of them] [are|may|can|should] [in|on|from|with|at|sharing|share|having|have|using|use] [same|one] {attribute:neither}",
                        "limit",
                        "1")
                .phrase(NOT + " " + SHARING + " [any|same] {attribute:neither}", "limit", "1")
                .phrase(
                        "(no|without) (shared|common|repeated|repeat|repeating|duplicate|duplicated|overlapping) {attribute:neither}",
                        "limit",
                        "1")
                .phrase(
                        "no {attribute} (twice|repeated|repeats|shared|used twice|more than once|in common)",
                        "limit",
                        "1")
                .loosenWith((parameters, count, invert) -> List.of(Loosening.up(parameters, "limit", count)));
    }

    private static Constraint read(Parameters parameters) {
        return new Constraint.MaxPerValue(
                parameters.attribute("attribute"), parameters.wholeNumber("limit", 1, Integer.MAX_VALUE));
    }
}
