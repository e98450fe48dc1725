package org.selexor.simulator.testbed;

import org.jspecify.annotations.Nullable;

/** Where the GeoIP server puts a node. */
public record Place(String country, @Nullable String city, double latitude, double longitude) {}
