package org.selexor.engine.rules;

import static org.selexor.engine.rules.PhraseFragments.DIFFERENT;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.Registration;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class LocationDifferent implements RulePlugin {
    /** The usual names come first, so that a sentence gets those. The other names are only printed. */
    private static final Map<String, Attribute> TYPES = new LinkedHashMap<>();

    static {
        TYPES.put("city", Attribute.CITY);
        TYPES.put("country", Attribute.COUNTRY);
        TYPES.put("cities", Attribute.CITY);
        TYPES.put("countries", Attribute.COUNTRY);
        TYPES.put("country_code", Attribute.COUNTRY);
    }

    private record Places(Attribute attribute, int count) {}

    @Override
    public void install(RuleRegistry rules) {
        List<String> usualTypes =
                TYPES.values().stream().map(Attribute::name).distinct().toList();
        Registration rule = rules.register(
                        "location_different", Level.GROUP, LocationDifferent::constraint, LocationDifferent::read)
                .title("In different cities or countries")
                .describe(
                        "The group spans exactly this many cities or countries.",
                        Parameter.oneOf("location_type", usualTypes, "What counts as a place."),
                        Parameter.optional(
                                "location_count", Parameter.Type.INTEGER, "One for each vessel if left out."))
                .loosenWith(LocationDifferent::otherCounts);
        TYPES.forEach((type, attribute) -> {
            String one = attribute.name();
            String several = "(" + one.replace("y", "ies") + "|" + one + ")";
            rule.phrase(
                            "in the (same|single) (" + one + "|" + one.replace("y", "ies") + ")",
                            "location_type",
                            type,
                            "location_count",
                            "1")
                    .phrase("in " + DIFFERENT + " " + several, "location_type", type)
                    .phrase("in " + DIFFERENT + " " + several, "location_type", type, "location_count", "infinity")
                    .phrase("in {location_count} " + DIFFERENT + " " + several, "location_type", type)
                    .phrase("in {location_count} " + several, "location_type", type);
        });
    }

    /** Offers the other counts, nearest first, since an exact count is not made easier in just one direction. */
    private static List<Loosening> otherCounts(Parameters parameters, int count, boolean invert) {
        int wanted = Math.min(count, read(parameters).count);
        List<String> others = IntStream.rangeClosed(1, invert ? 0 : count)
                .filter(number -> number != wanted)
                .boxed()
                .sorted(Comparator.comparingInt(number -> Math.abs(number - wanted)))
                .map(String::valueOf)
                .toList();
        return List.of(new Loosening("location_count", others, Loosening.Order.NEAREST_FIRST));
    }

    private static Places read(Parameters parameters) {
        Attribute attribute = Objects.requireNonNull(TYPES.get(parameters.choice("location_type", TYPES.keySet())));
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
