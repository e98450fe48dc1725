package org.selexor.gazetteer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.place.CityNames;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.text.Names;

/** The cities of at least 15,000 people, from GeoNames (CC BY 4.0). The list is read when first used. */
public final class Gazetteer {
    /**
     * The population from which "X City" is also found as "X". A smaller city is often named after something else, as
     * Missouri City in Texas is.
     */
    private static final int KNOWN_BY_A_SHORT_NAME = 200_000;

    private static final class Loaded {
        static final List<City> CITIES = rows().map(Gazetteer::city).toList();

        static final Map<String, List<City>> BY_NAME = index(CITIES);
    }

    private Gazetteer() {}

    /** Largest first. */
    public static List<City> cities() {
        return Loaded.CITIES;
    }

    /** The cities of that name, largest first. "New York" finds New York City, and "Cologne" Köln. */
    public static List<City> named(String name) {
        return Loaded.BY_NAME.getOrDefault(Names.fold(name), List.of());
    }

    /** The country's largest city of that name. */
    public static Optional<City> find(CountryCode country, String name) {
        return named(name).stream()
                .filter(city -> city.country().equals(country))
                .findFirst();
    }

    /** Largest first. */
    public static List<String> namesIn(CountryCode country) {
        return cities().stream()
                .filter(city -> city.country().equals(country))
                .map(City::name)
                .toList();
    }

    /** The state's largest city of that name. */
    public static Optional<City> find(State state, String name) {
        return named(name).stream().filter(city -> state.equals(city.state())).findFirst();
    }

    private static Set<String> spellings(City city) {
        var names = new LinkedHashSet<>(CityNames.of(city.country(), city.name()));
        if (city.name().endsWith(" City") && city.population() >= KNOWN_BY_A_SHORT_NAME) {
            names.add(city.name().replaceFirst(" City$", ""));
        }

        return names;
    }

    private static Map<String, List<City>> index(List<City> cities) {
        var byName = new HashMap<String, List<City>>();
        for (City city : cities) {
            for (String name : spellings(city)) {
                byName.computeIfAbsent(Names.fold(name), unused -> new ArrayList<>(1))
                        .add(city);
            }
        }
        byName.replaceAll((name, same) -> List.copyOf(same));
        return byName;
    }

    private static City city(List<String> row) {
        CountryCode country = CountryCode.parse(row.get(0)).orElseThrow();
        return new City(
                country,
                row.get(1),
                new GeoPoint(Double.parseDouble(row.get(2)), Double.parseDouble(row.get(3))),
                Integer.parseInt(row.get(4)),
                row.get(5).isEmpty() ? null : State.parse(country, row.get(5)).orElse(null));
    }

    private static Stream<List<String>> rows() {
        try (InputStream in = requireNonNull(Gazetteer.class.getResourceAsStream("cities.tsv"))) {
            return new String(in.readAllBytes(), UTF_8).lines().map(line -> List.of(line.split("\t", -1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
