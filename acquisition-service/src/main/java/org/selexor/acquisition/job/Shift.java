package org.selexor.acquisition.job;

import org.jspecify.annotations.Nullable;

/**
 * One replica's turn at a job. No other replica works for the same user while it lasts.
 *
 * @param token different for each shift; the journal takes steps only from the latest
 * @param interrupted whether an earlier shift left the job unfinished
 */
record Shift(
        String token,
        JobRun run,
        boolean interrupted,
        @Nullable String traceparent) {}
