package org.selexor.engine.rules;

import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class MaxPer implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register("max_per", Level.GROUP, (count, invert, constraint) -> constraint, MaxPer::read)
                .describe(
                        "No value of an attribute occurs more often than this in the group.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What is counted."),
                        Parameter.required("limit", Parameter.Type.INTEGER, "The most vessels with one value."))
                .refuseInvert();
    }

    private static Constraint read(Parameters parameters) {
        return new Constraint.MaxPerValue(
                parameters.attribute("attribute"), parameters.wholeNumber("limit", 1, Integer.MAX_VALUE));
    }
}
