package org.selexor.gazetteer;

import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;

/** {@code state} is null outside the US and Canada. */
public record City(
        CountryCode country,
        String name,
        GeoPoint point,
        int population,
        @Nullable State state) {}
