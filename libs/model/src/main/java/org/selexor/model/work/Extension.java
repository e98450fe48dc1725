package org.selexor.model.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Asks whoever lends the vessels whether a request may be kept until then. */
public record Extension(
        String user,
        String request,
        Instant until,
        @Nullable String timeZone) {}
