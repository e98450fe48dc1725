package org.selexor.acquisition.job;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.plan.Chooser;
import org.selexor.acquisition.plan.Searches;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.messaging.Sequentially;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Plan;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/** Runs the search that a job's step asks for, around the claims of other jobs and the vessels being wiped. */
@ApplicationScoped
class JobPlanner {
    /** An observation that the catalog does not show after this long was lost, as when its database was restored. */
    private static final Duration NEWS_LIMIT = Duration.ofMinutes(1);

    private final Claims claims;
    private final Journal journal;
    private final Searches searches;
    private final LiveCatalog catalog;

    JobPlanner(Claims claims, Journal journal, Searches searches, LiveCatalog catalog) {
        this.claims = claims;
        this.journal = journal;
        this.searches = searches;
        this.catalog = catalog;
    }

    Uni<Transition> choose(JobRun run, List<VesselHandle> claimed) {
        return search(run, claimed, chooser -> chooser)
                .chain(plan -> JobMachine.mayAwaitWipes(run, plan)
                        ? considerWipes(run, claimed, plan)
                        : Uni.createFrom().item(JobMachine.onPlan(run, plan)))
                .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                .recoverWithItem(failure -> JobMachine.onRuleFailure(run, String.valueOf(failure.getMessage())));
    }

    /** The vessels being wiped are read before the snapshot, so that one which comes free just now is in either. */
    private Uni<Transition> considerWipes(JobRun run, List<VesselHandle> claimed, Plan plan) {
        return claims.justObserved()
                .invoke(observations -> observations.forEach(catalog::learn))
                .map(learnt -> catalog.beingWiped())
                .chain(wiped -> search(run, claimed, chooser -> chooser.supposingFree(wiped)))
                .map(onceWiped -> JobMachine.onBusyPlan(run, plan, onceWiped));
    }

    private Uni<Plan> search(JobRun run, List<VesselHandle> claimed, UnaryOperator<Chooser> view) {
        return searches.choose(
                (Job.Acquire) run.job(),
                (chooser, budget) -> JobMachine.plan(
                        run, Set.copyOf(claimed), catalog.refusingNodes(), view.apply(chooser), budget));
    }

    /** After a claim has failed, learns what other jobs know of those vessels, so that they are not chosen again. */
    Uni<Void> catchUp(List<VesselHandle> wanted) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        return claims.lastObserved(wanted)
                .chain(observations -> Sequentially.each(observations, seen -> {
                    boolean lost = seen.at().plus(NEWS_LIMIT).isBefore(now)
                            && catalog.freeAfter(seen.handle())
                                    .filter(at -> !at.isBefore(seen.at()))
                                    .isEmpty();
                    Observation news = lost ? new Observation(seen.handle(), seen.fact(), now) : seen;
                    catalog.learn(news);
                    return lost ? journal.emit(news) : Uni.createFrom().voidItem();
                }));
    }
}
