package org.selexor.engine.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.Inquiry;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Solver;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/**
 * Gives requests their slots one after another, each the earliest that the holds and the slots before it leave. With
 * the oldest first, a younger request goes ahead only where it delays no older one. That is conservative backfilling.
 */
public final class Schedule {
    /** A vessel that is still taken when its hold is over, or has been given up and is being cleaned, is expected so soon. */
    private static final Duration SHORTLY = Duration.ofSeconds(1);

    /** Why a vessel is held that has been given to an earlier request. */
    public static final String PROMISED = "promised to an earlier request";

    private record Ending(int slot, long time) {}

    private final Catalog catalog;
    private final Inquiry inquiry;
    private final RandomGenerator random;
    private final long now;
    private final Timeline timeline;
    private final Map<Ending, Hold> byEnd = new HashMap<>();

    /** The vessels that are free, or known to come free. */
    private final VesselSet foreseeable;

    /**
     * The catalog says what is taken now, and the holds until when.
     *
     * @param leases those of vessels that the catalog has as free are over, and are left out
     * @param promises hold whatever the catalog says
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
        this.inquiry = new Inquiry(rules, catalog, calls);
        this.random = random;
        this.now = now.toEpochMilli();
        timeline = new Timeline(catalog.slots(), this.now);

        VesselSet taken = catalog.vessels(Availability.TAKEN);
        IntStream.Builder ending = IntStream.builder();
        Instant soonest = now.plus(SHORTLY);
        for (Hold lease : leases) {
            int slot = catalog.slotOf(lease.vessel()).orElse(-1);
            if (slot >= 0 && taken.has(slot)) {
                hold(
                        slot,
                        new Hold(
                                lease.vessel(),
                                now,
                                lease.until().isAfter(now) ? lease.until() : soonest,
                                lease.why()));
                ending.add(slot);
            }
        }
        for (Hold promise : promises) {
            int slot = catalog.slotOf(promise.vessel()).orElse(-1);
            if (slot >= 0 && promise.until().isAfter(now)) {
                hold(slot, promise);
            }
        }
        foreseeable = catalog.vessels(Availability.FREE).or(catalog.setOf(ending.build()));
    }

    private void hold(int slot, Hold hold) {
        timeline.hold(slot, hold.from().toEpochMilli(), hold.until().toEpochMilli());
        byEnd.put(new Ending(slot, hold.until().toEpochMilli()), hold);
    }

    /** Finds the request's slot and keeps it from all later ones. Throws as {@link Inquiry#demands} does. */
    public Forecast add(RequestSpec request, Duration length, Budget budget) {
        Forecast forecast = forecast(request, length, budget);
        if (forecast instanceof Forecast.Slot slot) {
            keep(slot);
        }
        return forecast;
    }

    /** Keeps the slot that was last forecast. */
    public void keep(Forecast.Slot slot) {
        slot.holds().forEach(hold -> hold(catalog.slotOf(hold.vessel()).orElseThrow(), hold));
    }

    /** Finds the slot, and keeps nothing. */
    public Forecast forecast(RequestSpec request, Duration length, Budget budget) {
        var solver = new Solver(request.shareNodes(), random);
        long millis = Math.max(1, length.toMillis());
        SlotSearch.Found found = new SlotSearch(
                        inquiry.demands(request, foreseeable, List.of()), timeline, millis, solver, budget)
                .from(now);
        if (!found.answer().isYes()) {
            return found.answer().isNo() ? whyNot(request, solver, budget) : Forecast.None.UNDECIDED;
        }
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
                found.answer().slots().stream()
                        .map(group -> group.stream().map(this::handle).toList())
                        .toList(),
                behind);
    }

    private Forecast.None whyNot(RequestSpec request, Solver solver, Budget budget) {
        Answer withAll = solver.solve(inquiry.demands(request, catalog.vessels(), List.of()), budget);
        if (!withAll.isYes()) {
            return withAll.isNo() ? Forecast.None.IMPOSSIBLE : Forecast.None.UNDECIDED;
        }
        VesselSet online = catalog.vessels().minus(catalog.vessels(Availability.OFFLINE));
        return solver.solve(inquiry.demands(request, online, List.of()), budget).isNo()
                ? Forecast.None.OFFLINE
                : Forecast.None.TAKEN;
    }

    private VesselHandle handle(int slot) {
        Vessel vessel = catalog.vessel(slot);
        return new VesselHandle(vessel.node().id(), vessel.name());
    }

    /** What a request waits for, as a sentence: "Waiting for 2 machines with gpu A100, held by ci." */
    public String describe(RequestSpec request, Forecast forecast) {
        String noun = catalog.noun();
        if (forecast instanceof Forecast.Slot slot) {
            return "Waiting for " + lateGroups(request, slot) + ", " + holders(slot) + ".";
        }
        return switch ((Forecast.None) forecast) {
            case TAKEN -> "Waiting for " + noun + "s that are taken, for a time that is not known.";
            case OFFLINE -> "Waiting for " + noun + "s that are drained or offline.";
            case IMPOSSIBLE -> "Waiting for " + noun + "s to appear.";
            case UNDECIDED -> "Waiting for " + noun + "s. The search for a time is undecided.";
        };
    }

    private String lateGroups(RequestSpec request, Forecast.Slot slot) {
        var late = new ArrayList<String>();
        for (int g = 0; g < request.groups().size(); g++) {
            List<VesselHandle> own = slot.vessels().get(g);
            if (slot.behind().stream().anyMatch(hold -> own.contains(hold.vessel()))) {
                late.add(inquiry.sentences()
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
}
