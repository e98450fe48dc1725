package org.selexor.api.place;

import org.jspecify.annotations.Nullable;

/** A point on a sphere of radius 6371.0088 km. */
public final class GeoPoint {
    public static final double EARTH_RADIUS_KM = 6371.0088;

    private final double latitude;
    private final double longitude;
    private final double x;
    private final double y;
    private final double z;

    /** Takes degrees, and throws {@link IllegalArgumentException} unless {@link #isValid}. */
    public GeoPoint(double latitude, double longitude) {
        if (!isValid(latitude, longitude)) {
            throw new IllegalArgumentException("(" + latitude + ", " + longitude + ") is not on Earth");
        }
        this.latitude = latitude;
        this.longitude = longitude;
        double fromAxis = Math.cos(Math.toRadians(latitude));
        x = fromAxis * Math.cos(Math.toRadians(longitude));
        y = fromAxis * Math.sin(Math.toRadians(longitude));
        z = Math.sin(Math.toRadians(latitude));
    }

    public static boolean isValid(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }

    public double latitude() {
        return latitude;
    }

    public double longitude() {
        return longitude;
    }

    /** The great-circle distance. */
    public Distance distanceTo(GeoPoint other) {
        return new Distance(2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(squaredChordTo(other)) / 2)));
    }

    /**
     * The squared chord length between the two points on a unit sphere. It orders pairs as distance does, at far less
     * cost.
     */
    public double squaredChordTo(GeoPoint other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return dx * dx + dy * dy + dz * dz;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeoPoint point
                && Double.compare(latitude, point.latitude) == 0
                && Double.compare(longitude, point.longitude) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(latitude) + Double.hashCode(longitude);
    }

    @Override
    public String toString() {
        return latitude + ", " + longitude;
    }
}
