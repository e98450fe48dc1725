package org.selexor.simulator.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.selexor.simulator.testbed.Place;

/** Draws places as unevenly as volunteers join: a few countries hold most nodes, and a few cities most of those. */
final class Geography {
    /** Relative shares, made up to resemble an academic testbed. Every other country has 1. */
    private static final Map<String, Integer> SHARES =
            Map.of("US", 210, "DE", 60, "CN", 36, "CA", 30, "FR", 30, "GB", 27, "JP", 24, "BR", 21, "AT", 18, "IN", 15);

    private final Map<String, List<Place>> largestFirst =
            readCities().stream().collect(groupingBy(Place::country, TreeMap::new, Collectors.toList()));
    private final List<String> tickets = largestFirst.keySet().stream()
            .flatMap(country -> Collections.nCopies(SHARES.getOrDefault(country, 1), country).stream())
            .toList();

    /** The city of rank r is drawn in proportion to about 1/r. */
    Place draw(Random random) {
        List<Place> cities = requireNonNull(largestFirst.get(tickets.get(random.nextInt(tickets.size()))));
        return cities.get((int) StrictMath.pow(cities.size() + 1.0, random.nextDouble()) - 1);
    }

    private static List<Place> readCities() {
        try (InputStream in = requireNonNull(Geography.class.getResourceAsStream("/cities.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .map(row -> new Place(row[0], row[1], Double.parseDouble(row[2]), Double.parseDouble(row[3])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
