package org.selexor.engine.search;

import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;

/** What must hold for every pair of a vessel of group {@code from} and another of group {@code to}. */
abstract sealed class Link {
    final int from;
    final int to;

    private Link(int from, int to) {
        this.from = from;
        this.to = to;
    }

    abstract boolean admits(int kind, int other);

    /** 0 for a pair that is admitted, and otherwise up to 1. */
    abstract double breach(int kind, int other);

    /** The two are at an allowed distance. */
    static final class ByDistance extends Link {
        final DistanceBand band;
        private final GeoPoint[] points;

        ByDistance(int from, int to, DistanceBand band, Kinds kinds) {
            super(from, to);
            this.band = band;
            this.points = kinds.points();
        }

        @Override
        boolean admits(int kind, int other) {
            return band.admits(points[kind], points[other]);
        }

        @Override
        double breach(int kind, int other) {
            return band.breach(points[kind], points[other]);
        }
    }

    /** The two share a value or, if not {@code same}, none. */
    static final class ByValue extends Link {
        final Attribute attribute;
        final int[][] itemsOf;
        final boolean same;

        ByValue(int from, int to, Attribute attribute, int[][] itemsOf, boolean same) {
            super(from, to);
            this.attribute = attribute;
            this.itemsOf = itemsOf;
            this.same = same;
        }

        @Override
        boolean admits(int kind, int other) {
            for (int item : itemsOf[kind]) {
                for (int theirs : itemsOf[other]) {
                    if (item == theirs) {
                        return same;
                    }
                }
            }
            return !same;
        }

        @Override
        double breach(int kind, int other) {
            return admits(kind, other) ? 0 : 1;
        }
    }
}
