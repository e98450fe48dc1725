package org.selexor.model.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** Counts of the vessels that share a place, a point on the map or a node type. Unused fields are left out. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Tally(
        @Nullable String name,
        @Nullable String country,

        @Nullable Double latitude,
        @Nullable Double longitude,
        long free,
        long total) {}
