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

    /** Vessels near each other. The coordinates are sums, which {@link #mean} turns into the centre. */
    private record Cluster(double latitudes, double longitudes, int vessels) {
        Cluster plus(Cluster other) {
            return new Cluster(latitudes + other.latitudes, longitudes + other.longitudes, vessels + other.vessels);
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
        Collection<Cluster> clusters = merged(
                free.slots()
                        .mapToObj(slot -> free.catalog().vessel(slot).node().point())
                        .filter(Objects::nonNull)
                        .map(point -> new Cluster(point.latitude(), point.longitude(), 1)),
                FINEST_DEGREES);
        for (double degrees = 2 * FINEST_DEGREES; clusters.size() > MOST; degrees *= 2) {
            clusters = merged(clusters.stream(), degrees);
        }
        return clusters.stream()
                .map(cluster -> new Tally(
                        null,
                        null,
                        cluster.mean(cluster.latitudes),
                        cluster.mean(cluster.longitudes),
                        cluster.vessels,
                        cluster.vessels))
                .toList();
    }

    private static Collection<Cluster> merged(Stream<Cluster> clusters, double degrees) {
        return clusters.collect(Collectors.toMap(cluster -> cluster.square(degrees), cluster -> cluster, Cluster::plus))
                .values();
    }
}
