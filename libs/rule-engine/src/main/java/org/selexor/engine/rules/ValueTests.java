package org.selexor.engine.rules;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.CityNames;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Scale;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.api.text.Patterns;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Quantity;
import org.selexor.api.value.Unit;
import org.selexor.api.value.Version;

/** Turns what a request says of an attribute into tests of single values, by the attribute's type. */
final class ValueTests {
    static final List<String> BOUNDS = List.of("min", "max", "above", "below");

    private final Parameters parameters;
    private final Attribute attribute;
    private final AttributeType type;
    /** The type by which values are compared with the bounds. */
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

    boolean isRange() {
        return !bounds().isEmpty();
    }

    /** The bounds that are given, as they were written. */
    List<String> bounds() {
        var given = new ArrayList<String>();
        for (String name : BOUNDS) {
            if (parameters.has(name)) {
                given.add(parameters.text(name));
            }
        }
        return given;
    }

    /** Tests whether a value is within all given bounds. A swapped {@code min} and {@code max} are put in order. */
    Predicate<String> inRange() {
        boolean swapped =
                parameters.has("min") && parameters.has("max") && against("min").applyAsInt(keyOfBound("max")) < 0;
        return BOUNDS.stream()
                .filter(parameters::has)
                .map(name ->
                        swapped && name.startsWith("m") ? side(name, name.equals("min") ? "max" : "min") : side(name))
                .reduce(this::isComparable, Predicate::and);
    }

    /** Whether a value is on the right side of one bound. */
    Predicate<String> side(String name) {
        return side(name, name);
    }

    private Predicate<String> side(String name, String role) {
        ToIntFunction<String> order = against(name);
        return switch (role) {
            case "min" -> value -> order.applyAsInt(value) >= 0;
            case "max" -> value -> order.applyAsInt(value) <= 0;
            case "above" -> value -> order.applyAsInt(value) > 0;
            default -> value -> order.applyAsInt(value) < 0;
        };
    }

    private String keyOfBound(String name) {
        String text = parameters.text(name);
        return assumedUnit(text).isPresent()
                ? Numbers.plain(amount(text).orElseThrow().decimal())
                : text;
    }

    /** Negative, 0 or positive, as a value is below, at or above the bound; and 0 if it cannot be compared. */
    private ToIntFunction<String> against(String name) {
        if (versions) {
            Version bound = bound(name, Version::parse, "a version");
            return value -> Version.parse(value).map(own -> own.against(bound)).orElse(0);
        }
        Quantity bound = bound(name, this::amount, expected());
        return value -> scale.quantityOf(value).map(own -> own.against(bound)).orElse(0);
    }

    /** Whether a key has any of the values. A list that is asked for as it is written matches too. */
    Predicate<String> anyOf(List<String> values) {
        Set<String> whole = values.stream().map(this::keyOf).collect(toSet());
        List<Predicate<String>> wanted = values.stream().map(this::equalTo).toList();
        return key -> whole.contains(key)
                || valuesIn(key).stream().anyMatch(value -> wanted.stream().anyMatch(test -> test.test(value)));
    }

    /** Whether a value is the wanted one, however it is written, or matches it as a pattern. */
    private Predicate<String> equalTo(String wanted) {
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

    /** The values in one key. A city has one for each of its names. */
    List<String> valuesIn(String key) {
        if (attribute.equals(Attribute.CITY)) {
            return CityNames.of(CountryCode.parse(key.substring(0, 2)).orElseThrow(), key.substring(3)).stream()
                    .map(Names::fold)
                    .toList();
        }
        return type.itemsOf(key);
    }

    /** The unit in {@code wanted}, if the column holds bare numbers. Those are then taken to be in that unit. */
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

    /** Text and the items of a list have no unit of their own, so a bound's unit says what they measure. */
    private AttributeType scaleOfBounds() {
        return bounds().stream()
                .filter(bound -> type.kind() == AttributeType.Kind.TEXT || type.kind() == AttributeType.Kind.LIST)
                .flatMap(bound -> Quantity.Written.parse(bound).stream())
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
                        && isRange()
                        && (bounds().stream().anyMatch(bound -> bound.matches("v\\d+(\\.\\d+)*|\\d+(\\.\\d+){2,}"))
                                || new Scale(parameters.catalog(), attribute).ofDates()));
    }

    private String expected() {
        return scale.dimension()
                .map(dimension ->
                        "an amount of " + attribute.name() + (scale.bareUnit().isEmpty() ? " with its unit" : "")
                                + ", such as 16 " + dimension.usualUnit())
                .orElse("a number");
    }

    private <T> T bound(String name, Function<String, Optional<T>> read, String expected) {
        String text = parameters.text(name);
        return read.apply(text)
                .orElseThrow(() -> new BadParameterException(name, "\"" + text + "\" is not " + expected + "."));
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
