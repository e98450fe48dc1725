package org.selexor.acquisition.job;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.lease.Clearinghouse;
import org.selexor.acquisition.lease.Reply;
import org.selexor.acquisition.plan.Searches;
import org.selexor.messaging.RequestLog;
import org.selexor.messaging.Sealer;
import org.selexor.messaging.Traces;
import org.selexor.model.account.Credential;
import org.selexor.model.request.Group;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;

/**
 * Runs the steps that {@link JobMachine} and {@link CheckMachine} decide on. A step with side effects is stored before
 * it is run.
 */
@ApplicationScoped
public class JobDriver {
    private final Journal journal;
    private final Claims claims;
    private final Clearinghouse clearinghouse;
    private final AccountReplyCache standings;
    private final JobPlanner planner;
    private final Searches searches;
    private final LiveCatalog catalog;
    private final Sealer sealer;

    JobDriver(
            Journal journal,
            Claims claims,
            Clearinghouse clearinghouse,
            AccountReplyCache standings,
            JobPlanner planner,
            Searches searches,
            LiveCatalog catalog,
            Sealer sealer) {
        this.journal = journal;
        this.claims = claims;
        this.clearinghouse = clearinghouse;
        this.standings = standings;
        this.planner = planner;
        this.searches = searches;
        this.catalog = catalog;
        this.sealer = sealer;
    }

    /** Completes when the job has ended, or another job lease has it. */
    public Uni<Void> drive(JobLease jobLease) {
        // Only this service can open what the request service stores, so it passes on what an older key sealed.
        Uni<Void> resealed = sealer.underTheNewestKey(jobLease.run.job().credential())
                .map(credential -> journal.emit(new Command.Login(credential)))
                .orElseGet(Uni.createFrom()::voidItem);
        return resealed.chain(() -> claims.stillOwn(jobLease.run)).chain(run -> {
            var next = new AtomicReference<>(
                    run.job() instanceof Job.Check
                            ? CheckMachine.resume(run, jobLease.interrupted)
                            : JobMachine.resume(run));
            return Multi.createBy()
                    .repeating()
                    .uni(() -> follow(jobLease, requireNonNull(next.get())))
                    .whilst(Optional::isPresent)
                    .invoke(transition -> transition.ifPresent(next::set))
                    .onItem()
                    .ignoreAsUni();
        });
    }

    /** Gives the transition after this one, if there is any for this job lease to follow. */
    private Uni<Optional<Transition>> follow(JobLease jobLease, Transition transition) {
        JobRun run = transition.run();
        transition.observations().forEach(catalog::learn);
        Uni<Journal.Outcome> stored = transition.mustBeStored()
                ? Traces.span("store step", jobLease.traceparent, () -> journal.record(jobLease, transition))
                : Uni.createFrom().item(Journal.Outcome.STORED);
        return stored.chain(outcome -> {
            if (outcome == Journal.Outcome.SUPERSEDED || run.step() instanceof Step.Done) {
                return Uni.createFrom().item(Optional.empty());
            } else if (outcome == Journal.Outcome.CONTENDED) {
                return planner.catchUp(run.missingFrom(((Step.Acquire) run.step()).plan()))
                        .replaceWith(Optional.of(Transition.to(run, new Step.Choose(null))));
            } else if (!transition.pause().isZero()) {
                // The step is stored again after the pause, which proves just before the call that the job lease still
                // lasts.
                return Uni.createFrom()
                        .item(Optional.of(Transition.to(run, run.step())))
                        .onItem()
                        .delayIt()
                        .by(transition.pause());
            }
            return Traces.span(run.step().getClass().getSimpleName(), jobLease.traceparent, () -> take(jobLease, run))
                    .map(Optional::of);
        });
    }

    private Uni<Transition> take(JobLease jobLease, JobRun run) {
        Step step = run.step();
        jobLease.wait.taking(step);
        if (step instanceof Step.Acquire acquire) {
            return call(
                    jobLease,
                    run,
                    credential ->
                            clearinghouse.acquire(credential, run.missingFrom(acquire.plan()), jobLease::surelyLasts));
        } else if (step instanceof Step.Release release) {
            return call(
                    jobLease,
                    run,
                    credential -> clearinghouse.release(credential, release.handles(), jobLease::surelyLasts));
        } else if (step instanceof Step.Renew) {
            return call(jobLease, run, credential -> clearinghouse.renew(credential, Group.handlesOf(run.held())));
        } else if (step instanceof Step.Inspect inspect) {
            return searches.inspect(run.request(), run.held(), inspect.inactive(), Set.of())
                    .map(findings -> CheckMachine.onInspection(run, findings, Instant.now()));
        } else if (step instanceof Step.Confirm) {
            return call(
                    jobLease,
                    run,
                    credential ->
                            standings.get(credential, answer -> CheckMachine.canGoBy(run, answer, jobLease.storedAt)));
        } else if (step instanceof Step.CheckCredits && run.pauses() == 0) {
            return checkCredits(jobLease, run);
        }
        return claims.situationOf(run.job().id()).chain(situation -> {
            if (situation.aborted()) {
                return Uni.createFrom().item(JobMachine.onAbort(run));
            }
            return step instanceof Step.CheckCredits
                    ? checkCredits(jobLease, run)
                    : planner.choose(run, situation.claimedByOthers());
        });
    }

    private Uni<Transition> checkCredits(JobLease jobLease, JobRun run) {
        return call(
                jobLease,
                run,
                credential -> standings.get(credential, answer -> JobMachine.canGoBy(run, answer, jobLease.storedAt)));
    }

    private Uni<Transition> call(JobLease jobLease, JobRun run, Function<Credential, Uni<Reply>> call) {
        return sealer.open(run.job().credential())
                .map(call)
                .orElseGet(() -> Uni.createFrom().item(new Reply.LoginRefused()))
                .map(reply -> {
                    if (reply instanceof Reply.Failed failed) {
                        RequestLog.warn(run.job().id().request(), "met a Clearinghouse failure: " + failed.cause());
                        jobLease.wait.callFailed(run.step(), failed.cause());
                    }
                    Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
                    return run.job() instanceof Job.Check
                            ? CheckMachine.onReply(run, reply, now)
                            : JobMachine.onReply(run, reply, now);
                });
    }
}
