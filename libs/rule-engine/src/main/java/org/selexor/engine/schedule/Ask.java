package org.selexor.engine.schedule;

import java.time.Duration;
import java.time.Instant;
import org.selexor.model.request.RequestSpec;

/**
 * What a slot is sought for.
 *
 * @param margin as a {@link Hold} has it. It takes the vessels' time, but no credits.
 */
public record Ask(RequestSpec request, Duration length, Duration margin, Instant notBefore, Credits credits) {
    /** As soon as can be, for a user with no limit. */
    public Ask(RequestSpec request, Duration length) {
        this(request, length, Duration.ZERO, Instant.EPOCH, Credits.unlimited());
    }

    public Ask notBefore(Instant time) {
        return new Ask(request, length, margin, time, credits);
    }
}
