package org.selexor.engine.rules;

import static org.selexor.engine.rules.PhraseFragments.DIFFERENT;
import static org.selexor.engine.rules.PhraseFragments.NOT;
import static org.selexor.engine.rules.PhraseFragments.SAME;
import static org.selexor.engine.rules.PhraseFragments.SHARING;

import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class SameAsGroup implements RulePlugin {
    private record Target(String group, Attribute attribute) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("same_as_group", Level.GROUP, SameAsGroup::constraint, SameAsGroup::read)
                .title("Same value as another group")
                .describe(
                        "Every vessel of the group has the same value as every vessel of another. Inverted, a different one.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What is compared."),
                        Parameter.required("group", Parameter.Type.GROUP, "The other group's name."))
                .phrase("with the " + SAME + " {attribute} (as|with|to) {group}")
                .invertedPhrase("with a " + DIFFERENT + " {attribute} (from|than|to|as) {group}")
                .invertedPhrase("(another|other) {attribute} (from|than|to|as) {group}")
                .invertedPhrase(
                        "{attribute} (different from|different to|different than|other than|separate from|differs from) {group}")
                .phrase(SHARING + " [same|its|their] {attribute} (with|as) {group}")
                .invertedPhrase(NOT + " " + SHARING + " [any|same] {attribute:neither} (with|as) {group}")
                .phrase("{group} 's {attribute}")
                .phrase("{group:pronoun} {attribute}");
    }

    private static Target read(Parameters parameters) {
        return new Target(parameters.text("group"), parameters.attribute("attribute"));
    }

    private static Constraint constraint(int count, boolean invert, Target target) {
        return new Constraint.ValueAsGroup(target.group, target.attribute, !invert);
    }
}
