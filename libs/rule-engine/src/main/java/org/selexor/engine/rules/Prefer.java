package org.selexor.engine.rules;

import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class Prefer implements RulePlugin {
    private static final String IDEALLY =
            "(preferably|ideally|prefer|preferring|if possible) [with|in|on|from|running] ";
    private static final String IF_POSSIBLE = " (if possible|if available|if you can|where possible|preferred)";

    @Override
    public void install(RuleRegistry rules) {
        rules.register("prefer", Level.GROUP, (count, invert, aim) -> aim, Prefer::read)
                .title("Prefer a value")
                .describe(
                        "Vessels whose attribute has these values, or is in this range, are taken before others.",
                        HasAttribute.PARAMETERS.toArray(Parameter[]::new))
                .refuseInvert()
                .warnWith(ValueWarnings::of)
                .phrase(IDEALLY + "{values:countries}", "name", "country")
                .phrase(IDEALLY + "{values:continents}", "name", "continent")
                .phrase(IDEALLY + "{values:cities}", "name", "city")
                .phrase(IDEALLY + "{name:condition}")
                .phrase("{values:countries}" + IF_POSSIBLE, "name", "country")
                .phrase("{name:condition}" + IF_POSSIBLE);
    }

    private static Constraint read(Parameters parameters) {
        HasAttribute.Test test = HasAttribute.read(parameters);
        return new Constraint.BestScore(
                vessel -> test.passes(vessel) ? 1 : 0, vessel -> test.passes(vessel) ? "a match" : "no match");
    }
}
