package org.selexor.model.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Asks the lender of the vessels whether a request may be kept until {@code until}. */
public record Extension(
        String user,
        String request,
        Instant until,
        @Nullable String timeZone) {}
