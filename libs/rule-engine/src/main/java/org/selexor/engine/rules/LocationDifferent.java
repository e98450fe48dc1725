package org.selexor.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class LocationDifferent implements RulePlugin {
    private static final Map<String, Attribute> TYPES = Map.of(
            "city",
            Attribute.CITY,
            "cities",
            Attribute.CITY,
            "country",
            Attribute.COUNTRY,
            "countries",
            Attribute.COUNTRY,
            "country_code",
            Attribute.COUNTRY);

    private record Places(Attribute attribute, int count) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("location_different", Level.GROUP, LocationDifferent::constraint, LocationDifferent::read)
                .describe(
                        "The group spans exactly this many cities or countries.",
                        Parameter.oneOf("location_type", List.of("city", "country"), "What counts as a place."),
                        Parameter.optional(
                                "location_count", Parameter.Type.INTEGER, "One for each vessel if left out."));
    }

    private static Places read(Parameters parameters) {
        Attribute attribute = requireNonNull(TYPES.get(parameters.choice("location_type", TYPES.keySet())));
        return new Places(
                attribute,
                parameters.has("location_count")
                        ? parameters.wholeNumber("location_count", 1, Integer.MAX_VALUE)
                        : Integer.MAX_VALUE);
    }

    private static Constraint constraint(int count, boolean invert, Places places) {
        int wanted = Math.min(places.count, count);
        return new Constraint.DistinctValues(places.attribute, new Range(wanted, wanted), invert);
    }
}
