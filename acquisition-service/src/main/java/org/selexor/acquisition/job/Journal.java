package org.selexor.acquisition.job;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Traces;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Columns;
import org.selexor.outbox.PolledGauge;
import org.selexor.outbox.Statements;

/** Stores jobs and each step that they take. */
@ApplicationScoped
class Journal {
    /**
     * Inserts the jobs that are new, and queues those that have a queue time. Parallel arrays: $1 ids, $2 users,
     * $3 runs as JSON, $5 queue times or nulls. $4 is the traceparent, or empty.
     */
    private static final String ADD = """
            changed as (
                insert into jobs (id, username, run, traceparent, parked)
                select id, username, run, nullif($4, ''), queued_at is not null
                from unnest($1::text[], $2::text[], $3::text[], $5::timestamptz[]) with ordinality as job(id, username, run, queued_at, n)
                order by n
                on conflict (id) do nothing returning id, parked),
            queued as (
                insert into queue (job, queued_at)
                select id, ($5::timestamptz[])[array_position($1::text[], id)] from changed where parked)""";

    /** Aborts job $1. A parked job gets a new creation time, so that it is not reported as slow. */
    private static final String ABORT =
            "update jobs set aborted = true, parked = false, created_at = case when parked then now() else created_at end where id = $1";

    /** Job $1 under job lease $2, unless that job lease has stored a step later than $3. */
    private static final String OWN = "id = $1 and shift = $2 and step <= $3 and run is not null";

    /**
     * Stores the run $4 only if all its vessels could be claimed. Each must have been seen free and wiped since it was
     * last observed. The loser of a close race keeps some claims until {@link #WITHDRAW}.
     *
     * <p>$1 job id, $2 job lease token, $3 step number, $4 run as JSON, $5 vessel ids, $6 handles, $7 the observation after
     * which each was seen free, $8 request id.
     */
    private static final String RECORD_AND_CLAIM = """
            own as (select id, username from jobs where %s for update),
            wanted as (select * from unnest($5::text[], $6::text[], $7::timestamptz[]) as wanted(vessel_id, handle, free_after)),
            claimed as (
                insert into claims (vessel_id, handle, job, until) select vessel_id, handle, own.id, 'infinity' from own, wanted
                where not exists (
                    select from claims join wanted using (vessel_id)
                    where (job <> $1 and until >= now()) or observed_at > coalesce(free_after, '-infinity'))
                order by vessel_id
                on conflict (vessel_id) do update set job = excluded.job, until = excluded.until
                where claims.job = excluded.job or claims.until < now() returning vessel_id),
            changed as (
                update jobs set step = $3, run = $4, shift_until = %s
                where id = (select id from own) and (select count(*) from claimed) = cardinality($5) returning id, username),
            noted as (
                insert into asked select username, vessel_id, $8, now() from changed, claimed
                on conflict (username, vessel_id) do update set request = excluded.request, at = excluded.at)""".formatted(OWN, JobLeases.LASTS);

    /** Drops a job's pending claims after a lost race. $1 job id, $2 job lease token, $3 step number. */
    private static final String WITHDRAW = """
            with own as (update jobs set step = $3 where %s returning id),
            dropped as (update claims set until = now() where job = (select id from own) and until > %s)
            select id from own""".formatted(OWN, Claims.BRIEFLY);

    /**
     * Stores a step and its observations, and ends the job's claims. Claims on granted vessels expire shortly, those on
     * vessels about to be released stay, and the rest end at once.
     *
     * <p>$1 job id, $2 job lease token, $3 step number, $4 run as JSON, or empty if the job has ended. Observations:
     * $5 vessel ids, $6 handles, $7 facts, $8 times. $9 ids of the vessels about to be released. $10 held handles,
     * $11 their expected ends.
     */
    private static final String RECORD_AND_SETTLE = """
            changed as (
                update jobs set step = $3, run = nullif($4, ''), ended_at = case when $4 = '' then now() end, shift_until = %2$s
                where %1$s returning id),
            observed as (
                insert into claims (vessel_id, handle, job, until, fact, observed_at)
                select vessel_id, handle, changed.id, case when fact = 'ACQUIRED' then %3$s else now() end, fact, at
                from changed, unnest($5::text[], $6::text[], $7::text[], $8::timestamptz[]) as seen(vessel_id, handle, fact, at)
                order by vessel_id
                on conflict (vessel_id) do update set
                    fact = excluded.fact,
                    observed_at = greatest(claims.observed_at, excluded.observed_at),
                    until = case when claims.job = excluded.job or claims.until <= %3$s then excluded.until else claims.until end),
            dropped as (
                update claims set until = now()
                where job = (select id from changed) and until > %3$s and vessel_id <> all($5) and vessel_id <> all($9)),
            held as (
                insert into holdings select handle, until from changed, unnest($10::text[], $11::timestamptz[]) as held(handle, until)
                order by handle
                on conflict (handle) do update set until = excluded.until where holdings.until <> excluded.until)""".formatted(OWN, JobLeases.LASTS, Claims.BRIEFLY);

    /** Deletes old rows, including jobs that ended before $1. The limit keeps it within the statement time-out. */
    private static final String PRUNE = """
            with old_claims as (
                delete from claims where until < now() and (observed_at is null or observed_at < now() - interval '14 days')),
            old_holdings as (delete from holdings where until < now() - interval '1 day'),
            old_asks as (delete from asked where at < now() - interval '14 days')
            delete from jobs where id = any(array(select id from jobs where ended_at < $1 limit 200000))""";

    /** Counts releases that are being retried, and acquire calls whose replica has died. */
    private static final String UNSETTLED = """
            select count(*) from (select cast(run as json) as run, shift_until from jobs where run is not null and not parked) as open
            where run -> 'step' ->> 'kind' = 'release' and run ->> 'pauses' <> '0'
               or run -> 'step' ->> 'kind' = 'acquire' and shift_until < now()""";

    enum Outcome {
        STORED,
        /** Another job has claimed one of the vessels, or has had it since the catalog saw it wiped. */
        CONTENDED,
        /** Another job lease has the job. */
        SUPERSEDED
    }

    private final Statements statements;
    private final LiveCatalog catalog;
    private final Duration retention;
    private final PolledGauge unsettled = new PolledGauge(
            "selexor.calls.unsettled",
            "Clearinghouse calls whose outcome is unknown, and releases that are being retried");

    /** An ended job is remembered for as long as Kafka may deliver it again. */
    Journal(
            Statements statements,
            LiveCatalog catalog,
            @ConfigProperty(name = "selexor.jobs.retention", defaultValue = "31d") Duration retention) {
        this.statements = statements;
        this.catalog = catalog;
        this.retention = retention;
    }

    /**
     * Stores jobs, skipping duplicates. A request is told that its first job has begun, unless {@code quiet} matches.
     */
    Uni<Void> add(List<Job> jobs, Predicate<Job.Acquire> quiet) {
        if (jobs.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        var begun = new LinkedHashMap<String, List<Envelope>>();
        for (Job job : jobs) {
            if (job instanceof Job.Acquire acquire && acquire.purpose() == Job.Purpose.FIRST && !quiet.test(acquire)) {
                begun.put(
                        job.id().toString(),
                        List.of(statements.wrap(new JobResult.Progress(job.id(), 1, acquire.held()))));
            }
        }
        return statements
                .change(
                        ADD,
                        begun,
                        Columns.text(jobs, job -> job.id().toString()),
                        Columns.text(jobs, job -> job.id().user()),
                        Columns.text(jobs, job -> Json.write(JobRun.start(job))),
                        Objects.requireNonNullElse(Traces.current(), ""),
                        Columns.times(jobs, job -> job instanceof Job.Acquire acquire ? acquire.queuedAt() : null))
                .replaceWithVoid();
    }

    Uni<Void> abort(JobId id) {
        return statements.updatePatiently(ABORT, id.toString());
    }

    /** Stores the step with its events and claims, and extends the job lease. */
    Uni<Outcome> record(JobLease jobLease, Transition transition) {
        long begun = System.nanoTime();
        return store(jobLease, transition).invoke(outcome -> {
            if (outcome == Outcome.STORED) {
                jobLease.extended(begun);
            }
        });
    }

    private Uni<Outcome> store(JobLease jobLease, Transition transition) {
        JobRun run = transition.run();
        String id = run.job().id().toString();
        String stored = run.step() instanceof Step.Done ? "" : Json.write(run);
        Map<String, List<Envelope>> events =
                Map.of(id, transition.events().stream().map(statements::wrap).toList());
        if (run.step() instanceof Step.Acquire acquire) {
            List<VesselHandle> wanted = run.missingFrom(acquire.plan());
            return statements
                    .change(
                            RECORD_AND_CLAIM,
                            events,
                            id,
                            jobLease.token,
                            jobLease.nextStep(),
                            stored,
                            Columns.text(wanted, VesselHandle::id),
                            Columns.text(wanted, VesselHandle::toString),
                            Columns.times(
                                    wanted, handle -> catalog.freeAfter(handle).orElse(null)),
                            run.job().id().request())
                    .chain(changed -> changed.isEmpty()
                            ? withdraw(id, jobLease)
                            : Uni.createFrom().item(Outcome.STORED));
        }
        List<Observation> observed = transition.observations().toList();
        List<VesselHandle> releasing = run.step() instanceof Step.Release release ? release.handles() : List.of();
        List<VesselDetails> held = run.step() instanceof Step.Done ? Group.vesselsOf(run.held()) : List.of();
        Instant now = Instant.now();
        return statements
                .change(
                        RECORD_AND_SETTLE,
                        events,
                        id,
                        jobLease.token,
                        jobLease.nextStep(),
                        stored,
                        Columns.text(observed, seen -> seen.handle().id()),
                        Columns.text(observed, seen -> seen.handle().toString()),
                        Columns.text(observed, seen -> seen.fact().name()),
                        Columns.times(observed, Observation::at),
                        Columns.text(releasing, VesselHandle::id),
                        Columns.text(held, vessel -> vessel.handle().toString()),
                        Columns.times(held, vessel -> run.expectedEnd(vessel, now)))
                .map(changed -> changed.isEmpty() ? Outcome.SUPERSEDED : Outcome.STORED);
    }

    private Uni<Outcome> withdraw(String id, JobLease jobLease) {
        return statements
                .queryPatiently(WITHDRAW, row -> row, id, jobLease.token, jobLease.nextStep())
                .map(own -> own.isEmpty() ? Outcome.SUPERSEDED : Outcome.CONTENDED);
    }

    /** For an event that belongs to no step. */
    Uni<Void> emit(Event event) {
        return statements.emit(List.of(event));
    }

    /**
     * Deletes old rows. An {@code asked} row matters only while an earlier request can still list the vessel, which is
     * a week at most.
     */
    @Scheduled(
            every = "${selexor.prune-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> prune() {
        return statements.updatePatiently(PRUNE, Columns.time(Instant.now().minus(retention)));
    }

    @Scheduled(
            every = PolledGauge.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> measure() {
        return unsettled.update(
                statements.query(UNSETTLED, row -> row.getLong(0)).map(counts -> counts.get(0)));
    }
}
