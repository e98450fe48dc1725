package org.selexor.acquisition.job;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.messaging.Traces;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Database;
import org.selexor.outbox.Reading;
import org.selexor.outbox.Transaction;

/** Stores jobs and each step that they take. */
@ApplicationScoped
class Journal {
    private static final String RECORD = """
            update jobs set run = nullif(?1, ''), ended_at = case when ?1 = '' then now() end, shift_until = %s
            where id = ?2 and shift = ?3 and run is not null""".formatted(Shifts.LASTS);

    private static final String PRUNE = """
            with old as (select cast(cast(?1 as text) as timestamptz) as before),
            old_claims as (delete from claims where until < now()),
            old_asks as (delete from asked where at < now() - interval '14 days')
            delete from jobs where ended_at < (select before from old)""";

    /** A release that has had to wait, or an acquire call whose replica has died. */
    private static final String UNSETTLED = """
            select count(*) from (select cast(run as json) as run, shift_until from jobs where run is not null) as open
            where run -> 'step' ->> 'kind' = 'release' and run ->> 'pauses' <> '0'
               or run -> 'step' ->> 'kind' = 'acquire' and shift_until < now()""";

    enum Outcome {
        STORED,
        /** Another job has claimed one of the vessels. */
        CONTENDED,
        /** Another shift has the job. */
        SUPERSEDED
    }

    private final Database database;
    private final Duration retention;
    private final Reading unsettled = new Reading(
            "selexor.calls.unsettled",
            "Clearinghouse calls whose outcome is unknown, and releases that are being retried");

    /** An ended job is remembered for as long as Kafka may deliver it again. */
    Journal(
            Database database,
            @ConfigProperty(name = "selexor.jobs.retention", defaultValue = "14d") Duration retention) {
        this.database = database;
        this.retention = retention;
    }

    /** Does nothing for a job that it has seen before. */
    Uni<Void> add(Job job) {
        JobRun run = JobRun.start(job);
        String traceparent = Objects.requireNonNullElse(Traces.current(), "");
        return database.writePatiently(transaction -> transaction
                .update(
                        "insert into jobs (id, username, run, traceparent) values (?1, ?2, ?3, nullif(?4, '')) on conflict (id) do nothing",
                        job.id().toString(),
                        job.id().user(),
                        Json.write(run),
                        traceparent)
                .invoke(added -> {
                    if (added == 1 && job instanceof Job.Acquire acquire && acquire.purpose() == Job.Purpose.FIRST) {
                        transaction.emit(List.of(new JobResult.Progress(job.id(), 1, run.held())));
                    }
                })
                .replaceWithVoid());
    }

    Uni<Void> abort(JobId id) {
        return database.writePatiently(transaction ->
                        transaction.update("update jobs set aborted = true where id = ?1", id.toString()))
                .replaceWithVoid();
    }

    Uni<Boolean> isAborted(JobId id) {
        return database.statementPatiently(
                        "select aborted from jobs where id = $1", row -> row.getBoolean(0), id.toString())
                .map(flags -> flags.contains(true));
    }

    Uni<Set<VesselHandle>> claimedByOthers(JobId id) {
        return Claims.ofOthers(database, id);
    }

    /** The job less the vessels that are another request's by now. */
    Uni<JobRun> stillOwn(JobRun run) {
        List<VesselHandle> inherited = run.inherited();
        return inherited.isEmpty()
                ? Uni.createFrom().item(run)
                : Claims.passedOn(database, run.job().id(), inherited).map(run::without);
    }

    /** Stores the step with its events and claims, and extends the shift. */
    Uni<Outcome> record(Shift shift, Transition transition) {
        JobRun run = transition.run();
        JobId id = run.job().id();
        List<VesselHandle> claimed = transition.claimed();
        String stored = run.step() instanceof Step.Done ? "" : Json.write(run);
        return database.writePatiently(transaction -> {
            Uni<Boolean> clear =
                    claimed.isEmpty() ? Uni.createFrom().item(true) : Claims.take(transaction, id, claimed);
            return clear.chain(free -> !free
                    ? Uni.createFrom().item(Outcome.CONTENDED)
                    : transaction
                            .update(RECORD, stored, id.toString(), shift.token())
                            .chain(rows -> rows == 0
                                    ? Uni.createFrom().item(Outcome.SUPERSEDED)
                                    : publish(transaction, transition)));
        });
    }

    private static Uni<Outcome> publish(Transaction transaction, Transition transition) {
        transaction.emit(transition.events());
        Job job = transition.run().job();
        return job instanceof Job.Check || transition.run().step() instanceof Step.Acquire
                ? Uni.createFrom().item(Outcome.STORED)
                : Claims.settle(
                                transaction,
                                job.id(),
                                transition.observed(Observation.Fact.ACQUIRED),
                                transition.observed(Observation.Fact.RELEASED))
                        .replaceWith(Outcome.STORED);
    }

    /** For events that belong to no step. */
    Uni<Void> emit(Event event) {
        return database.writePatiently(
                transaction -> Uni.createFrom().voidItem().invoke(() -> transaction.emit(List.of(event))));
    }

    /** Who asked for a vessel matters only while an earlier request can still show it, which is a week at most. */
    @Scheduled(
            every = "${selexor.prune-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> prune() {
        return database.writePatiently(transaction ->
                        transaction.update(PRUNE, Instant.now().minus(retention).toString()))
                .replaceWithVoid();
    }

    @Scheduled(
            every = Reading.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> measure() {
        return unsettled.update(database.read(
                session -> session.createNativeQuery(UNSETTLED, Long.class).getSingleResult()));
    }
}
