package org.selexor.model.calendar;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.selexor.model.WireNamed;

/**
 * A period in which a vessel is unavailable, from {@code from} up to and not including {@code until}.
 *
 * @param until null for a drain or a quarantine, which lasts until it is lifted
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CalendarEntry(
        Kind kind,
        Instant from,
        @Nullable Instant until,
        @Nullable String user,
        @Nullable String request,
        @Nullable String reason) {
    public enum Kind implements WireNamed {
        LEASE,
        BOOKING,
        CLEANING,
        DRAIN,
        QUARANTINE
    }
}
