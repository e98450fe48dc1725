package org.selexor.engine.sentence;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.engine.catalog.Catalog;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.gazetteer.Place;
import org.selexor.gazetteer.State;

/**
 * Reads the name of one place. Only a whole name matches. If it could be two places, the one that the fleet is in wins.
 */
final class PlaceNames {
    private static final int MAX_WORDS = 8;

    /** A city needs no country after it if it is this many times the size of any namesake abroad. */
    private static final int DOMINANCE = 3;

    /** Codes that are written in lower case too. */
    private static final Set<String> USUAL_CODES = Lexicon.words("us usa uk uae eu u.s u.k u.s.a");

    /** Names that are read as a city, and as a state only if the fleet is not in the city. */
    static final Set<String> CITIES_FIRST = Set.of("newyork", "washington", "quebec");

    private static final Map<String, String> ADJECTIVES = Stream.of("""
            European:Europe,Asian:Asia,African:Africa,North American:North America,South American:South America,American:US,
            Canadian:CA,Mexican:MX,Brazilian:BR,British:GB,Irish:IE,German:DE,French:FR,Dutch:NL,Belgian:BE,Swiss:CH,Austrian:AT,
            Italian:IT,Spanish:ES,Portuguese:PT,Polish:PL,Czech:CZ,Swedish:SE,Norwegian:NO,Danish:DK,Finnish:FI,Russian:RU,Ukrainian:UA,
            Turkish:TR,Indian:IN,Chinese:CN,Japanese:JP,Korean:KR,Australian:AU,South African:ZA,Nordic:Nordics,Scandinavian:Scandinavia""".split(",\\s*", -1))
            .map(pair -> pair.split(":", -1))
            .collect(toMap(pair -> Names.fold(pair[0]), pair -> pair[1]));

    private static final Set<String> IN_NAMES = Lexicon.words("& - ( )");

    final List<String> warnings = new ArrayList<>();
    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final FleetPlaces fleet;
    private final IntSupplier valueEnd;

    /** {@code valueEnd} gives the token after a column or a value that begins at the cursor. */
    PlaceNames(Cursor cursor, Catalog catalog, Columns columns, FleetPlaces fleet, IntSupplier valueEnd) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.fleet = fleet;
        this.valueEnd = valueEnd;
    }

    Optional<Place> alone(boolean expected, boolean townFirst) {
        int start = cursor.at;
        boolean state = cursor.accept("state of", "province of");
        for (int length = nameLength(); length > 0; length--) {
            String name = cursor.written(length);
            boolean stateAfter =
                    cursor.peek(length).is("state") || cursor.peek(length).is("province");
            Optional<Place> found = (state || stateAfter) && State.parse(name).isPresent()
                    ? State.parse(name).map(Place.InState::new)
                    : mayBeAPlace(length, expected) ? named(name, length, expected, townFirst) : Optional.empty();
            if (found.isPresent()) {
                cursor.at += length + (stateAfter && found.get() instanceof Place.InState ? 1 : 0);
                if (found.get() instanceof Place.Bloc
                        && !cursor.tokenAt(start - 1).isIn(Lexicon.EACH)) {
                    cursor.accept("countries", "country", "member states", "member state", "members");
                }
                return found;
            }
        }
        cursor.at = start;
        return Optional.empty();
    }

    /**
     * Whether the next words could name a place. A short word is a code only after "in" or in capitals. One that is
     * also a word of the language must end the clause too.
     */
    private boolean mayBeAPlace(int length, boolean expected) {
        Token first = cursor.peek(0);
        if (length > 1
                && (Names.fold(cursor.written(length)).length() <= 3 || first.is("a"))
                && !cursor.isGlued(1)
                && !first.is("the")) {
            // "A US server" is not in AUS.
            return first.is("a") && length == 2 && cursor.peek(1).text().length() > 3;
        } else if (length > 1) {
            return !Lexicon.isStructure(cursor.peek(length - 1))
                    || (cursor.isGlued(length - 1)
                            && !cursor.peek(length - 1).is("-")
                            && (!cursor.peek(length - 1).is(")")
                                    || cursor.written(length).contains("(")));
        }
        String word = cursor.written(1);
        boolean capitals = cursor.isInCapitals();
        Token next = cursor.peek(1);
        if (Lexicon.isStructure(first) || first.isIn(Lexicon.FILLER) || first.isNoun()) {
            boolean ends = next.isEnd() || next.isIn(Lexicon.CONNECTORS) || next.is("or");
            boolean continues = next.isIn(Lexicon.PLACE_PREPOSITIONS) || next.isIn(Lexicon.HAVING);
            return word.length() <= 3
                    && expected
                    && (capitals || !first.is("it") || mayBeItaly())
                    && (capitals
                            || (!first.isIn(Lexicon.CONNECTORS)
                                    && !cursor.peek(-1).is("on")))
                    && (ends
                            || (continues && (capitals || cursor.peek(-1).is("in")))
                            || (capitals && !next.is("least") && !next.is("most")));
        }
        return word.length() > 3 || expected || capitals || first.isIn(USUAL_CODES);
    }

    /** Whether a lower-case "it" may be Italy's code. In "with a gpu in it" it is not. */
    private boolean mayBeItaly() {
        return !cursor.peek(-1).is("in")
                || cursor.peek(-2).isNoun()
                || IntStream.range(0, cursor.at)
                        .noneMatch(at -> cursor.tokenAt(at).isIn(Lexicon.HAVING));
    }

    private Optional<Place> named(String name, int length, boolean expected, boolean townFirst) {
        String folded = Names.fold(name);
        if (folded.equals("states") && cursor.peek(-1).is("the")) {
            return CountryCode.parse("US").map(Place.Country::new);
        }
        Optional<Place> country =
                CountryCode.parse(ADJECTIVES.getOrDefault(folded, name)).map(Place.Country::new);
        Optional<Place> state = State.parse(name).map(Place.InState::new);
        if (townFirst || (CITIES_FIRST.contains(folded) && state.isPresent())) {
            Optional<Place> town =
                    town(name, length, true).filter(any -> state.isEmpty() || CITIES_FIRST.contains(folded));
            if (town.isPresent()
                    && (townFirst || fleet.isInFleet(town.get()) || !fleet.isInFleet(state.orElseThrow()))) {
                if (!townFirst && fleet.outnumbers(state.orElseThrow(), town.get())) {
                    warnings.add(
                            "\"" + name + "\" was read as the city. Write \"" + name + " state\" for all of that.");
                }
                return town;
            }
        }
        if (country.isPresent() && state.isPresent() && fleet.isInFleet(state.get())) {
            boolean inCountry = fleet.isInFleet(country.get());
            warnings.add(
                    "\"" + name + "\" was read as " + describe((inCountry ? country : state).get()) + ". It is also "
                            + (inCountry ? "a state here" : "a country, which no " + catalog.noun() + " is in")
                            + ": for that, write " + (inCountry ? state : country).get() + ".");
            return inCountry ? country : state;
        }
        String region = ADJECTIVES.getOrDefault(folded, name);
        return country.or(() -> Place.Bloc.parse(region))
                .or(() -> Continent.parse(region)
                        .filter(any -> region.length() > 2)
                        .map(Place.Landmass::new))
                .or(() -> state)
                .or(() -> town(name, length, expected));
    }

    private static String describe(Place place) {
        return place instanceof Place.Country country
                ? country.country().englishName() + ", the country"
                : ((Place.InState) place).state().name();
    }

    /**
     * Finds a city by name. Unless a place is {@code expected}, the fleet must be in it, since too many words are the
     * name of some town.
     */
    private Optional<Place> town(String name, int length, boolean expected) {
        List<CountryCode> inFleet = fleet.countriesInFleet(name);
        if (inFleet.isEmpty() && (!expected || isOfTheFleet(length))) {
            return Optional.empty();
        }
        // Singapore is a city too. Mexico is neither Mexico City nor the town in the Philippines.
        Optional<CountryCode> named = CountryCode.parse(name).filter(country -> name.length() > 3);
        List<City> namesakes = Gazetteer.named(name).stream()
                .filter(city -> named.isEmpty()
                        || (named.get().equals(city.country()) && !city.name().endsWith(" City")))
                .toList();
        boolean dominant = !namesakes.isEmpty()
                && namesakes.stream()
                        .allMatch(other -> other.country()
                                        .equals(namesakes.get(0).country())
                                || other.population() <= namesakes.get(0).population() / DOMINANCE);
        List<CountryCode> countries = dominant
                        && (inFleet.size() != 1
                                || inFleet.contains(namesakes.get(0).country())
                                || namesakes.get(0).population() > 1_000_000)
                ? List.of(namesakes.get(0).country())
                : inFleet.isEmpty()
                        ? namesakes.stream().map(City::country).distinct().toList()
                        : inFleet;
        if (countries.size() > 1) {
            throw cursor.unclear(
                    cursor.at,
                    cursor.at + length,
                    () -> "is in several countries. Write "
                            + countries.stream()
                                    .map(country -> "\"" + name + ", " + country + "\"")
                                    .collect(joining(" or "))
                            + ".");
        }
        return countries.stream()
                .findFirst()
                .map(country -> fleet.asTheFleetHasIt(new Place.Town(country, name, null)));
    }

    /** Whether the words name a column or value of the fleet. This avoids loading the gazetteer for "in rack r1". */
    private boolean isOfTheFleet(int length) {
        return (catalog.located().size() == 0
                        && catalog.knowing(Attribute.COUNTRY).size() == 0
                        && valueEnd.getAsInt() >= cursor.at + length)
                || cursor.sees(() -> columns.read().isPresent());
    }

    /** Reads a place with its state or country: "Paris, France", "Denver CO", "Portland, Maine, US", "Georgia, US". */
    Optional<Place> withItsRegion(boolean expected) {
        int start = cursor.at;
        boolean quoted = cursor.peek(0).isQuoted();
        for (int length = quoted ? 1 : nameLength(); length > 0; length--) {
            String name = quoted ? cursor.peek(0).text() : cursor.written(length);
            boolean plausible = quoted || mayBeAPlace(length, expected);
            cursor.at = start + length;
            boolean comma = cursor.accept(",");
            Optional<Place> place = plausible && (comma || !quoted)
                    ? within(name, quoted, comma, expected, start, start + length)
                    : Optional.empty();
            if (place.isPresent()) {
                return place;
            }
            cursor.at = start;
        }
        return Optional.empty();
    }

    private Optional<Place> within(
            String name, boolean quoted, boolean comma, boolean expected, int start, int nameEnd) {
        for (int length = nameLength(); length > 0; length--) {
            String region = cursor.written(length);
            boolean small = length == 1 && Lexicon.isStructure(cursor.peek(0));
            boolean capitals = region.equals(region.toUpperCase(Locale.ROOT));
            if (!mayBeAPlace(length, true)
                    || (small
                            && !capitals
                            && !(comma
                                    && (cursor.peek(1).isEnd() || cursor.peek(1).isIn(Lexicon.CONNECTORS))))) {
                continue;
            }
            Optional<CountryCode> country = CountryCode.parse(region);
            Optional<State> state = State.parse(region);
            if (country.isEmpty() && state.isEmpty()) {
                continue;
            }
            Optional<Place> place = country.flatMap(own ->
                            quoted ? Optional.<Place>of(new Place.Town(own, name, null)) : fleet.inCountry(name, own))
                    .or(() -> state.flatMap(own -> fleet.inState(name, own)));
            if (place.isPresent()) {
                cursor.at += length;
                if (place.get() instanceof Place.Town town && town.state() != null) {
                    cursor.attempt(() -> cursor.accept(",")
                            ? cursor.value().flatMap(CountryCode::parse).filter(town.country()::equals)
                            : Optional.empty());
                }
                return place;
            }
            boolean listGoesOn = cursor.peek(length).is("or")
                    || cursor.peek(length).is("and")
                    || cursor.peek(length).is(",");
            if (comma
                    && expected
                    && !small
                    && country.isPresent()
                    && Place.parse(name).isEmpty()
                    && IntStream.range(start, nameEnd).noneMatch(at -> Lexicon.isStructure(cursor.tokenAt(at)))
                    && !(listGoesOn && !Gazetteer.named(name).isEmpty())) {
                throw cursor.unclear(start, nameEnd, () -> {
                    String guess = Hints.didYouMean(name, Gazetteer.namesIn(country.get()));
                    return "is not a known city in " + country.get().englishName() + "."
                            + (guess.isEmpty() ? " Put it in double quotes to use it all the same." : guess);
                });
            }
        }
        return Optional.empty();
    }

    /** How many of the next tokens could be part of a name. */
    private int nameLength() {
        int length = 0;
        while (length < MAX_WORDS
                && (cursor.peek(length).isWord()
                        || (length > 0 && cursor.peek(length).isIn(IN_NAMES)))) {
            length++;
        }
        return length;
    }
}
