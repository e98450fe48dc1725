package org.selexor.engine.rules;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.text.Names;
import org.selexor.api.value.Quantity;

/** A list matches if any of its items does. */
final class HasAttribute implements RulePlugin {
    /** Their values are checked when they are read, so one that no vessel has is no slip. */
    private static final Set<Attribute> CLOSED = Set.of(Attribute.COUNTRY, Attribute.CONTINENT, Attribute.NODE_TYPE);

    /** {@code applies} is false for a key that cannot be judged, such as text where a number is needed. */
    private record Test(
            Attribute attribute, Predicate<String> applies, Predicate<String> matches, boolean ofPresence) {}

    /** What people write for a thing that is not there. */
    private static final Set<String> NOTHING = Set.of("", "none", "no", "false", "0", "[]");

    /** A hint must not cost a pass over a large fleet. */
    private static final int KEYS_SEARCHED_FOR_A_HINT = 300;

    @Override
    public void install(RuleRegistry rules) {
        rules.register("attribute", Level.VESSEL, HasAttribute::filter, HasAttribute::read)
                .describe(
                        "An attribute of the vessel has one of these values, or is in this range.",
                        Parameter.required("name", Parameter.Type.ATTRIBUTE, "The attribute."),
                        Parameter.optional(
                                "values",
                                Parameter.Type.LIST,
                                "Any of these, in place of min and max. They may have * and ?."),
                        Parameter.optional("min", Parameter.Type.NUMBER, "The least number, quantity or version."),
                        Parameter.optional("max", Parameter.Type.NUMBER, "The greatest."))
                .warnWith(HasAttribute::warnings);
    }

    private static Test read(Parameters parameters) {
        Attribute attribute = parameters.attribute("name");
        var tests = new ValueTests(parameters, attribute);
        if (isRange(parameters)) {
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
            return new Test(attribute, key -> true, key -> !NOTHING.contains(key), true);
        }
        return new Test(
                attribute,
                key -> true,
                values.stream().allMatch(tests::isPlain)
                        ? values.stream().map(tests::keyOf).collect(toSet())::contains
                        : anyOf(tests, values),
                false);
    }

    private static boolean isRange(Parameters parameters) {
        return parameters.has("min") || parameters.has("max");
    }

    /** A list that is asked for as it is written matches too. */
    private static Predicate<String> anyOf(ValueTests tests, List<String> values) {
        Set<String> whole = values.stream().map(tests::keyOf).collect(toSet());
        List<Predicate<String>> wanted = values.stream().map(tests::equalTo).toList();
        return key -> whole.contains(key)
                || tests.valuesIn(key).stream()
                        .anyMatch(value -> wanted.stream().anyMatch(test -> test.test(value)));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Test test) {
        if (test.ofPresence && invert) {
            return candidates.where(vessel -> !test.matches.test(requireNonNullElse(test.attribute.keyOf(vessel), "")));
        }
        return candidates.whereKey(test.attribute, key -> test.applies.test(key) && test.matches.test(key) != invert);
    }

    private static List<String> warnings(Parameters parameters) {
        Attribute attribute = parameters.attribute("name");
        if (CLOSED.contains(attribute)) {
            return List.of();
        }
        CatalogView catalog = parameters.catalog();
        var tests = new ValueTests(parameters, attribute);
        List<String> asked = isRange(parameters)
                ? Stream.of("min", "max")
                        .filter(parameters::has)
                        .map(parameters::text)
                        .toList()
                : parameters.list("values");
        var warnings = new ArrayList<String>();
        asked.stream()
                .flatMap(value -> tests.assumedUnit(value).stream())
                .findFirst()
                .ifPresent(unit -> warnings.add(
                        "The column " + attribute.name() + " has no unit, so its numbers were taken as " + unit + "."));
        if (isRange(parameters)) {
            if (catalog.keysOf(attribute)
                    .flatMap(key -> tests.valuesIn(key).stream())
                    .noneMatch(tests::isComparable)) {
                warnings.add("No " + catalog.noun() + " has a value for " + attribute.name()
                        + " that can be compared with " + asked.get(0) + ".");
            }
            return warnings;
        }
        for (String value : asked) {
            boolean known = tests.isPlain(value)
                    ? catalog.hasKey(attribute, tests.keyOf(value))
                    : catalog.keysOf(attribute).anyMatch(anyOf(tests, List.of(value)));
            if (!known) {
                warnings.add("No " + catalog.noun() + " has " + attribute.name() + " \"" + value + "\"."
                        + nearest(catalog, attribute, tests, value));
            } else if (tests.isPlain(value)) {
                String key = tests.keyOf(value);
                catalog.keysOf(attribute)
                        .limit(KEYS_SEARCHED_FOR_A_HINT)
                        .filter(other -> hasTheWord(other, key))
                        .findFirst()
                        .ifPresent(longer -> warnings.add("The " + attribute.name() + " \"" + longer
                                + "\" does not count as \"" + value + "\". \"*" + value + "*\" would match both."));
            }
        }
        return warnings;
    }

    private static boolean hasTheWord(String text, String word) {
        int start = text.indexOf(word);
        int end = start + word.length();
        return start >= 0
                && text.length() > word.length()
                && (start == 0 || " /+(".indexOf(text.charAt(start - 1)) >= 0)
                && (end == text.length() || " /+)".indexOf(text.charAt(end)) >= 0);
    }

    /** A slip of the finger, or else a longer value that has it in it. A number that is one digit off is no slip. */
    private static String nearest(CatalogView catalog, Attribute attribute, ValueTests tests, String wanted) {
        String key = tests.keyOf(wanted);
        Set<String> known = catalog.keysOf(attribute)
                .distinct()
                .flatMap(each -> tests.valuesIn(each).stream())
                .collect(toCollection(TreeSet::new));
        return Names.closest(key, known)
                .filter(close -> Quantity.Written.parse(wanted).isEmpty())
                .map(close -> " Did you mean " + close + "?")
                .or(() -> known.stream()
                        .filter(value -> value.contains(key)
                                && Quantity.Written.parse(value).isEmpty())
                        .findFirst()
                        .map(longer -> " One has \"" + longer + "\", which \"*" + wanted + "*\" would match."))
                .orElse("");
    }
}
