package org.selexor.engine.rules;

import static org.selexor.engine.rules.PhraseFragments.ACROSS;

import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class Even implements RulePlugin {
    private static final String SPREAD =
            "(spread|spread out|distributed|distribute|split|balanced|balance|divided|spread them|balance them|split them|distribute them|spaced)";

    @Override
    public void install(RuleRegistry rules) {
        rules.register("even", Level.GROUP, (count, invert, aim) -> aim, Even::read)
                .title("Spread evenly")
                .describe(
                        "The group is spread as evenly as possible over the values of an attribute.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What it is spread over."))
                .refuseInvert()
                .phrase(SPREAD + " (evenly|equally|uniformly|as evenly as possible|as evenly as you can) " + ACROSS
                        + " [all] [available|different] {attribute:plural}")
                .phrase("(evenly|equally|as evenly as possible) [spread|distributed|split|balanced|divided] " + ACROSS
                        + " [all] [available|different] {attribute}")
                .phrase(
                        SPREAD
                                + " (across|over|among|amongst|between|by) [all] [available] {attribute} [evenly|equally|as evenly as possible|as evenly as you can|as much as possible]")
                .phrase(
                        "(even|equal|balanced) (spread|split|mix|distribution|numbers|number) [of] [across|over|among|between|by|per] {attribute}")
                .phrase(
                        "[spread across|spread over] as many [different|distinct] {attribute:classes} as (possible|you can)")
                .phrase("(diverse|varied|mix of|mixed) {attribute}")
                .phrase("[max|maximum|maximise|maximize] {attribute} diversity");
    }

    private static Constraint read(Parameters parameters) {
        return new Constraint.EvenSpread(parameters.attribute("attribute"));
    }
}
