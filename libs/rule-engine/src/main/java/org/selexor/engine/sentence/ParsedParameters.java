package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Lists;

/**
 * What some words stand for: the parameters of a rule, or of several uses of it, as for "tagged ssd and ib".
 *
 * @param subject the attribute that the words are about, if it is one
 * @param warnings what was assumed
 */
record ParsedParameters(List<Use> uses, @Nullable Attribute subject, List<String> warnings) {
    static final ParsedParameters NOTHING = of();

    record Use(Map<String, String> parameters, boolean invert) {}

    /** Makes a reading from alternating parameter names and values. A null value is left out. */
    static ParsedParameters of(@Nullable String... namesAndValues) {
        var parameters = new LinkedHashMap<String, String>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String value = namesAndValues[i + 1];
            if (value != null) {
                parameters.put(requireNonNull(namesAndValues[i]), value);
            }
        }
        return new ParsedParameters(List.of(new Use(parameters, false)), null, List.of());
    }

    /** The condition that the attribute has one of the values. */
    static ParsedParameters values(Attribute attribute, Collection<String> values) {
        return of("name", attribute.name(), "values", Lists.join(values)).about(attribute);
    }

    ParsedParameters about(@Nullable Attribute attribute) {
        return new ParsedParameters(uses, attribute, warnings);
    }

    ParsedParameters warning(String warning) {
        return new ParsedParameters(uses, subject, concat(warnings, List.of(warning)));
    }

    ParsedParameters inverted() {
        return new ParsedParameters(
                uses.stream().map(use -> new Use(use.parameters, !use.invert)).toList(), subject, warnings);
    }

    /** Appends the uses of {@code more}, so that the rule is applied once for each. */
    ParsedParameters and(ParsedParameters more) {
        return new ParsedParameters(concat(uses, more.uses), subject, concat(warnings, more.warnings));
    }

    /** Adds the parameters of {@code more} to each use. */
    ParsedParameters with(ParsedParameters more) {
        var merged = new ArrayList<Use>();
        for (Use use : uses) {
            for (Use other : more.uses) {
                var parameters = new LinkedHashMap<>(use.parameters);
                parameters.putAll(other.parameters);
                merged.add(new Use(parameters, use.invert != other.invert));
            }
        }
        return new ParsedParameters(merged, subject != null ? subject : more.subject, concat(warnings, more.warnings));
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).toList();
    }
}
