package org.selexor.acquisition.job;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.selexor.model.work.Job;

/** One replica's lease on a job. No other replica works for the same user while it lasts. */
public final class JobLease {
    /** Shorter than {@link JobLeases#LASTS}, by time enough for a call to leave. */
    private static final Duration SURE_FOR = Duration.ofSeconds(8);

    /** The fencing token: unique to each job lease. The journal accepts steps only from the latest. */
    final String token;

    /** The job as the job lease found it. */
    final JobRun run;

    /** Whether an earlier job lease left the job unfinished. */
    final boolean interrupted;

    /** When the job was stored, by this replica's clock. Never earlier than the true time. */
    final Instant storedAt;

    final @Nullable String traceparent;
    final JobWait wait = new JobWait(InstantSource.system());

    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong extendedAt;

    JobLease(
            String token,
            JobRun run,
            boolean interrupted,
            Instant storedAt,
            @Nullable String traceparent,
            long begunNanos) {
        this.token = token;
        this.run = run;
        this.interrupted = interrupted;
        this.storedAt = storedAt;
        this.traceparent = traceparent;
        this.extendedAt = new AtomicLong(begunNanos);
    }

    public Job job() {
        return run.job();
    }

    public @Nullable String traceparent() {
        return traceparent;
    }

    public String token() {
        return token;
    }

    /** Numbers the job lease's statements, since an abandoned one can still reach the database after a later one. */
    long nextStep() {
        return steps.incrementAndGet();
    }

    /** Records that a statement begun at this {@link System#nanoTime} has extended the job lease. */
    void extended(long nanos) {
        extendedAt.accumulateAndGet(nanos, Math::max);
    }

    /** False once another replica may have taken over, as after this one was frozen or cut off. */
    boolean surelyLasts() {
        return System.nanoTime() - extendedAt.get() < SURE_FOR.toNanos();
    }
}
