package org.selexor.model.request;

import java.time.Instant;
import org.selexor.model.WireNamed;

/** Something that happened to a request. {@code message} is for people. */
public record HistoryEntry(Instant at, Kind kind, String message) {
    public enum Kind implements WireNamed {
        ACCEPTED,
        WAITING,
        ACQUIRED,
        RENEWED,
        RENEWAL_FAILED,
        LOST,
        REPAIRED,
        REPAIR_FAILED,
        LOGIN_REFUSED,
        RESUMED,
        RELEASING,
        RELEASED,
        ENDED
    }
}
