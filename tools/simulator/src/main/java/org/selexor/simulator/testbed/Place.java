package org.selexor.simulator.testbed;

import org.jspecify.annotations.Nullable;

/** Where the GeoIP server puts a node. */
public record Place(
        @Nullable String country,
        @Nullable String city,
        @Nullable Double latitude,
        @Nullable Double longitude) {}
