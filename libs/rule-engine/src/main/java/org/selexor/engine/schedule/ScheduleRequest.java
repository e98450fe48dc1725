package org.selexor.engine.schedule;

import java.time.Duration;
import java.time.Instant;
import org.selexor.model.request.RequestSpec;

/**
 * A request to be scheduled, with its length, its earliest start and its user's credits.
 *
 * @param margin the time after the lease, as in {@link Hold}. It blocks the vessels, but uses no credits.
 */
public record ScheduleRequest(
        RequestSpec request, Duration length, Duration margin, Instant notBefore, Credits credits) {
    /** Starts as soon as possible, with no margin and unlimited credits. */
    public ScheduleRequest(RequestSpec request, Duration length) {
        this(request, length, Duration.ZERO, Instant.EPOCH, Credits.unlimited());
    }

    public ScheduleRequest notBefore(Instant time) {
        return new ScheduleRequest(request, length, margin, time, credits);
    }
}
