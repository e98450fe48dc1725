package org.selexor.api.place;

import org.selexor.api.rule.Range;

/** The pairs of points whose distance is in a range, bounds included, or else those whose distance is outside it. */
public final class DistanceBand {
    /** A micrometre, so that rounding cannot put a pair that is exactly on a bound outside it. */
    private static final double SLACK_KM = 1e-9;

    private final Range kilometres;
    private final boolean outside;
    private final double minChord;
    private final double maxChord;

    public DistanceBand(Range kilometres, boolean outside) {
        this.kilometres = kilometres;
        this.outside = outside;
        minChord = squaredChord(Math.max(0, kilometres.min() - SLACK_KM));
        maxChord = squaredChord(kilometres.max() + SLACK_KM);
    }

    private static double squaredChord(double kilometres) {
        double angle = kilometres / GeoPoint.EARTH_RADIUS_KM;
        return angle > Math.PI ? Double.POSITIVE_INFINITY : Math.pow(2 * Math.sin(angle / 2), 2);
    }

    public boolean admits(GeoPoint a, GeoPoint b) {
        return admits(a.squaredChordTo(b));
    }

    private boolean admits(double chord) {
        return (chord >= minChord && chord <= maxChord) != outside;
    }

    /** 0 for a pair that is admitted, and otherwise up to 1, growing with how far off its distance is. */
    public double breach(GeoPoint a, GeoPoint b) {
        double chord = a.squaredChordTo(b);
        if (admits(chord)) {
            return 0;
        }
        double off = outside
                ? Math.min(minChord == 0 ? 1 : 1 - minChord / chord, 1 - chord / maxChord)
                : chord < minChord ? 1 - chord / minChord : 1 - maxChord / chord;
        return off > 0 ? off : Double.MIN_NORMAL;
    }

    public Range kilometres() {
        return kilometres;
    }

    public boolean outside() {
        return outside;
    }
}
