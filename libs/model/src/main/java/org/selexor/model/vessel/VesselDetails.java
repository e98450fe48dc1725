package org.selexor.model.vessel;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A vessel as users see it. Unknown values are null.
 *
 * @param label what people call its machine
 * @param state only in the catalog
 * @param condition only in the catalog
 * @param reason why it has that state or condition, in a pool's catalog
 * @param holder only in a pool's catalog
 * @param expiresAt only while held
 */
public record VesselDetails(
        String id,
        VesselHandle handle,
        String node,
        String name,
        String label,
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
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Holder holder,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant expiresAt) {

    /** Release 0.1.0 stored and sent no label. */
    public VesselDetails {
        label = requireNonNullElse(label, requireNonNullElse(host, id));
    }

    public VesselDetails heldUntil(Instant expiry) {
        return new VesselDetails(
                id,
                handle,
                node,
                name,
                label,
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
                null,
                null,
                expiry);
    }

    /**
     * Whether the vessel is shown by its label: true for a machine of a pool or a file, and false for a Seattle vessel,
     * which has a node manager.
     */
    public boolean goesByLabel() {
        return port == null;
    }
}
