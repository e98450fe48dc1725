package org.selexor.acquisition.job;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.lease.Clearinghouse;
import org.selexor.acquisition.lease.Reply;
import org.selexor.acquisition.plan.Searches;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.messaging.Sealer;
import org.selexor.model.account.Credential;
import org.selexor.model.http.BadInput;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/** Carries out the steps that the {@link JobMachine} decides on, storing each before it is taken. */
@ApplicationScoped
class JobDriver {
    private final Journal journal;
    private final Clearinghouse clearinghouse;
    private final Searches searches;
    private final LiveCatalog catalog;
    private final Sealer sealer;

    JobDriver(Journal journal, Clearinghouse clearinghouse, Searches searches, LiveCatalog catalog, Sealer sealer) {
        this.journal = journal;
        this.clearinghouse = clearinghouse;
        this.searches = searches;
        this.catalog = catalog;
        this.sealer = sealer;
    }

    /** Completes when the job has ended. */
    Uni<Void> drive(JobRun stored) {
        if (stored.job() instanceof Job.Release release) {
            return journal.stillOf(release.id().request(), release.handles())
                    .chain(own -> follow(
                            JobMachine.resume(JobRun.start(new Job.Release(release.id(), release.credential(), own)))));
        }
        return follow(JobMachine.resume(stored));
    }

    private Uni<Void> follow(Transition transition) {
        JobRun run = transition.run();
        transition.observations().forEach(catalog::learn);
        Uni<Void> stored = transition.mustBeStored()
                ? journal.record(transition)
                : Uni.createFrom().voidItem();
        if (run.step() instanceof Step.Done) {
            return stored;
        }
        Uni<Void> ready =
                transition.pause().isZero() ? stored : stored.onItem().delayIt().by(transition.pause());
        return ready.chain(() -> take(run)).chain(this::follow);
    }

    private Uni<Transition> take(JobRun run) {
        if (run.step() instanceof Step.Choose choose) {
            return journal.isAborted(run.job().id())
                    .chain(aborted -> aborted ? Uni.createFrom().item(JobMachine.onAbort(run)) : choose(run, choose));
        } else if (run.step() instanceof Step.Acquire acquire) {
            List<VesselHandle> handles = run.missingFrom(acquire.plan());
            return call(run, credential -> clearinghouse.acquire(credential, handles));
        } else if (run.step() instanceof Step.Release release) {
            return call(run, credential -> clearinghouse.release(credential, release.handles()));
        }
        return call(run, clearinghouse::standing);
    }

    private Uni<Transition> choose(JobRun run, Step.Choose step) {
        return searches.choose((chooser, budget) -> step.givingUp() == null
                        ? chooser.choose(run.request(), run.held(), run.avoid(), budget)
                        : chooser.chooseAmong(run.request(), run.held(), budget))
                .map(plan -> JobMachine.onPlan(run, plan))
                .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                .recoverWithItem(failure -> JobMachine.onRuleFailure(run, String.valueOf(failure.getMessage())));
    }

    private Uni<Transition> call(JobRun run, Function<Credential, Uni<Reply>> call) {
        return sealer.open(run.job().credential())
                .map(call)
                .orElseGet(() -> Uni.createFrom().item(new Reply.LoginRefused()))
                .map(reply -> JobMachine.onReply(run, reply, Instant.now().truncatedTo(ChronoUnit.MICROS)));
    }
}
