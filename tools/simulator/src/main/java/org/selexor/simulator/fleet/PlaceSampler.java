package org.selexor.simulator.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.simulator.testbed.Place;

/**
 * Draws random places, skewed as a volunteer testbed is: a few countries hold most nodes, and a few cities most of
 * those.
 */
final class PlaceSampler {
    /** Relative shares, made up to resemble an academic testbed. Every other country has 1. */
    private static final Map<String, Integer> SHARES =
            Map.of("US", 210, "DE", 60, "CN", 36, "CA", 30, "FR", 30, "GB", 27, "JP", 24, "BR", 21, "AT", 18, "IN", 15);

    private static final int SMALLEST_CITY = 100_000;

    private final Map<String, List<Place>> largestFirst = Gazetteer.cities().stream()
            .filter(city -> city.population() >= SMALLEST_CITY)
            .map(city -> new Place(
                    city.country().code(),
                    city.name(),
                    city.point().latitude(),
                    city.point().longitude()))
            .collect(groupingBy(place -> requireNonNull(place.country()), TreeMap::new, Collectors.toList()));
    private final List<String> tickets = largestFirst.keySet().stream()
            .flatMap(country -> Collections.nCopies(SHARES.getOrDefault(country, 1), country).stream())
            .toList();

    /** The city of rank r is drawn in proportion to about 1/r. */
    Place draw(Random random) {
        List<Place> cities = requireNonNull(largestFirst.get(tickets.get(random.nextInt(tickets.size()))));
        return cities.get((int) StrictMath.pow(cities.size() + 1.0, random.nextDouble()) - 1);
    }
}
