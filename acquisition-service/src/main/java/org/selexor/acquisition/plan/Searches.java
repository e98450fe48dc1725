package org.selexor.acquisition.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.selexor.acquisition.EngineConfig;
import org.selexor.acquisition.Timers;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Credits;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Budget;
import org.selexor.host.SearchQueue;
import org.selexor.host.Watchdog;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/** Runs the rule engine off the event loops, on the current catalog. */
@ApplicationScoped
public class Searches {
    /** A job is never turned away. There is at most one for each user. */
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    private final Rules rules;
    private final LiveCatalog catalog;
    private final Offer offer;
    private final ReservedSlots promises;
    private final Watchdog watchdog;
    private final SearchQueue queue;
    private final int maxWaiting;

    Searches(Rules rules, LiveCatalog catalog, Offer offer, ReservedSlots promises, EngineConfig config) {
        this.offer = offer;
        this.promises = promises;
        this.rules = rules;
        this.catalog = catalog;
        this.watchdog = new Watchdog(config.budget());
        this.queue = new SearchQueue(
                config.heavySearches().orElse(Math.max(1, Runtime.getRuntime().availableProcessors() - 1)));
        this.maxWaiting = config.waitingSearches();
    }

    /** A schedule with a fixed seed, so that choices repeat between passes and few slots need to be stored again. */
    public Schedule schedule(Offer.Outlook outlook, List<Hold> promised, RuleCalls calls, Instant now) {
        return new Schedule(
                rules,
                outlook.catalog(),
                calls,
                new SplittableRandom(1),
                now,
                outlook.leases(),
                Stream.concat(outlook.claims().stream(), promised.stream()).toList());
    }

    /** Work of the service's own, which is never turned away. */
    public <T> Uni<T> work(BiFunction<RuleCalls, Budget, T> work) {
        return run(ANY_NUMBER, work);
    }

    /** Like {@link #work}, for a caller that is waiting. It is refused if too many searches are queued. */
    <T> Uni<T> answer(BiFunction<RuleCalls, Budget, T> question) {
        return run(maxWaiting, question);
    }

    /** A question about the vessels' properties. The catalog may lag in what is free. */
    public <T> Uni<T> ask(BiFunction<Planner, Budget, T> question) {
        return answer((calls, budget) -> question.apply(new Planner(rules, catalog.snapshot(), calls), budget));
    }

    /** A repair comes before the queue. Any other job leaves the queue's slots alone, and every job the bookings. */
    public Uni<Plan> choose(Job.Acquire job, BiFunction<Chooser, Budget, Plan> choice) {
        Uni<List<Hold>> promised = job.purpose() == Job.Purpose.REPAIR
                ? Uni.createFrom().item(List.of())
                : promises.toOthersThan(job.id());
        return Uni.combine()
                .all()
                .unis(offer.present(), promised)
                .withUni((present, slots) -> work((calls, budget) -> {
                    ScheduleRequest ask = offer.askFor(job.request(), Credits.unlimited());
                    Instant end =
                            requireNonNullElse(job.keepUntil(), Instant.now().plus(ask.length()));
                    Catalog left = ReservedSlots.keeping(slots, present.get(), end.plus(ask.margin()));
                    return timed(choice.apply(new Chooser(rules, left, calls, new SplittableRandom()), budget));
                }));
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

    static Plan timed(Plan plan) {
        Timers.record(
                "selexor.searches",
                (long) (1e6 * plan.searchMillis()),
                "outcome",
                plan.outcome().wireName());
        return plan;
    }
}
