package org.selexor.acquisition.plan;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Credits;
import org.selexor.engine.schedule.Forecast;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Budget;
import org.selexor.model.Durations;
import org.selexor.model.TimeFormats;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Unavailable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Preview;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;

/**
 * Says what a request would get if it came last, after the queue's slots and the bookings, or else when it could be
 * met.
 */
@Singleton
public class DryRuns {
    private interface Question<T> {
        T ask(Planner planner, Budget budget);
    }

    private final Rules rules;
    private final Offer offer;
    private final ReservedSlots promises;
    private final Searches searches;

    DryRuns(Rules rules, Offer offer, ReservedSlots promises, Searches searches) {
        this.rules = rules;
        this.offer = offer;
        this.promises = promises;
        this.searches = searches;
    }

    /** Only the meaning of "all" depends on what is free. */
    public Uni<CheckedRequest> check(byte[] json) {
        Instant now = Instant.now();
        return read(json, now)
                .chain(checked -> checked.said() == null
                        ? Uni.createFrom().item(checked)
                        : amongTheFree(checked.request(), (planner, budget) -> planner.check(json, now, budget)));
    }

    private Uni<CheckedRequest> read(byte[] json, Instant now) {
        return searches.ask((planner, budget) -> planner.check(json, now, budget))
                .invoke(checked -> offer.check(checked.request()));
    }

    public Uni<Plan> plan(byte[] json) {
        return check(json)
                .chain(checked -> amongTheFree(
                        checked.request(),
                        (planner, budget) -> planner.plan(checked.request(), new SplittableRandom(), budget)
                                .withWarnings(checked.warnings())))
                .chain(plan -> withForecast(Searches.timed(plan)));
    }

    public Uni<Preview> preview(byte[] json) {
        return check(json)
                .chain(checked -> amongTheFree(
                                checked.request(),
                                (planner, budget) -> planner.preview(checked.request(), new SplittableRandom(), budget))
                        .chain(preview -> withForecast(Searches.timed(
                                        requireNonNull(preview.plan()).withWarnings(checked.warnings())))
                                .map(preview::withPlan)));
    }

    /**
     * Asks the question of the free vessels. A dry run takes nothing, so unless it is for a booking it ignores the
     * queue's slots when they cannot be read.
     */
    private <T> Uni<T> amongTheFree(RequestSpec request, Question<T> question) {
        ScheduleRequest ask = offer.askFor(request, Credits.unlimited());
        if (request.startAt() != null) {
            return withSchedule((schedule, calls, budget) ->
                    question.ask(new Planner(rules, during(ask, schedule), calls), budget));
        }
        return Uni.combine()
                .all()
                .unis(
                        offer.present(),
                        promises.all().onFailure(Unavailable.class).recoverWithItem(List.of()))
                .withUni((present, slots) -> searches.answer((calls, budget) -> {
                    Catalog left = ReservedSlots.keeping(
                            slots,
                            present.get(),
                            Instant.now().plus(ask.length()).plus(ask.margin()));
                    return question.ask(new Planner(rules, left, calls), budget);
                }));
    }

    private static Catalog during(ScheduleRequest ask, Schedule schedule) {
        return schedule.during(
                ask.notBefore(), ask.notBefore().plus(ask.length()).plus(ask.margin()));
    }

    private Uni<Plan> withForecast(Plan plan) {
        return plan.outcome() != Outcome.BUSY
                ? Uni.createFrom().item(plan)
                : withSchedule((schedule, calls, budget) -> withForecast(plan, Credits.unlimited(), schedule, budget))
                        .onFailure(Unavailable.class)
                        .recoverWithItem(plan);
    }

    /** A plan that fell short, with the time at which its request would work for this user. */
    public Uni<Plan> withForecast(Plan plan, Credits credits) {
        return withSchedule((schedule, calls, budget) -> withForecast(plan, credits, schedule, budget))
                .onFailure()
                .recoverWithItem(plan);
    }

    /** When a request that has not been planned could be met for this user. */
    public Uni<Optional<Instant>> forecast(RequestSpec request, Credits credits) {
        return withSchedule((schedule, calls, budget) -> earliest(offer.askFor(request, credits), schedule, budget)
                        .map(Forecast.Slot::start))
                .onFailure()
                .recoverWithItem(Optional.empty());
    }

    /**
     * The vessels for a booking or, with none, the earliest time that works.
     *
     * @param refusal why its user may not have it at its own time
     */
    public Uni<Plan> booking(RequestSpec request, Credits credits, Optional<Explanation> refusal) {
        return Uni.combine()
                .all()
                .unis(offer.outlook(), promises.all())
                .withUni((outlook, slots) -> searches.work((calls, budget) -> {
                    Schedule schedule = searches.schedule(outlook.get(), slots, calls, Instant.now());
                    Plan plan =
                            Searches.timed(new Planner(rules, during(offer.askFor(request, credits), schedule), calls)
                                    .plan(request, new SplittableRandom(), budget.share(0.6)));
                    if (refusal.isPresent()) {
                        plan = plan.withGroups(Group.emptyFor(request)).withExplanation(refusal.get());
                    }
                    return Group.vesselsOf(plan.groups()).isEmpty()
                            ? withForecast(plan, credits, schedule, budget)
                            : plan;
                }));
    }

    private Plan withForecast(Plan plan, Credits credits, Schedule schedule, Budget budget) {
        RequestSpec request = plan.request();
        ScheduleRequest ask = offer.askFor(request, credits);
        Forecast.Slot slot = earliest(ask, schedule, budget).orElse(null);
        if (slot == null) {
            return plan;
        }
        Instant start = slot.start();
        Instant asked = request.startAt();
        Explanation why = requireNonNull(plan.explanation());
        if (asked == null) {
            return plan.withExpectedAt(start)
                    .withExplanation(why.withMessage(tooLittleTime(ask, slot, schedule) + why.message()));
        }
        RequestSpec later = request.withStartAt(start);
        try {
            offer.check(later);
        } catch (BadInput tooFarAhead) {
            return plan;
        }
        String message = why.reason() == Explanation.Reason.BUSY
                ? "The machines that it needs are held or booked then."
                : why.message();
        return plan.withExpectedAt(start)
                .withExplanation(new Explanation(
                        why.reason(),
                        message + " The earliest time that works is " + TimeFormats.inWords(start, request.timeZone())
                                + ".",
                        why.funnels(),
                        why.conflict(),
                        new Suggestion(
                                later,
                                schedule.print(later),
                                List.of(new Suggestion.Edit("startAt", asked.toString(), start.toString())),
                                true)));
    }

    /** A hint, with a trailing space, if vessels are free now but claimed before the request would end. Else empty. */
    private static String tooLittleTime(ScheduleRequest ask, Forecast.Slot slot, Schedule schedule) {
        Instant now = Instant.now();
        return slot.behind().stream()
                .filter(hold -> schedule.isFreeNow(hold.vessel())
                        && hold.from().isAfter(now)
                        && hold.from().isBefore(now.plus(ask.length()).plus(ask.margin())))
                .min(Comparator.comparing(Hold::from))
                .map(hold -> "What it needs is %s from %s, so a time shorter than %s may fit. "
                        .formatted(
                                hold.why(),
                                TimeFormats.briefly(hold.from(), ask.request().timeZone(), now),
                                Durations.inWords(ask.length())))
                .orElse("");
    }

    /** The earliest slot for the request. A booking's slot starts on a whole second. */
    private static Optional<Forecast.Slot> earliest(ScheduleRequest ask, Schedule schedule, Budget budget) {
        if (!(schedule.forecast(ask, budget) instanceof Forecast.Slot slot)) {
            return Optional.empty();
        }
        return ask.request().startAt() == null || slot.start().toEpochMilli() % 1_000 == 0
                ? Optional.of(slot)
                : earliest(
                        ask.notBefore(
                                slot.start().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1)),
                        schedule,
                        budget);
    }

    private interface OnSchedule<T> {
        T apply(Schedule schedule, RuleCalls calls, Budget budget);
    }

    private <T> Uni<T> withSchedule(OnSchedule<T> question) {
        return Uni.combine()
                .all()
                .unis(offer.outlook(), promises.all())
                .withUni((outlook, slots) -> searches.answer((calls, budget) ->
                        question.apply(searches.schedule(outlook.get(), slots, calls, Instant.now()), calls, budget)));
    }
}
