package org.selexor.acquisition.plan;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.selexor.acquisition.EngineConfig;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.engine.Planner;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.host.Watchdog;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.RequestSpec;

/** Runs the rule engine off the event loops, on the current catalog. */
@ApplicationScoped
public class Searches {
    private final Rules rules;
    private final LiveCatalog catalog;
    private final Watchdog watchdog;

    Searches(Rules rules, LiveCatalog catalog, EngineConfig config) {
        this.rules = rules;
        this.catalog = catalog;
        this.watchdog = new Watchdog(config.budget());
    }

    public Uni<RequestSpec> check(byte[] json) {
        return run((calls, budget) -> new Planner(rules, catalog.snapshot(), calls).read(json));
    }

    public Uni<Plan> dryRun(byte[] json) {
        return run((calls, budget) -> {
            var planner = new Planner(rules, catalog.snapshot(), calls);
            return planner.plan(planner.read(json), new SplittableRandom(), budget);
        });
    }

    public Uni<Plan> choose(BiFunction<Chooser, Budget, Plan> choice) {
        return run((calls, budget) ->
                choice.apply(new Chooser(rules, catalog.snapshot(), calls, new SplittableRandom()), budget));
    }

    /** A caller that goes away cancels its search. */
    private <T> Uni<T> run(BiFunction<RuleCalls, Budget, T> work) {
        return Uni.createFrom().deferred(() -> {
            CompletableFuture<T> search = watchdog.run(work);
            return Uni.createFrom().completionStage(search).onCancellation().invoke(() -> search.cancel(false));
        });
    }
}
