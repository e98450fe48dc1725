package org.selexor.engine.rules;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Parameters;
import org.selexor.api.text.Names;
import org.selexor.api.value.Quantity;

/** Warnings about likely mistakes in an {@code attribute} or {@code prefer} rule. */
final class ValueWarnings {
    /** Attributes whose values are validated when they are read, so a value that no vessel has is not a typo. */
    private static final Set<Attribute> CLOSED = Set.of(Attribute.COUNTRY, Attribute.CONTINENT, Attribute.NODE_TYPE);

    private ValueWarnings() {}

    static List<String> of(Parameters parameters) {
        Attribute attribute = parameters.attribute("name");
        if (CLOSED.contains(attribute)) {
            return List.of();
        }
        CatalogView catalog = parameters.catalog();
        var tests = new ValueTests(parameters, attribute);
        List<String> asked = tests.isRange() ? tests.bounds() : parameters.list("values");
        var warnings = new ArrayList<String>();
        asked.stream()
                .flatMap(value -> tests.assumedUnit(value).stream())
                .findFirst()
                .ifPresent(unit -> warnings.add(
                        "The column " + attribute.name() + " has no unit, so its numbers were taken as " + unit + "."));
        if (tests.isRange()) {
            if (catalog.keysOf(attribute)
                    .flatMap(key -> tests.valuesIn(key).stream())
                    .noneMatch(tests::isComparable)) {
                warnings.add("No " + catalog.noun() + " has a value for " + attribute.name()
                        + " that can be compared with " + asked.get(0) + ".");
            }
            return warnings;
        }
        for (String value : asked.equals(List.of("*")) ? List.<String>of() : asked) {
            boolean known = tests.isPlain(value)
                    ? catalog.hasKey(attribute, tests.keyOf(value))
                    : catalog.keysOf(attribute).anyMatch(tests.anyOf(List.of(value)));
            if (!known) {
                warnings.add("No " + catalog.noun() + " has " + attribute.name() + " \"" + value + "\"."
                        + nearest(catalog, attribute, tests, value));
            } else if (tests.isPlain(value)) {
                longerValue(catalog, attribute, value)
                        .ifPresent(longer -> warnings.add("The " + attribute.name() + " \"" + longer
                                + "\" does not count as \"" + value + "\". \"*" + value + "*\" would match both."));
            }
        }
        return warnings;
    }

    /** A value of the attribute that contains the given value as whole words. */
    private static Optional<String> longerValue(CatalogView catalog, Attribute attribute, String value) {
        String key = attribute.plainKey(value);
        return catalog.keysOf(attribute)
                .filter(other -> other.length() > key.length() && hasTheWord(other, key))
                .findFirst();
    }

    private static boolean hasTheWord(String text, String word) {
        int start = text.indexOf(word);
        int end = start + word.length();
        return start >= 0
                && (start == 0 || " /+(".indexOf(text.charAt(start - 1)) >= 0)
                && (end == text.length() || " /+)".indexOf(text.charAt(end)) >= 0);
    }

    /**
     * Suggests a value that {@code wanted} is a typo of, or else a longer one that contains it. A number that is one
     * digit off is not taken for a typo.
     */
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
