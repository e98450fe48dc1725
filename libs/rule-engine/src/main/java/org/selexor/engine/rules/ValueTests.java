package org.selexor.engine.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Parameters;
import org.selexor.api.text.Names;
import org.selexor.api.text.Patterns;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Quantity;
import org.selexor.api.value.Unit;
import org.selexor.api.value.Version;

/** Turns what a request says of an attribute into tests of single values, by the attribute's type. */
final class ValueTests {
    private final Parameters parameters;
    private final Attribute attribute;
    private final AttributeType type;
    /** How a range reads values. */
    private final AttributeType scale;

    private final boolean versions;

    ValueTests(Parameters parameters, Attribute attribute) {
        this.parameters = parameters;
        this.attribute = attribute;
        this.type = parameters.catalog().typeOf(attribute);
        this.scale = scaleOfBounds();
        this.versions = comparesVersions();
    }

    /** Whether a value can be placed in a range at all. */
    boolean isComparable(String value) {
        return versions
                ? Version.parse(value).isPresent()
                : scale.quantityOf(value).isPresent();
    }

    /** From the parameters {@code min} and {@code max}. Swapped bounds are put in order. */
    Predicate<String> inRange() {
        if (versions) {
            Optional<Version> min = bound("min", Version::parse, "a version");
            Optional<Version> max = bound("max", Version::parse, "a version");
            boolean swapped = min.isPresent() && max.isPresent() && min.get().against(max.get()) > 0;
            return value -> Version.parse(value)
                    .filter(own -> (swapped ? max : min).stream().allMatch(low -> own.against(low) >= 0)
                            && (swapped ? min : max).stream().allMatch(high -> own.against(high) <= 0))
                    .isPresent();
        }
        Quantity min = bound("min", this::amount, expected()).orElse(Quantity.of(Double.NEGATIVE_INFINITY));
        Quantity max = bound("max", this::amount, expected()).orElse(Quantity.of(Double.POSITIVE_INFINITY));
        boolean swapped = min.decimal() > max.decimal() && min.binary() > max.binary();
        return value -> scale.quantityOf(value)
                .filter(own -> own.isBetween(swapped ? max : min, swapped ? min : max))
                .isPresent();
    }

    /** Whether a value is the wanted one, however it is written, or matches it as a pattern. */
    Predicate<String> equalTo(String wanted) {
        String key = keyOf(wanted);
        if (Patterns.isPattern(key)) {
            return value -> Patterns.matches(key, value);
        }
        Optional<Predicate<String>> sameMeaning = switch (type.kind()) {
            case NUMBER, QUANTITY ->
                amount(wanted)
                        .filter(amount -> Quantity.withoutRemark(wanted).equals(wanted))
                        .map(amount -> value -> type.quantityOf(value)
                                .filter(own -> own.isBetween(amount, amount))
                                .isPresent());
            case VERSION ->
                Version.parse(wanted)
                        .map(version -> value -> Version.parse(value)
                                .filter(own -> own.against(version) == 0)
                                .isPresent());
            case BOOLEAN ->
                AttributeType.truthOf(wanted)
                        .map(truth -> value -> AttributeType.truthOf(value).equals(Optional.of(truth)));
            case TEXT, LIST -> Optional.empty();
        };
        return sameMeaning.orElse(key::equals);
    }

    /** Whether equal values have equal keys, so that an index can find them. */
    boolean isPlain(String wanted) {
        return type.kind() == AttributeType.Kind.TEXT
                && !Patterns.isPattern(wanted)
                && !attribute.equals(Attribute.CITY);
    }

    /** The values in one key.  */
    List<String> valuesIn(String key) {
        if (attribute.equals(Attribute.CITY)) {
            return List.of(key.substring(key.indexOf('/') + 1));
        }
        return type.itemsOf(key);
    }

    /** The unit of an amount that was asked of a column of bare numbers, which are then taken to be in that unit. */
    Optional<String> assumedUnit(String wanted) {
        return Quantity.Written.parse(wanted)
                .map(Quantity.Written::symbol)
                .filter(symbol -> type.kind() == AttributeType.Kind.NUMBER
                        && Unit.parse(symbol).isPresent());
    }

    private Optional<Quantity> amount(String wanted) {
        return assumedUnit(wanted).isPresent()
                ? Quantity.Written.parse(wanted).map(written -> Quantity.of(written.number()))
                : scale.quantityOf(wanted);
    }

    /** Text and the items of a list have no unit of their own, so that of a bound says what they measure. */
    private AttributeType scaleOfBounds() {
        return Stream.of("min", "max")
                .filter(name -> (type.kind() == AttributeType.Kind.TEXT || type.kind() == AttributeType.Kind.LIST)
                        && parameters.has(name))
                .flatMap(name -> Quantity.Written.parse(parameters.text(name)).stream())
                .flatMap(bound -> Unit.parse(bound.symbol()).stream())
                .findFirst()
                .map(unit -> new AttributeType(
                        AttributeType.Kind.QUANTITY, unit.dimension().label()))
                .orElse(type);
    }

    /** A list has no type for its items, so a bound such as 1.30.2 says that they are versions. */
    private boolean comparesVersions() {
        return type.kind() == AttributeType.Kind.VERSION
                || (type.kind() != AttributeType.Kind.QUANTITY
                        && Stream.of("min", "max")
                                .anyMatch(name -> parameters.has(name)
                                        && parameters.text(name).matches("v\\d+(\\.\\d+)*|\\d+(\\.\\d+){2,}")));
    }

    private String expected() {
        return scale.dimension()
                .map(dimension ->
                        "an amount of " + attribute.name() + (scale.bareUnit().isEmpty() ? " with its unit" : "")
                                + ", such as 16 " + dimension.usualUnit())
                .orElse("a number");
    }

    private <T> Optional<T> bound(String name, Function<String, Optional<T>> read, String expected) {
        if (!parameters.has(name)) {
            return Optional.empty();
        }
        String text = parameters.text(name);
        return Optional.of(read.apply(text)
                .orElseThrow(() -> new BadParameterException(name, "\"" + text + "\" is not " + expected + ".")));
    }

    String keyOf(String value) {
        return switch (attribute.name()) {
            case "id", "node" -> value;
            case "city" ->
                Stream.of(value.split("(?=[*?])|(?<=[*?])", -1))
                        .map(part -> Patterns.isPattern(part) ? part : Names.fold(part))
                        .collect(joining());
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
}
