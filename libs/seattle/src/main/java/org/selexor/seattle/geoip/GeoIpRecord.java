package org.selexor.seattle.geoip;

import org.jspecify.annotations.Nullable;

/** Where an address is. The server may know only some of it. */
public record GeoIpRecord(
        @Nullable String countryCode,
        @Nullable String city,
        @Nullable Double latitude,
        @Nullable Double longitude) {}
