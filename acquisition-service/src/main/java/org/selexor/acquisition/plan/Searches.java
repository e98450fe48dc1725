package org.selexor.acquisition.plan;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.selexor.acquisition.EngineConfig;
import org.selexor.acquisition.Timers;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.engine.Planner;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.host.SearchQueue;
import org.selexor.host.Watchdog;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Preview;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/** Runs the rule engine off the event loops, on the current catalog. */
@ApplicationScoped
public class Searches {
    /** A job is never turned away. There is at most one for each user. */
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    private final Rules rules;
    private final LiveCatalog catalog;
    private final Watchdog watchdog;
    private final SearchQueue queue;
    private final int maxWaiting;

    Searches(Rules rules, LiveCatalog catalog, EngineConfig config) {
        this.rules = rules;
        this.catalog = catalog;
        this.watchdog = new Watchdog(config.budget());
        this.queue = new SearchQueue(
                config.heavySearches().orElse(Math.max(1, Runtime.getRuntime().availableProcessors() - 1)));
        this.maxWaiting = config.waitingSearches();
    }

    public Uni<CheckedRequest> check(byte[] json) {
        return run(maxWaiting, (calls, budget) -> new Planner(rules, catalog.snapshot(), calls).check(json, budget));
    }

    public Uni<Plan> dryRun(byte[] json) {
        return run(maxWaiting, (calls, budget) -> {
            var planner = new Planner(rules, catalog.snapshot(), calls);
            return timed(planner.plan(planner.read(json, budget), new SplittableRandom(), budget));
        });
    }

    public Uni<Preview> preview(byte[] json) {
        return run(maxWaiting, (calls, budget) -> {
            var planner = new Planner(rules, catalog.snapshot(), calls);
            Preview preview = planner.preview(planner.read(json, budget), new SplittableRandom(), budget);
            timed(requireNonNull(preview.plan()));
            return preview;
        });
    }

    public Uni<Plan> choose(BiFunction<Chooser, Budget, Plan> choice) {
        return run(
                ANY_NUMBER,
                (calls, budget) -> timed(
                        choice.apply(new Chooser(rules, catalog.snapshot(), calls, new SplittableRandom()), budget)));
    }

    /** A rule that fails, or has been switched off, is no reason to give up a vessel. */
    public Uni<Inspector.Findings> inspect(RequestSpec request, List<Group> held, Set<VesselHandle> inactive) {
        return run(
                        ANY_NUMBER,
                        (calls, budget) -> new Inspector(rules, catalog.snapshot(), calls, new SplittableRandom())
                                .inspect(request, held, inactive, budget))
                .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                .recoverWithItem(failure -> {
                    Log.warnf("Held vessels could not be judged: %s", failure.getMessage());
                    return new Inspector.Findings(held, List.of());
                });
    }

    /** A caller that goes away cancels its search. */
    private <T> Uni<T> run(int mayWaitBehind, BiFunction<RuleCalls, Budget, T> work) {
        return Uni.createFrom().deferred(() -> {
            CompletableFuture<T> search = watchdog.run(work, queue, mayWaitBehind);
            return Uni.createFrom().completionStage(search).onCancellation().invoke(() -> search.cancel(false));
        });
    }

    private static Plan timed(Plan plan) {
        Timers.record(
                "selexor.searches",
                (long) (1e6 * plan.searchMillis()),
                "outcome",
                plan.outcome().wireName());
        return plan;
    }
}
