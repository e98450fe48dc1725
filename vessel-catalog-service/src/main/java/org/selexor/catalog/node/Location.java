package org.selexor.catalog.node;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;

/** Where a node is, as far as that is known. */
public record Location(
        @Nullable String country,
        @Nullable String city,
        @Nullable Double latitude,
        @Nullable Double longitude) {
    public static final Location UNKNOWN = new Location(null, null, null, null);

    private static final int MAX_CITY_LENGTH = 100;

    /** A location from another party's values, without those that are invalid. */
    public static Location checked(
            @Nullable String country, @Nullable String city, @Nullable Double latitude, @Nullable Double longitude) {
        String code = Optional.ofNullable(country)
                .flatMap(CountryCode::parse)
                .map(CountryCode::code)
                .orElse(null);
        String name = Optional.ofNullable(city)
                .map(text -> text.replaceAll("\\p{C}", "").strip())
                .filter(text -> !text.isEmpty() && text.length() <= MAX_CITY_LENGTH)
                .orElse(null);
        boolean onEarth = latitude != null && longitude != null && GeoPoint.isValid(latitude, longitude);
        return new Location(code, name, onEarth ? latitude : null, onEarth ? longitude : null);
    }
}
