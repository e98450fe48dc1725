package org.selexor.acquisition.job;

import static java.util.stream.Collectors.toMap;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.model.request.Wait;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/**
 * Reports to each slow job's request what the job is waiting for. The report is repeated when it changes, and every 5
 * s, so that silence means trouble.
 */
@ApplicationScoped
class SlowJobReporter {
    private static final String SLOW = """
            select id, username, created_at,
                case when reported_at > now() - interval '5 seconds' then reported else '' end,
                coalesce(max(shift_until) over (partition by username) > now(), false)
            from jobs where run is not null and not parked and created_at < now() - interval '3 seconds'""";

    /** Records the messages $2 as reported for the jobs $1. A job whose row is locked is left for the next tick. */
    private static final String REPORT = """
            changed as (
                update jobs set reported_at = now(), reported = ($2::text[])[array_position($1::text[], id)]
                where id = any(array(select id from jobs where id = any($1) and run is not null for update skip locked))
                returning id)""";

    /**
     * A job that is taking long.
     *
     * @param reported the message sent in the last 5 s, or empty
     * @param attended whether some replica is working on a job of the same user
     */
    record SlowJob(JobId id, Instant storedAt, String reported, boolean attended) {}

    private final Statements statements;
    private final JobLeases jobLeases;
    private final VesselFeed feed;

    SlowJobReporter(Statements statements, JobLeases jobLeases, VesselFeed feed) {
        this.statements = statements;
        this.jobLeases = jobLeases;
        this.feed = feed;
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> tick() {
        return statements
                .query(
                        SLOW,
                        row -> new SlowJob(
                                JobId.parse(row.getString(1), row.getString(0)),
                                row.getOffsetDateTime(2).toInstant(),
                                row.getString(3),
                                row.getBoolean(4)))
                .chain(this::report);
    }

    private Uni<Void> report(List<SlowJob> slow) {
        Map<String, JobLease> byUser = jobLeases.own().stream()
                .collect(toMap(
                        jobLease -> jobLease.run.job().id().user(), jobLease -> jobLease, (first, later) -> later));
        Instant now = Instant.now();
        List<JobResult.Delayed> news = slow.stream()
                .flatMap(job -> waitOf(job, byUser.get(job.id.user()), feed.wasLoaded())
                        .filter(wait -> !wait.message().equals(job.reported))
                        .map(wait -> new JobResult.Delayed(job.id, now, wait, null))
                        .stream())
                .toList();
        return news.isEmpty()
                ? Uni.createFrom().voidItem()
                : statements
                        .change(
                                REPORT,
                                news.stream()
                                        .collect(toMap(
                                                delay -> delay.job().toString(),
                                                delay -> List.of(statements.wrap(delay)))),
                                Columns.text(news, delay -> delay.job().toString()),
                                Columns.text(news, delay -> delay.waitingOn().message()))
                        .replaceWithVoid();
    }

    /** What the job is waiting for. Empty if another replica should report that. */
    static Optional<Wait> waitOf(SlowJob job, @Nullable JobLease usersShift, boolean catalogLoaded) {
        if (usersShift == null) {
            return job.attended || catalogLoaded
                    ? Optional.empty()
                    : Optional.of(new Wait(Wait.Cause.CATALOG, job.storedAt, "Waiting for the catalog to load."));
        }
        Optional<Wait> active = usersShift.wait.current();
        if (usersShift.run.job().id().equals(job.id)) {
            return active;
        }
        boolean atTheClearinghouse =
                active.filter(wait -> wait.cause() == Wait.Cause.CLEARINGHOUSE).isPresent();
        return Optional.of(new Wait(
                Wait.Cause.EARLIER_JOB,
                job.storedAt,
                "Waiting for an earlier job of yours"
                        + (atTheClearinghouse ? ", which waits for the Clearinghouse." : ".")));
    }
}
