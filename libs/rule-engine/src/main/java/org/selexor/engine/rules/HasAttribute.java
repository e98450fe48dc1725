package org.selexor.engine.rules;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;

final class HasAttribute implements RulePlugin {
    /** The one attribute that holds a list. It matches if any of its values does. */
    private static final String TAGS = "tags";

    /** {@code applies} is false for a value that cannot be judged, such as text where a number is needed. */
    private record Test(Attribute attribute, Predicate<String> applies, Predicate<String> matches) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("attribute", Level.VESSEL, HasAttribute::filter, HasAttribute::read)
                .describe(
                        "An attribute of the vessel has one of these values, or is a number in this range.",
                        Parameter.required("name", Parameter.Type.ATTRIBUTE, "The attribute."),
                        Parameter.optional("values", Parameter.Type.LIST, "Any of these, in place of min and max."),
                        Parameter.optional("min", Parameter.Type.NUMBER, "The least value."),
                        Parameter.optional("max", Parameter.Type.NUMBER, "The greatest value."));
    }

    private static Test read(Parameters parameters) {
        Attribute attribute = parameters.attribute("name");
        if (parameters.has("min") || parameters.has("max")) {
            if (parameters.has("values")) {
                throw new BadParameterException("values", "give either values, or min and max.");
            }
            Range range = parameters.numberRange("min", "max");
            return new Test(
                    attribute,
                    key -> Numbers.parse(key).isPresent(),
                    key -> Numbers.parse(key).filter(range::contains).isPresent());
        }
        Set<String> keys = parameters.list("values").stream()
                .map(value -> key(attribute, value))
                .collect(toSet());
        return new Test(
                attribute,
                key -> true,
                switch (attribute.name()) {
                    case "city" -> key -> keys.contains(key.substring(key.indexOf('/') + 1));
                    case TAGS -> key -> Lists.split(key).stream().anyMatch(keys::contains);
                    default -> keys::contains;
                });
    }

    private static String key(Attribute attribute, String value) {
        return switch (attribute.name()) {
            case "id", "node" -> value;
            case "city" -> Names.fold(value);
            case "country" ->
                CountryCode.parse(value)
                        .orElseThrow(() -> new BadParameterException("values", CountryCode.complaint(value)))
                        .code();
            case "continent" ->
                Continent.parse(value)
                        .orElseThrow(() -> new BadParameterException(
                                "values",
                                "\"" + value + "\" is not a continent."
                                        + Names.hint(
                                                value,
                                                Stream.of(Continent.values())
                                                        .map(Continent::englishName)
                                                        .toList())))
                        .name();
            case "node_type" ->
                NodeType.parse(value)
                        .orElseThrow(() -> new BadParameterException(
                                "values",
                                "\"" + value + "\" is not a node type." + Names.hint(value, NodeType.labels())))
                        .label();
            default -> attribute.plainKey(value);
        };
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Test test) {
        return candidates.whereKey(test.attribute, key -> test.applies.test(key) && test.matches.test(key) != invert);
    }
}
