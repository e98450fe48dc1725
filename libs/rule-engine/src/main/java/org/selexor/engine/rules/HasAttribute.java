package org.selexor.engine.rules;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.rule.Scale;

/** The rule {@code attribute}. An attribute that is a list matches if any of its items does. */
final class HasAttribute implements RulePlugin {
    static final List<Parameter> PARAMETERS = List.of(
            Parameter.required("name", Parameter.Type.ATTRIBUTE, "The attribute."),
            Parameter.optional(
                    "values",
                    Parameter.Type.LIST,
                    "Any of these, in place of a range. They may have * and ?, and * alone is any value."),
            Parameter.optional("min", Parameter.Type.NUMBER, "The least number, quantity or version."),
            Parameter.optional("max", Parameter.Type.NUMBER, "The greatest."),
            Parameter.optional("above", Parameter.Type.NUMBER, "In place of min: more than this."),
            Parameter.optional("below", Parameter.Type.NUMBER, "In place of max: less than this."));

    /** {@code applies} is false for a key that cannot be judged, such as text where a number is needed. */
    record Test(Attribute attribute, Predicate<String> applies, Predicate<String> matches, boolean ofPresence) {
        boolean passes(Vessel vessel) {
            String key = attribute.keyOf(vessel);
            return key != null && applies.test(key) && matches.test(key);
        }
    }

    @Override
    public void install(RuleRegistry rules) {
        rules.register("attribute", Level.VESSEL, HasAttribute::filter, HasAttribute::read)
                .title("Has a value")
                .describe(
                        "An attribute of the vessel has one of these values, or is in this range.",
                        PARAMETERS.toArray(Parameter[]::new))
                .warnWith(ValueWarnings::of)
                .phrase("in {values:continents}", "name", "continent")
                .phrase("in {values:countries}", "name", "country")
                .phrase("with {name:condition}")
                .invertedPhrase("(cpu only|gpuless|gpu less|gpu free)", "name", "gpu", "values", "*")
                .phrase("north of {above:latitude}", "name", "latitude")
                .phrase("south of {below:latitude}", "name", "latitude")
                .phrase("east of {above:longitude}", "name", "longitude")
                .phrase("west of {below:longitude}", "name", "longitude")
                .invertedPhrase("(v4 only|ipv4 only)", "name", "ipv6", "values", "*")
                .loosenWith(HasAttribute::loosenings)
                .needs(parameters -> Fact.behind(parameters.attribute("name")));
    }

    static Test read(Parameters parameters) {
        Attribute attribute = parameters.attribute("name");
        var tests = new ValueTests(parameters, attribute);
        if (tests.isRange()) {
            if (parameters.has("values")) {
                throw new BadParameterException("values", "give either values, or min and max.");
            }
            Predicate<String> inRange = tests.inRange();
            return new Test(
                    attribute,
                    key -> key.isEmpty() || tests.valuesIn(key).stream().anyMatch(tests::isComparable),
                    key -> tests.valuesIn(key).stream().anyMatch(inRange),
                    false);
        }
        List<String> values = parameters.list("values");
        if (values.equals(List.of("*"))) {
            return new Test(attribute, key -> true, parameters.catalog().typeOf(attribute)::isSomething, true);
        }
        return new Test(
                attribute,
                key -> true,
                values.stream().allMatch(tests::isPlain)
                        ? values.stream().map(tests::keyOf).collect(toSet())::contains
                        : tests.anyOf(values),
                false);
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Test test) {
        if (test.ofPresence && invert) {
            return candidates.where(vessel -> !test.matches.test(requireNonNullElse(test.attribute.keyOf(vessel), "")));
        }
        return candidates.whereKey(test.attribute, key -> test.applies.test(key) && test.matches.test(key) != invert);
    }

    /** Loosens each bound through the fleet's values. The last value is left out, since it would exclude nothing. */
    private static List<Loosening> loosenings(Parameters parameters, int count, boolean invert) {
        Attribute attribute = parameters.attribute("name");
        var scale = new Scale(parameters.catalog(), attribute);
        if (invert || parameters.has("values") || !(scale.ofAmounts() || scale.ofVersions())) {
            return List.of();
        }
        var ways = new ArrayList<Loosening>();
        for (String bound : ValueTests.BOUNDS) {
            if (parameters.has(bound)) {
                List<String> looser = scale.values(bound.equals("min") || bound.equals("above"));
                int first = firstFailing(new ValueTests(parameters, attribute).side(bound), attribute, looser);
                int end = Math.max(0, looser.size() - 1);
                ways.add(new Loosening(bound, looser.subList(Math.min(first, end), end), Loosening.Order.EVER_LOOSER));
            }
        }
        return ways;
    }

    private static int firstFailing(Predicate<String> test, Attribute attribute, List<String> values) {
        int low = 0;
        for (int high = values.size(); low < high; ) {
            int middle = (low + high) / 2;
            if (test.test(attribute.plainKey(values.get(middle)))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
