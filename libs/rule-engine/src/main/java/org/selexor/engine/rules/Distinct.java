package org.selexor.engine.rules;

import static org.selexor.engine.rules.PhraseFragments.DIFFERENT;
import static org.selexor.engine.rules.PhraseFragments.SAME;
import static org.selexor.engine.rules.PhraseFragments.SHARING;

import java.util.List;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class Distinct implements RulePlugin {
    private record Values(Attribute attribute, Range number) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "distinct",
                        Level.GROUP,
                        Distinct::constraint,
                        parameters -> new Values(
                                parameters.attribute("attribute"), parameters.countRange("at_least", "at_most")))
                .title("Number of different values")
                .describe(
                        "The group has this many different values of an attribute.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What must differ."),
                        Parameter.optional(
                                "at_least",
                                Parameter.Type.INTEGER,
                                "The fewest different values, or \"all\" that there are."),
                        Parameter.optional("at_most", Parameter.Type.INTEGER, "The most different values."))
                .phrase("with the " + SAME + " {attribute}", "at_least", "1", "at_most", "1")
                .phrase("with {at_least..at_most} " + DIFFERENT + " {attribute:plural}")
                .phrase("{at_least..at_most} {attribute:classes}")
                .phrase("(identical|matching) machines", "attribute", "model", "at_least", "1", "at_most", "1")
                .phrase("single {attribute:classes}", "at_least", "1", "at_most", "1")
                .phrase(SHARING + " [same|one|single|common] {attribute}", "at_least", "1", "at_most", "1")
                .phrase(
                        "(covering|cover|covers|spanning|span|across|from|in|on) all [of] {attribute:classes}",
                        "at_least",
                        "all")
                .phrase("(covering|cover|covers|spanning|span|across) (every|each) {attribute}", "at_least", "all")
                .loosenWith((parameters, count, invert) ->
                        invert ? List.of() : Loosening.range(parameters, "at_least", "at_most", count));
    }

    private static Constraint constraint(int count, boolean invert, Values values) {
        return new Constraint.DistinctValues(values.attribute, values.number, invert);
    }
}
