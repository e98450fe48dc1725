package org.selexor.engine.rules;

import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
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
                .describe(
                        "The group has this many different values of an attribute.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What must differ."),
                        Parameter.optional("at_least", Parameter.Type.INTEGER, "The fewest different values."),
                        Parameter.optional("at_most", Parameter.Type.INTEGER, "The most different values."));
    }

    private static Constraint constraint(int count, boolean invert, Values values) {
        return new Constraint.DistinctValues(values.attribute, values.number, invert);
    }
}
