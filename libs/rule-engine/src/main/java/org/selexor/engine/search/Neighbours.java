package org.selexor.engine.search;

import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.engine.bits.Bits;

/** For each kind, the kinds at an allowed distance from it. Rows are worked out when first needed. */
final class Neighbours {
    /** 64 MB. Rows beyond it are worked out each time. */
    private static final int MAX_CACHED_WORDS = 8 << 20;

    private final GeoPoint[] points;
    private final long[] among;
    private final DistanceBand band;
    private final long[][] rows;
    private int cachedWords;

    Neighbours(GeoPoint[] points, long[] among, DistanceBand band) {
        this.points = points;
        this.among = among;
        this.band = band;
        this.rows = new long[points.length][];
    }

    long[] of(int kind) {
        long[] row = rows[kind];
        if (row == null) {
            GeoPoint from = points[kind];
            row = Bits.filter(among, other -> band.admits(from, points[other]));
            if (cachedWords < MAX_CACHED_WORDS) {
                rows[kind] = row;
                cachedWords += row.length;
            }
        }
        return row;
    }
}
