package org.selexor.gazetteer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.text.Names;

/** The cities of at least 15,000 people, from GeoNames (CC BY 4.0). The list is read when first used. */
public final class Gazetteer {
    /** A smaller one is often named after something else, as Missouri City is, in Texas. */
    private static final int KNOWN_BY_A_SHORT_NAME = 200_000;

    private static final class Loaded {
        static final List<City> CITIES = read();
        static final Map<String, List<City>> BY_NAME = index(CITIES);
    }

    private Gazetteer() {}

    /** Largest first. */
    public static List<City> cities() {
        return Loaded.CITIES;
    }

    /** The cities of that name, largest first. "New York" finds New York City. */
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

    private static Map<String, List<City>> index(List<City> cities) {
        var byName = new HashMap<String, List<City>>();
        for (City city : cities) {
            byName.computeIfAbsent(Names.fold(city.name()), unused -> new ArrayList<>(1))
                    .add(city);
            if (city.name().endsWith(" City") && city.population() >= KNOWN_BY_A_SHORT_NAME) {
                byName.computeIfAbsent(Names.fold(city.name().replaceFirst(" City$", "")), unused -> new ArrayList<>(1))
                        .add(city);
            }
        }
        byName.replaceAll((name, same) -> List.copyOf(same));
        return byName;
    }

    private static List<City> read() {
        try (InputStream in = requireNonNull(Gazetteer.class.getResourceAsStream("cities.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .map(row -> new City(
                            CountryCode.parse(row[0]).orElseThrow(),
                            row[1],
                            new GeoPoint(Double.parseDouble(row[2]), Double.parseDouble(row[3])),
                            Integer.parseInt(row[4])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
