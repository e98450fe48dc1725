package org.selexor.engine.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Solver;
import org.selexor.model.TimeFormats;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/**
 * Conservative backfilling: gives each request in turn the earliest slot that the holds and the earlier slots leave.
 * Requests are added oldest first, so a younger one goes ahead only where it delays no older one.
 */
public final class Schedule {
    /**
     * How soon a vessel is expected to be free if it is still taken after its hold has ended, or has been released and
     * is being cleaned.
     */
    private static final Duration SHORTLY = Duration.ofSeconds(1);

    private static final String NO_CREDITS = "Waiting for credits. It needs more than you have left.";

    private record Ending(int slot, long time) {}

    private final Catalog catalog;
    private final RequestEvaluator evaluator;
    private final RandomGenerator random;
    private final long now;
    private final Timeline timeline;
    private final Map<Ending, Hold> byEnd = new HashMap<>();

    /** The vessels that are free, or known to come free. */
    private final VesselSet foreseeable;

    /**
     * The catalog says what is taken now, and the holds until when.
     *
     * @param leases a lease counts only if the catalog has its vessel as taken; otherwise it is over
     * @param promises holds that count whatever the catalog says
     */
    public Schedule(
            Rules rules,
            Catalog catalog,
            RuleCalls calls,
            RandomGenerator random,
            Instant now,
            Collection<Hold> leases,
            Collection<Hold> promises) {
        this.catalog = catalog;
        this.evaluator = new RequestEvaluator(rules, catalog, calls);
        this.random = random;
        this.now = now.toEpochMilli();
        timeline = new Timeline(catalog.slots(), this.now);

        VesselSet taken = catalog.vessels(Availability.TAKEN);
        IntStream.Builder ending = IntStream.builder();
        for (Hold lease : leases) {
            int slot = catalog.slotOf(lease.vessel()).orElse(-1);
            if (slot >= 0 && taken.has(slot)) {
                // The timeline counts in milliseconds, so a lease that ends within this one would hold nothing.
                boolean overdue = lease.clearAt().toEpochMilli() <= this.now;
                hold(slot, lease, now, overdue ? now.plus(SHORTLY) : lease.clearAt());
                ending.add(slot);
            }
        }
        promises.forEach(this::promise);
        foreseeable = catalog.vessels(Availability.FREE).or(catalog.setOf(ending.build()));
    }

    private void promise(Hold promise) {
        int slot = catalog.slotOf(promise.vessel()).orElse(-1);
        if (slot >= 0 && promise.clearAt().toEpochMilli() > now) {
            hold(slot, promise, promise.from(), promise.clearAt());
        }
    }

    private void hold(int slot, Hold hold, Instant from, Instant until) {
        timeline.hold(slot, from.toEpochMilli(), until.toEpochMilli());
        byEnd.put(new Ending(slot, until.toEpochMilli()), hold);
    }

    /** A copy of the catalog in which a vessel is free only if it is available for the whole range. */
    public Catalog during(Instant from, Instant until) {
        long start = Math.max(now, from.toEpochMilli());
        long length = Math.max(1, until.toEpochMilli() - start);
        var changes = new HashMap<VesselHandle, Availability>();
        VesselSet free = catalog.vessels(Availability.FREE);
        for (int slot = foreseeable.next(0); slot >= 0; slot = foreseeable.next(slot + 1)) {
            boolean fits = timeline.firstFit(slot, start, length) == start;
            if (fits != free.has(slot)) {
                changes.put(handle(slot), fits ? Availability.FREE : Availability.TAKEN);
            }
        }
        return catalog.with(changes);
    }

    /**
     * Finds a slot, and reserves its vessels and credits against later requests. Throws as {@link RequestEvaluator#demands}
     * does.
     */
    public Forecast add(ScheduleRequest ask, Budget budget) {
        Forecast forecast = forecast(ask, budget);
        if (forecast instanceof Forecast.Slot slot) {
            keep(slot);
            ask.credits()
                    .use(
                            slot.start(),
                            slot.start().plus(ask.length()),
                            ask.request().vesselCount());
        }
        return forecast;
    }

    /** Reserves the vessels of the slot that was last forecast. */
    public void keep(Forecast.Slot slot) {
        slot.holds().forEach(this::promise);
    }

    /** Finds the earliest slot without reserving it. */
    public Forecast forecast(ScheduleRequest ask, Budget budget) {
        RequestSpec request = ask.request();
        var solver = new Solver(request.shareNodes(), random);
        long millis = Math.max(1, ask.length().plus(ask.margin()).toMillis());
        var search =
                new SlotSearch(evaluator.demands(request, foreseeable, List.of()), timeline, millis, solver, budget);
        SlotSearch.Found found = null;
        // Moves the start later for credits, then for vessels, until one time suits both.
        for (long from = Math.max(now, ask.notBefore().toEpochMilli()); ; from = found.start()) {
            Optional<Instant> affordable =
                    ask.credits().firstFit(Instant.ofEpochMilli(from), ask.length(), request.vesselCount());
            if (affordable.isEmpty()) {
                return Forecast.None.CREDITS;
            } else if (found != null && affordable.get().toEpochMilli() == from) {
                return slot(found, millis);
            }
            found = search.from(affordable.get().toEpochMilli());
            if (!found.answer().isYes()) {
                return found.answer().isNo() ? whyNot(request, solver, budget) : Forecast.None.UNDECIDED;
            }
        }
    }

    private Forecast.Slot slot(SlotSearch.Found found, long millis) {
        var behind = new ArrayList<Hold>();
        for (List<Integer> group : found.answer().slots()) {
            for (int slot : group) {
                Hold last = byEnd.get(new Ending(slot, found.start()));
                if (last != null) {
                    behind.add(last);
                }
            }
        }
        return new Forecast.Slot(
                Instant.ofEpochMilli(found.start()),
                Instant.ofEpochMilli(found.start() + millis),
                found.start() == now,
                found.answer().slots().stream()
                        .map(group -> group.stream().map(this::handle).toList())
                        .toList(),
                behind);
    }

    private Forecast.None whyNot(RequestSpec request, Solver solver, Budget budget) {
        Answer withAll = solver.solve(evaluator.demands(request, catalog.vessels(), List.of()), budget);
        if (!withAll.isYes()) {
            return withAll.isNo() ? Forecast.None.IMPOSSIBLE : Forecast.None.UNDECIDED;
        }
        VesselSet online = catalog.vessels().minus(catalog.vessels(Availability.OFFLINE));
        return solver.solve(evaluator.demands(request, online, List.of()), budget)
                        .isNo()
                ? Forecast.None.OFFLINE
                : Forecast.None.TAKEN;
    }

    private VesselHandle handle(int slot) {
        Vessel vessel = catalog.vessel(slot);
        return new VesselHandle(vessel.node().id(), vessel.name());
    }

    public boolean isFreeNow(VesselHandle vessel) {
        return catalog.slotOf(vessel).stream().anyMatch(catalog.vessels(Availability.FREE)::has);
    }

    /** The request as a sentence. */
    public String print(RequestSpec request) {
        return evaluator.sentences().print(request, catalog.noun());
    }

    /** What a request waits for, as a sentence: "Waiting for 2 machines with gpu A100, held by ci until 14:30." */
    public String describe(RequestSpec request, Forecast forecast) {
        String noun = catalog.noun();
        if (forecast instanceof Forecast.Slot slot) {
            return slot.behind().isEmpty()
                    ? NO_CREDITS
                    : "Waiting for " + lateGroups(request, slot) + ", " + holders(slot)
                            + until(slot, request.timeZone()) + ".";
        }
        return switch ((Forecast.None) forecast) {
            case TAKEN -> "Waiting for " + noun + "s that are taken, for a time that is not known.";
            case OFFLINE -> "Waiting for " + noun + "s that are drained or offline.";
            case IMPOSSIBLE -> "Waiting for " + noun + "s to appear.";
            case CREDITS -> NO_CREDITS;
            case UNDECIDED -> "Waiting for " + noun + "s.";
        };
    }

    private String lateGroups(RequestSpec request, Forecast.Slot slot) {
        var late = new ArrayList<String>();
        for (int g = 0; g < request.groups().size(); g++) {
            List<VesselHandle> own = slot.vessels().get(g);
            if (slot.behind().stream().anyMatch(hold -> own.contains(hold.vessel()))) {
                late.add(evaluator
                        .sentences()
                        .vessels(
                                own.size(),
                                catalog.noun(),
                                request.groups().get(g).rules()));
            }
        }
        return String.join(" and ", late);
    }

    private static String holders(Forecast.Slot slot) {
        return String.join(
                " or ",
                slot.behind().stream()
                        .map(Hold::why)
                        .distinct()
                        .sorted()
                        .limit(3)
                        .toList());
    }

    private String until(Forecast.Slot slot, @Nullable String zone) {
        Instant end = slot.behind().stream()
                .map(Hold::until)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return end.toEpochMilli() > now ? " until " + TimeFormats.briefly(end, zone, Instant.ofEpochMilli(now)) : "";
    }
}
