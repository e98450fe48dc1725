package org.selexor.request.life;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/**
 * The one job that a request has under way.
 *
 * @param step the step of the job's latest progress report
 * @param issuedAt null for a job that release 0.1.0 issued
 * @param delay the latest report of what delays the job
 * @param booking the latest report of what the job has booked
 */
public record RunningJob(
        Job job,
        int step,
        boolean aborted,
        @Nullable Instant issuedAt,
        JobResult.@Nullable Delayed delay,
        JobResult.@Nullable Booked booking) {
    RunningJob at(int newStep) {
        return new RunningJob(job, newStep, aborted, issuedAt, delay, booking);
    }

    /** Whether the job is booked or may be in the queue. Such a job reports only when something changes. */
    boolean isParked() {
        return !aborted && (booking != null || (job instanceof Job.Acquire acquire && acquire.queuedAt() != null));
    }

    /** Marks the job as aborted. A parked job must report again, so its timeout starts now. */
    RunningJob abort(Instant now) {
        return isParked()
                ? new RunningJob(job, step, true, now, null, booking)
                : new RunningJob(job, step, true, issuedAt, delay, booking);
    }

    RunningJob delayedBy(JobResult.Delayed news) {
        return delay == null || news.at().isAfter(delay.at())
                ? new RunningJob(job, step, aborted, issuedAt, news, booking)
                : this;
    }

    RunningJob booked(JobResult.Booked news) {
        return new RunningJob(job, step, aborted, issuedAt, delay, news);
    }
}
