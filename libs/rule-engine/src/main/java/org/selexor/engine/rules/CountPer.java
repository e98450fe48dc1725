package org.selexor.engine.rules;

import static org.selexor.engine.rules.PhraseFragments.IN;
import static org.selexor.engine.rules.PhraseFragments.PER;

import java.util.ArrayList;
import java.util.List;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.Registration;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class CountPer implements RulePlugin {
    private static final String EACH_OF = " each of {values} [different|distinct|separate] {attribute:plural}";

    @Override
    public void install(RuleRegistry rules) {
        rules.register("count_per", Level.GROUP, (count, invert, constraint) -> constraint, CountPer::read)
                .title("So many for each value")
                .describe(
                        "Each value of an attribute that the group has, it has this many times.",
                        Parameter.required("attribute", Parameter.Type.ATTRIBUTE, "What is counted."),
                        Parameter.optional("at_least", Parameter.Type.INTEGER, "The fewest vessels with each value."),
                        Parameter.optional("at_most", Parameter.Type.INTEGER, "The most vessels with each value."),
                        Parameter.optional(
                                "values",
                                Parameter.Type.INTEGER,
                                "How many different values, or \"all\" that there are."))
                .refuseInvert()
                .phrase("{at_least..at_most} [machines] " + IN + EACH_OF)
                .phrase("{at_least..at_most} [machines] " + PER + " {attribute} (used|that is used|chosen|involved)")
                .phrase("{at_least..} [machines] " + PER + " {attribute}", "values", "all")
                .phrase("{at_least..at_most} [machines] " + PER + " {attribute}")
                .phrase(
                        "{values} [different] {attribute:classes} [with|,] {at_least..at_most} [machines] (each|in each|on each|from each|apiece)")
                .phrase(
                        PER + " [different] {attribute}",
                        "at_least",
                        Registration.COUNT,
                        "at_most",
                        Registration.COUNT,
                        "values",
                        "all")
                .phrase(IN + EACH_OF, "at_least", Registration.COUNT, "at_most", Registration.COUNT)
                .loosenWith(CountPer::loosenings);
    }

    private static Constraint read(Parameters parameters) {
        int values = parameters.has("values") ? parameters.wholeNumber("values", 1, Integer.MAX_VALUE) : 0;
        return new Constraint.CountPerValue(
                parameters.attribute("attribute"),
                parameters.countRange("at_least", "at_most"),
                new Range(values, values == 0 ? Double.POSITIVE_INFINITY : values));
    }

    private static List<Loosening> loosenings(Parameters parameters, int count, boolean invert) {
        var ways = new ArrayList<Loosening>();
        ways.add(new Loosening("values", Loosening.down(parameters, "values").values(), Loosening.Order.NEAREST_FIRST));
        ways.addAll(Loosening.range(parameters, "at_least", "at_most", count));
        return ways;
    }
}
