package org.selexor.engine;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.model.catalog.Tally;

/** Vessels as points for a map, on the finest grid that keeps their number small. */
final class MapPoints {
    static final int MOST = 2_000;
    private static final double FINEST_DEGREES = 0.05;

    /** A cluster of vessels. Its coordinates are sums, which {@link #mean} turns into the centre. */
    private record Spot(double latitudes, double longitudes, int vessels) {
        Spot plus(Spot other) {
            return new Spot(latitudes + other.latitudes, longitudes + other.longitudes, vessels + other.vessels);
        }

        long square(double degrees) {
            return (long) ((latitudes / vessels + 90) / degrees) << 32
                    | (long) ((longitudes / vessels + 180) / degrees);
        }

        double mean(double sum) {
            return Math.round(1e3 * sum / vessels) / 1e3;
        }
    }

    private MapPoints() {}

    static List<Tally> of(VesselSet free) {
        Collection<Spot> spots = merged(
                free.slots()
                        .mapToObj(slot -> free.catalog().vessel(slot).node().point())
                        .filter(Objects::nonNull)
                        .map(point -> new Spot(point.latitude(), point.longitude(), 1)),
                FINEST_DEGREES);
        for (double degrees = 2 * FINEST_DEGREES; spots.size() > MOST; degrees *= 2) {
            spots = merged(spots.stream(), degrees);
        }
        return spots.stream()
                .map(spot -> new Tally(
                        null, null, spot.mean(spot.latitudes), spot.mean(spot.longitudes), spot.vessels, spot.vessels))
                .toList();
    }

    private static Collection<Spot> merged(Stream<Spot> spots, double degrees) {
        return spots.collect(Collectors.toMap(spot -> spot.square(degrees), spot -> spot, Spot::plus))
                .values();
    }
}
