package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.text.Lists;
import org.selexor.engine.sentence.PlaceReader.Place;
import org.selexor.model.request.RuleSpec;

/** Reads one clause of a group into a rule. */
final class ClauseReader {

    private final Cursor cursor;
    private final AttributeReader attributes;
    private final PlaceReader places;

    /** After "without", a bare attribute could be meant either way. */
    private boolean afterWith;

    ClauseReader(Cursor cursor, CatalogView catalog) {
        this.cursor = cursor;
        this.attributes = new AttributeReader(cursor, catalog);
        this.places = new PlaceReader(cursor, catalog);
    }

    RuleSpec clause() {
        boolean with = cursor.peek(0).is("with");
        if (afterWith && cursor.peek(-1).is("and") && !with && attributes.isNext()) {
            return having();
        }
        afterWith = with;
        return cursor.accept("not") ? inverted(plainClause()) : plainClause();
    }

    private RuleSpec plainClause() {
        if (cursor.accept("in", "from", "on", "across")) {
            return cursor.attempt(this::span).orElseGet(this::place);
        } else if (cursor.accept("with", "without")) {
            return cursor.peek(-1).is("with") ? having() : inverted(having());
        } else if (cursor.accept("within")) {
            String distance = Bounds.amount(cursor);
            cursor.expect("of");
            return distanceFrom(new Bounds(null, distance, false));
        } else if (cursor.accept("beyond", "more than")) {
            return inverted(measured(new Bounds(null, Bounds.amount(cursor), false)));
        } else if (cursor.accept("outside of", "outside")) {
            return inverted(place());
        } else if (cursor.accept("of type")) {
            return nodeType().orElseThrow(cursor::stuck);
        } else if (cursor.accept("matching")) {
            return byName();
        } else if (cursor.peek(0).is("port")) {
            return having();
        }
        Bounds bounds = Bounds.read(cursor).orElseThrow(cursor::stuck);
        if ((bounds.bare() || bounds.min() == null) && cursor.accept("per", "vessel per", "vessels per")) {
            return rule("max_per", "attribute", attributes.name(), "limit", bounds.max());
        }
        return measured(bounds.bare() ? new Bounds(bounds.min(), null, false) : bounds);
    }

    Optional<RuleSpec> nodeType() {
        return NodeType.labels().stream()
                .filter(cursor::accept)
                .findFirst()
                .map(type -> rule("node_type", "node_type", type));
    }

    private RuleSpec measured(Bounds distance) {
        if (cursor.accept("apart")) {
            return separation(distance);
        }
        cursor.expect("from", "of", "away from");
        return distanceFrom(distance);
    }

    private static RuleSpec separation(Bounds distance) {
        return rule("location_separation_radius", "min_radius", distance.min(), "max_radius", distance.max());
    }

    private RuleSpec distanceFrom(Bounds distance) {
        if (cursor.accept("each other", "one another")) {
            return separation(distance);
        }
        if (cursor.accept("group")) {
            return rule(
                    "distance_to_group",
                    "group",
                    cursor.value("a group's name"),
                    "min_radius",
                    distance.min(),
                    "max_radius",
                    distance.max());
        }
        if (distance.min() != null && distance.max() != null) {
            cursor.wanted(cursor.at, "\"group\"");
            throw cursor.peek(0).kind() == Token.Kind.END
                    ? cursor.stuck()
                    : cursor.error(1, "needs one bound at a time: write \"within X of it, not within Y of it\".");
        }
        String radius = distance.max() != null ? distance.max() : distance.min();
        RuleSpec near = cursor.number()
                .map(latitude -> {
                    cursor.expect(",");
                    return rule(
                            "near",
                            "radius",
                            radius,
                            "latitude",
                            latitude,
                            "longitude",
                            cursor.number().orElseThrow(cursor::stuck));
                })
                .orElseGet(() -> {
                    Place city = places.city();
                    return rule(
                            "near", "radius", radius, "country", String.valueOf(city.country()), "city", city.city());
                });
        return distance.max() != null ? near : inverted(near);
    }

    private RuleSpec place() {
        Place first = places.anyPlace();
        if (first.country() != null && (first.city() != null || !cursor.peek(0).is("or"))) {
            return rule("location_specific", "country", first.country().code(), "city", first.city());
        }
        var values = new ArrayList<>(List.of(region(first)));
        while (cursor.accept("or in", "or from", "or")) {
            int start = cursor.at;
            Place next = places.anyPlace();
            if (next.city() != null || (next.continent() == null) != (first.continent() == null)) {
                cursor.at = start;
                throw cursor.error(1, "cannot follow \"or\", which joins only countries or only continents.");
            }
            values.add(region(next));
        }
        return rule(
                "attribute", "name", first.continent() == null ? "country" : "continent", "values", Lists.join(values));
    }

    private static String region(Place place) {
        return place.continent() != null ? place.continent().englishName() : String.valueOf(place.country());
    }

    /** "2 different cities", "the same country", "at least 3 networks". */
    private Optional<RuleSpec> span() {
        if (cursor.accept("the same", "a single")) {
            return Optional.of(values(new Bounds("1", "1", true)));
        }
        if (cursor.accept("different", "distinct")) {
            String attribute = attributes.name();
            return Optional.of(
                    isPlace(attribute)
                            ? rule("location_different", "location_type", attribute)
                            : rule("max_per", "attribute", attribute, "limit", "1"));
        }
        return Bounds.read(cursor).map(this::values);
    }

    private RuleSpec values(Bounds number) {
        cursor.accept("different", "distinct");
        String attribute = attributes.name();
        return number.isExact() && number.bare() && isPlace(attribute)
                ? rule("location_different", "location_type", attribute, "location_count", number.min())
                : rule("distinct", "attribute", attribute, "at_least", number.min(), "at_most", number.max());
    }

    private static boolean isPlace(String attribute) {
        return attribute.equals("city") || attribute.equals("country");
    }

    private RuleSpec having() {
        if (cursor.accept("port")) {
            return rule("port", "port", cursor.number().orElseThrow(cursor::stuck));
        }
        if (cursor.accept("uptime of at least", "uptime at least", "an uptime of at least")) {
            String percent = cursor.number().orElseThrow(cursor::stuck);
            cursor.expect("%", "percent");
            return rule("uptime", "min_percent", percent);
        }
        Optional<RuleSpec> amount = cursor.attempt(attributes::amountOfAttribute);
        if (amount.isPresent()) {
            return amount.get();
        }
        Optional<Bounds> number = Bounds.read(cursor)
                .or(() -> cursor.accept("no") ? Optional.of(new Bounds(null, "0", false)) : Optional.empty());
        if (number.isPresent()) {
            return counted(number.get());
        }
        return cursor.attempt(this::span).orElseGet(attributes::test);
    }

    private RuleSpec counted(Bounds number) {
        if (cursor.accept("address changes", "address change", "ip changes", "ip change")) {
            return rule("num_ip_change", "min_change", number.min(), "max_change", number.max());
        }
        if ((number.bare() || number.max() == null) && cursor.accept("% uptime", "percent uptime")) {
            return rule("uptime", "min_percent", number.min());
        }
        return values(number);
    }

    /** {@code name(parameter=value, ...)}, for any registered rule. */
    private RuleSpec byName() {
        String name = cursor.value("a rule's name").toLowerCase(Locale.ROOT);
        var parameters = new LinkedHashMap<String, String>();
        if (cursor.accept("(") && !cursor.accept(")")) {
            do {
                int start = cursor.at;
                String parameter = cursor.value("a parameter");
                cursor.expect("=");
                if (parameters.put(parameter, cursor.value("a value")) != null) {
                    cursor.at = start;
                    throw cursor.error(1, "is given twice.");
                }
            } while (cursor.accept(","));
            cursor.expect(")");
        }
        return new RuleSpec(name, Collections.unmodifiableMap(parameters), false);
    }

    static RuleSpec inverted(RuleSpec rule) {
        return new RuleSpec(rule.rule(), rule.parameters(), !rule.invert());
    }

    static RuleSpec rule(String name, @Nullable String... namesAndValues) {
        var rule = new RuleSpec(name, Map.of(), false);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            String value = namesAndValues[i + 1];
            rule = value == null ? rule : rule.with(requireNonNull(namesAndValues[i]), value);
        }
        return rule;
    }
}
