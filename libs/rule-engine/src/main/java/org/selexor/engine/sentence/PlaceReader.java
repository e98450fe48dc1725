package org.selexor.engine.sentence;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.engine.catalog.Catalog;
import org.selexor.gazetteer.Place;
import org.selexor.gazetteer.State;

/** Reads a list of places, and tells a place from a value of the fleet that has the same name. */
final class PlaceReader {
    private static final Map<String, List<String>> COASTS = Lexicon.table("""
            west: CA OR WA
            east: ME NH MA RI CT NY NJ PA DE MD DC VA NC SC GA FL""");

    /** Places of which any will do. */
    record Places(List<Place> places, List<String> warnings) {}

    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Values values;
    private final Scope scope;
    private final FleetPlaces fleet;
    private final PlaceNames names;

    PlaceReader(Cursor cursor, Catalog catalog, Columns columns, Values values, Scope scope) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.values = values;
        this.scope = scope;
        fleet = new FleetPlaces(catalog, values);
        names = new PlaceNames(cursor, catalog, columns, fleet, this::valueEnd);
    }

    /**
     * Reads "Germany", "Denver, CO" or "the EU, Norway or Switzerland". A machine is in one place, so "and" means "or".
     */
    Optional<Places> read() {
        names.warnings.clear();
        Token before = cursor.peek(cursor.peek(-1).is("the") ? -2 : -1);
        boolean expected = before.isIn(Lexicon.PLACE_PREPOSITIONS)
                || scope.itemByItem
                || (before.is("of") && cursor.peek(-2).is("outside"));
        if (cursor.accept("north or south america", "north and south america", "americas")) {
            return Optional.of(
                    new Places(List.of(new Place.Landmass(Continent.NA), new Place.Landmass(Continent.SA)), List.of()));
        }
        Optional<Places> coast = cursor.attempt(this::coast);
        if (coast.isPresent()) {
            return coast;
        } else if (cursor.peek(0).isIn(Lexicon.KEYWORDS)
                && !cursor.peek(1).is(",")
                && !cursor.peek(1).isEnd()
                && cursor.peek(0).text().length() > 3) {
            return Optional.empty();
        }
        Optional<Place> first = cursor.attempt(() -> place(expected, before.is("on")));
        if (first.isEmpty()) {
            return Optional.empty();
        }
        var places = new LinkedHashSet<>(List.of(first.get()));
        while (!scope.itemByItem) {
            Optional<Place> next = cursor.attempt(this::nextPlace);
            if (next.isEmpty()) {
                break;
            }
            places.add(next.get());
        }
        places.stream().forEach(this::warnOfUnknownStates);
        return Optional.of(new Places(List.copyOf(places), List.copyOf(names.warnings)));
    }

    /** Reads "the US west coast". Other countries have coasts too, so a warning is given if the US is not named. */
    private Optional<Places> coast() {
        int start = cursor.at;
        boolean named = cursor.accept("us", "usa", "u.s", "american");
        List<String> codes = COASTS.get(cursor.peek(0).text());
        if (codes == null || !cursor.peek(1).is("coast") || valueEnd() >= cursor.at + 2) {
            return Optional.empty();
        }
        cursor.at += 2;
        named |= cursor.accept("of the us", "of the usa", "of the united states", "us", "usa");
        CountryCode country = CountryCode.parse("US").orElseThrow();
        List<Place> states = codes.stream()
                .<Place>map(code -> new Place.InState(State.parse(country, code).orElseThrow()))
                .toList();
        warnOfUnknownStates(states.get(0));
        if (!named) {
            names.warnings.add("\"" + cursor.written(start, cursor.at) + "\" was read as that of the US.");
        }
        return Optional.of(new Places(states, List.copyOf(names.warnings)));
    }

    private void warnOfUnknownStates(Place place) {
        if (place instanceof Place.InState state && fleet.hasUndecided(state)) {
            names.warnings.add("Some " + catalog.noun() + "s are left out because their state is not known.");
        }
    }

    private Optional<Place> nextPlace() {
        boolean comma = cursor.accept(",");
        boolean or = cursor.accept("or", "nor", "/", "and / or");
        boolean and = cursor.accept("and", "&", "+");
        if (!(comma || or || and)) {
            return Optional.empty();
        } else if (or && !cursor.peek(1).isEnd()) {
            cursor.accept("in", "from");
        }
        cursor.accept("the");
        return place(
                or
                        || Character.isUpperCase(
                                cursor.written(1).isEmpty()
                                        ? ' '
                                        : cursor.written(1).charAt(0)),
                false);
    }

    /**
     * {@code expected} is whether the word before says that a place follows. A value of the fleet wins over a place that no
     * machine is in, and over any place if {@code valueFirst}, as in "on arm".
     */
    private Optional<Place> place(boolean expected, boolean valueFirst) {
        int start = cursor.at;
        int warned = names.warnings.size();
        Optional<Place> place;
        try {
            place = cursor.attempt(() -> names.withItsRegion(expected)).or(() -> names.alone(expected, false));
        } catch (UnclearWordsException unclear) {
            cursor.at = start;
            if (valueEnd() >= unclear.end) {
                return Optional.empty();
            }
            throw unclear;
        }
        int end = cursor.at;
        if (place.isEmpty()) {
            return place;
        }
        // A column may have its own "EU".
        boolean inFleet = fleet.isInFleet(place.get()) && !(place.get() instanceof Place.Bloc);
        if (inFleet
                && !valueFirst
                && (Lexicon.isStructure(cursor.peek(0)) || cursor.peek(0).isNoun())
                && (!cursor.isGlued(0)
                        || (!cursor.peek(0).is("-") && !cursor.peek(0).isWord()))) {
            return place;
        }
        cursor.at = start;
        int valueEnd = valueEnd();
        cursor.at = end;
        if (valueEnd > end
                || (valueEnd == end
                        && (!inFleet
                                || (valueFirst && cursor.written(start, end).matches("\\p{Ll}{3}"))))) {
            names.warnings.subList(warned, names.warnings.size()).clear();
            return Optional.empty();
        }
        return place;
    }

    /** The token after the column name or value that begins at the cursor. */
    private int valueEnd() {
        int start = cursor.at;
        boolean hasCities = catalog.knowing(Attribute.CITY).size() > 0;
        if (cursor.runLength() > 0 && cursor.written(cursor.runLength()).indexOf('*') >= 0) {
            return start + cursor.runLength();
        }
        values.read(
                mention -> !mention.attribute().name().equals("file.country")
                        && !mention.attribute().equals(Attribute.CONTINENT)
                        && !(hasCities && mention.attribute().name().equals("file.city")),
                false);
        int end = cursor.at;
        cursor.at = start;
        columns.read();
        end = Math.max(end, cursor.at);
        cursor.at = start;
        return end;
    }

    /** Reads a city to measure a distance from. Throws for any other kind of place. */
    Optional<Place.Town> town() {
        int start = cursor.at;
        Optional<Place> place = cursor.attempt(() -> names.withItsRegion(true)).or(() -> names.alone(true, true));
        if (place.isPresent() && !(place.get() instanceof Place.Town)) {
            throw cursor.unclear(
                    start,
                    cursor.at,
                    () -> (place.get() instanceof Place.Country ? "is a country." : "is not a city.")
                            + " A distance needs a city, or a latitude and a longitude.");
        }
        return place.map(Place.Town.class::cast);
    }
}
