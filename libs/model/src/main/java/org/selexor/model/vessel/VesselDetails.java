package org.selexor.model.vessel;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A vessel as users see it. Unknown values are null.
 *
 * @param state only in the catalog
 * @param condition only in the catalog
 * @param expiresAt only while held
 */
public record VesselDetails(
        String id,
        VesselHandle handle,
        String node,
        String name,
        @Nullable String host,
        @Nullable Integer port,
        @Nullable String country,
        @Nullable String city,
        @Nullable Double latitude,
        @Nullable Double longitude,
        String nodeType,
        @Nullable List<Integer> ports,
        Map<String, String> attributes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable VesselState state,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Condition condition,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant expiresAt) {

    public VesselDetails heldUntil(Instant expiry) {
        return new VesselDetails(
                id,
                handle,
                node,
                name,
                host,
                port,
                country,
                city,
                latitude,
                longitude,
                nodeType,
                ports,
                attributes,
                null,
                null,
                expiry);
    }
}
