package org.selexor.engine.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.engine.bits.Bits;

/**
 * A group's units as a graph in which two are joined if they may both be in the group, judged by the constraints that
 * concern pairs: distances, and attributes that must all differ. A full group is then a clique.
 */
final class PairGraph {
    /** 18 MB of rows. */
    static final int MAX_VERTICES = 12_000;

    final int[] kindOf;
    final long[][] joined;

    private PairGraph(int[] kindOf, long[][] joined) {
        this.kindOf = kindOf;
        this.joined = joined;
    }

    /**
     * Builds the graph. The units of one kind are consecutive. Vertices are ordered along the fleet's longest axis, so
     * that greedy colouring needs few colours.
     */
    static PairGraph of(Problem problem, int group, Budget budget) {
        int[] units = problem.usableUnits(group);
        GeoPoint[] points = problem.kinds.points();
        int[] kinds =
                IntStream.range(0, units.length).filter(kind -> units[kind] > 0).toArray();
        GeoPoint edge = farthest(points, kinds, farthest(points, kinds, points[kinds[0]]));
        int[] kindOf = Arrays.stream(kinds)
                .boxed()
                .sorted(Comparator.comparingDouble(kind -> points[kind].squaredChordTo(edge)))
                .flatMapToInt(kind -> IntStream.generate(() -> kind).limit(units[kind]))
                .toArray();
        GeoPoint[] at = Arrays.stream(kindOf)
                .mapToObj(kind -> new GeoPoint(points[kind].latitude(), points[kind].longitude()))
                .toArray(GeoPoint[]::new);

        long[] all = Bits.empty(kindOf.length);
        Bits.addRange(all, 0, kindOf.length);
        long[][] joined = new long[kindOf.length][];
        for (int v = 0; v < kindOf.length; v++) {
            budget.check();
            joined[v] = all;
            for (DistanceBand band : problem.bands(group, group)) {
                joined[v] = Bits.and(joined[v], within(band, at[v], at));
            }
            Bits.remove(joined[v], v);
        }
        for (ValueLimits limits : problem.limits(group)) {
            if (limits.limit == 1) {
                long[][] withValue = new long[limits.valueCount][all.length];
                IntStream.range(0, kindOf.length).forEach(v -> Bits.add(withValue[limits.valueOf[kindOf[v]]], v));
                Arrays.setAll(joined, v -> Bits.andNot(joined[v], withValue[limits.valueOf[kindOf[v]]]));
            }
        }
        return new PairGraph(kindOf, joined);
    }

    private static long[] within(DistanceBand band, GeoPoint from, GeoPoint[] points) {
        long[] row = Bits.empty(points.length);
        for (int v = 0; v < points.length; v++) {
            row[v >>> 6] |= (band.admits(from, points[v]) ? 1L : 0L) << v;
        }
        return row;
    }

    private static GeoPoint farthest(GeoPoint[] points, int[] kinds, GeoPoint from) {
        return Arrays.stream(kinds)
                .mapToObj(kind -> points[kind])
                .max(Comparator.comparingDouble(from::squaredChordTo))
                .orElseThrow();
    }

    int size() {
        return kindOf.length;
    }

    /** The same graph with only these vertices, numbered anew so that its rows are shorter. */
    PairGraph only(long[] vertices, Budget budget) {
        int[] old = Bits.stream(vertices).toArray();
        long[][] rows = new long[old.length][Bits.words(old.length)];
        for (int v = 0; v < old.length; v++) {
            budget.check();
            long[] row = joined[old[v]];
            for (int w = 0; w < old.length; w++) {
                rows[v][w >>> 6] |= (row[old[w] >>> 6] >>> old[w] & 1) << w;
            }
        }
        return new PairGraph(Arrays.stream(old).map(v -> kindOf[v]).toArray(), rows);
    }
}
