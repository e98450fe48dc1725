package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.text.Names;
import org.selexor.engine.sentence.Token.Kind;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.model.http.BadInput;

/** Reads the name of a continent, country or city. A name matches whole, and must end where a clause can. */
final class PlaceReader {
    private static final int MAX_WORDS = 8;
    /** A city is meant without its country if it is this many times the size of any namesake abroad. */
    private static final int DOMINANCE = 3;

    private static final Set<String> CLAUSE_STARTS = Set.of(
            "and",
            "or",
            "not",
            "that",
            "in",
            "from",
            "on",
            "across",
            "outside",
            "within",
            "beyond",
            "with",
            "without",
            "of",
            "at",
            "between",
            "more",
            "no",
            "exactly",
            "spread",
            "matching",
            "each",
            "all");

    /** Exactly one of continent and country is given; a city comes with a country. */
    record Place(
            @Nullable Continent continent,
            @Nullable CountryCode country,
            @Nullable String city) {}

    private final Cursor cursor;
    private final CatalogView catalog;

    PlaceReader(Cursor cursor, CatalogView catalog) {
        this.cursor = cursor;
        this.catalog = catalog;
    }

    Place anyPlace() {
        return cursor.attempt(this::cityWithCountry)
                .or(this::region)
                .or(this::cityAlone)
                .orElseThrow(() -> unknown(true));
    }

    Place city() {
        return cursor.attempt(this::cityWithCountry).or(this::cityAlone).orElseThrow(() -> unknown(false));
    }

    private Optional<Place> region() {
        return longest(name -> CountryCode.parse(name)
                .map(country -> new Place(null, country, null))
                .or(() -> Continent.parse(name)
                        .filter(continent -> name.length() > 2)
                        .map(continent -> new Place(continent, null, null))));
    }

    private Optional<Place> cityWithCountry() {
        int start = cursor.at;
        boolean quoted = cursor.peek(0).kind() == Kind.QUOTED;
        int length = quoted ? 1 : nameLength();
        if (length == 0 || !cursor.peek(length).is(",")) {
            return Optional.empty();
        }
        String city = quoted ? cursor.peek(0).text() : cursor.written(length);
        cursor.at += length + 1;
        // "in" and "at" are also country codes.
        boolean mayStartAClause = CLAUSE_STARTS.contains(cursor.peek(0).text()) && !isPunctuation(cursor.peek(1));
        boolean startsAClause = mayStartAClause && cursor.written(1).matches("\\p{Ll}+");
        Optional<CountryCode> country = startsAClause ? Optional.empty() : longest(CountryCode::parse);
        if (country.isEmpty()
                || quoted
                || Gazetteer.find(country.get(), city).isPresent()
                || countriesInCatalog(city).contains(country.get())) {
            return country.map(found -> quoted ? new Place(null, found, city) : asTheCatalogSpells(found, city));
        }
        cursor.at = start;
        if (mayStartAClause
                || length > firstBoundary()
                || CountryCode.parse(city).isPresent()) {
            return Optional.empty();
        }
        String guess = Names.didYouMean(city, Gazetteer.namesIn(country.get()));
        throw cursor.error(
                length,
                "is not a known city in " + country.get().englishName() + "."
                        + (guess.isEmpty() ? " Put it in double quotes to use it all the same." : guess));
    }

    private Optional<Place> cityAlone() {
        return longest(name -> {
            // Singapore is a city too. Mexico is neither Mexico City nor the town in the Philippines.
            Optional<CountryCode> named = CountryCode.parse(name).filter(country -> name.length() > 3);
            List<City> namesakes = Gazetteer.named(name).stream()
                    .filter(city -> named.isEmpty()
                            || (named.get().equals(city.country())
                                    && !city.name().endsWith(" City")))
                    .toList();
            if (!namesakes.isEmpty()
                    && namesakes.stream()
                            .allMatch(other -> other.country()
                                            .equals(namesakes.get(0).country())
                                    || other.population() <= namesakes.get(0).population() / DOMINANCE)) {
                return Optional.of(asTheCatalogSpells(namesakes.get(0).country(), name));
            }
            List<CountryCode> inCatalog = countriesInCatalog(name);
            List<CountryCode> countries = inCatalog.isEmpty()
                    ? namesakes.stream().map(City::country).distinct().toList()
                    : inCatalog;
            if (countries.size() > 1) {
                throw cursor.error(
                        Token.split(name).size() - 1,
                        "is in several countries. Write "
                                + countries.stream()
                                        .map(country -> "\"" + name + ", " + country + "\"")
                                        .collect(joining(" or "))
                                + ".");
            }
            return countries.stream().findFirst().map(country -> asTheCatalogSpells(country, name));
        });
    }

    /** A rule compares names alone, so "New York" must become "New York City" where that is what the catalog has. */
    private Place asTheCatalogSpells(CountryCode country, String city) {
        List<String> spellings = Gazetteer.spellings(country, city);
        String spelled = spellings.size() < 2
                ? city
                : Stream.concat(Stream.of(city), spellings.stream())
                        .filter(name -> catalog.vessels()
                                        .withKey(Attribute.CITY, Attribute.cityKey(country, name), true)
                                        .size()
                                > 0)
                        .findFirst()
                        .orElse(city);
        return new Place(null, country, spelled);
    }

    private List<CountryCode> countriesInCatalog(String city) {
        String ending = "/" + Names.fold(city);
        return catalog.vessels().whereKey(Attribute.CITY, key -> key.endsWith(ending)).stream()
                .map(vessel -> requireNonNull(vessel.node().country()))
                .distinct()
                .sorted(Comparator.comparing(CountryCode::code))
                .toList();
    }

    private <T> Optional<T> longest(Function<String, Optional<T>> lookUp) {
        for (int length = nameLength(); length > 0; length--) {
            Optional<T> found =
                    isBoundary(cursor.peek(length)) ? lookUp.apply(cursor.written(length)) : Optional.empty();
            if (found.isPresent()) {
                cursor.at += length;
                return found;
            }
        }
        return Optional.empty();
    }

    /** How many of the next tokens could be part of a name. */
    private int nameLength() {
        int length = 0;
        while (length < MAX_WORDS
                && (cursor.peek(length).kind() == Kind.WORD
                        || (length > 0 && Stream.of("&", "-", "(", ")").anyMatch(cursor.peek(length)::is)))) {
            length++;
        }
        return length;
    }

    private int firstBoundary() {
        int length = 1;
        while (length < nameLength() && !isBoundary(cursor.peek(length))) {
            length++;
        }
        return length;
    }

    private static boolean isBoundary(Token next) {
        return isPunctuation(next)
                || next.kind() == Kind.NUMBER
                || CLAUSE_STARTS.contains(next.text())
                || NumberWords.all().contains(next.text());
    }

    private static boolean isPunctuation(Token next) {
        return next.kind() == Kind.END || next.is(",") || next.is(";");
    }

    private BadInput unknown(boolean regionsToo) {
        if (nameLength() == 0) {
            cursor.wanted(cursor.at, "a place");
            return cursor.stuck();
        }
        int length = firstBoundary();
        for (int shorter = length - 1; shorter > 0; shorter--) {
            String start = cursor.written(shorter);
            if (CountryCode.parse(start).isPresent()
                    || Continent.parse(start).isPresent()
                    || !Gazetteer.named(start).isEmpty()) {
                String guess = guess(cursor.written(length), regionsToo);
                if (guess.isEmpty()) {
                    cursor.at += shorter;
                    return cursor.error(
                            1,
                            "is not understood here."
                                    + Names.didYouMean(cursor.peek(0).text(), CLAUSE_STARTS));
                }
            }
        }
        String name = cursor.written(length);
        if (!regionsToo && CountryCode.parse(name).isPresent()) {
            return cursor.error(length, "is a country. A distance needs a city, or a latitude and a longitude.");
        }
        return cursor.error(
                length, (regionsToo ? "is not a known place." : "is not a known city.") + guess(name, regionsToo));
    }

    private static String guess(String name, boolean regionsToo) {
        List<String> regions = regionsToo
                ? Stream.concat(
                                CountryCode.englishNames().stream(),
                                Stream.of(Continent.values()).map(Continent::englishName))
                        .toList()
                : List.of();
        String region = Names.didYouMean(name.replaceFirst("(?i)^the ", ""), regions);
        return region.isEmpty()
                ? Names.didYouMean(
                        name, Gazetteer.cities().stream().map(City::name).toList())
                : region;
    }
}
