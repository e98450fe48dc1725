package org.selexor.acquisition.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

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
import org.selexor.engine.catalog.Availability;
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
    private final Offer offer;
    private final Watchdog watchdog;
    private final SearchQueue queue;
    private final int maxWaiting;

    Searches(Rules rules, LiveCatalog catalog, Offer offer, EngineConfig config) {
        this.offer = offer;
        this.rules = rules;
        this.catalog = catalog;
        this.watchdog = new Watchdog(config.budget());
        this.queue = new SearchQueue(
                config.heavySearches().orElse(Math.max(1, Runtime.getRuntime().availableProcessors() - 1)));
        this.maxWaiting = config.waitingSearches();
    }

    public Uni<CheckedRequest> check(byte[] json) {
        return ask((planner, budget) -> {
            CheckedRequest checked = planner.check(json, budget);
            offer.check(checked.request());
            return checked;
        });
    }

    public Uni<Plan> dryRun(byte[] json) {
        return ask(
                (planner, budget) -> timed(planner.plan(read(planner, json, budget), new SplittableRandom(), budget)));
    }

    public Uni<Preview> preview(byte[] json) {
        return ask((planner, budget) -> {
            Preview preview = planner.preview(read(planner, json, budget), new SplittableRandom(), budget);
            timed(requireNonNull(preview.plan()));
            return preview;
        });
    }

    private RequestSpec read(Planner planner, byte[] json, Budget budget) {
        RequestSpec request = planner.read(json, budget);
        offer.check(request);
        return request;
    }

    /** A question that somebody is waiting for, which is refused if too many are. */
    public <T> Uni<T> ask(BiFunction<Planner, Budget, T> question) {
        return offer.catalog()
                .chain(offered -> run(
                        maxWaiting,
                        (calls, budget) -> question.apply(new Planner(rules, offered.get(), calls), budget)));
    }

    public Uni<Plan> choose(BiFunction<Chooser, Budget, Plan> choice) {
        return offer.catalog()
                .chain(offered -> run(
                        ANY_NUMBER,
                        (calls, budget) -> timed(choice.apply(
                                new Chooser(rules, offered.get(), calls, new SplittableRandom()), budget))));
    }

    /**
     * A rule that fails, or has been switched off, is no reason to give up a vessel.
     *
     * @param excused vessels that are offline to others, but still do for their holder
     */
    public Uni<Inspector.Findings> inspect(
            RequestSpec request, List<Group> held, Set<VesselHandle> inactive, Set<VesselHandle> excused) {
        return run(
                        ANY_NUMBER,
                        (calls, budget) -> new Inspector(
                                        rules,
                                        catalog.snapshot()
                                                .with(excused.stream()
                                                        .collect(
                                                                toMap(handle -> handle, handle -> Availability.TAKEN))),
                                        calls,
                                        new SplittableRandom())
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
