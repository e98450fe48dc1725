package org.selexor.acquisition.booking;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.search.Budget;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/** Decides when bookings start and where they move, with no I/O. */
public final class BookingPlanner {
    /** What becomes of a booking. */
    public record Step(Kind kind, Booking booking) {
        public enum Kind {
            /** The booking's vessels or its trouble have changed. */
            CHANGE,
            START,
            /** Its time is over, and it never started. */
            LAPSE
        }
    }

    /**
     * How far a lease can be extended.
     *
     * @param moved the bookings that move to other vessels to make room
     * @param obstacle the booking that cannot move, if {@code until} is earlier than was wanted
     */
    public record ExtensionPlan(
            Instant until, List<Booking> moved, @Nullable Booking obstacle) {}

    public static final String NO_OTHERS =
            " No other machines meet the rules for that time. The booking can start only once that changes.";

    private static final Explanation NO_CREDITS = Explanation.of(
            Explanation.Reason.VESSEL_LOST,
            "Your account has been disabled, or now has fewer credits than the booking needs.");

    private final Rules rules;
    private final RuleCalls calls;
    private final Timetable timetable;
    private final Planner planner;
    private final Map<VesselHandle, Hold> leases;

    public BookingPlanner(Rules rules, RuleCalls calls, Timetable timetable) {
        this.rules = rules;
        this.calls = calls;
        this.timetable = timetable;
        planner = new Planner(rules, timetable.catalog(), calls);
        leases = timetable.leases().stream().collect(toMap(Hold::vessel, lease -> lease, (first, longer) -> longer));
    }

    /** The bookings for which {@link #review} may have a step, earliest first. Runs no rule. */
    public List<Booking> unsettled() {
        return timetable.bookings().stream()
                .filter(booking -> isDue(booking)
                        || booking.trouble() != null
                        || !faults(booking).isEmpty()
                        || hasChanged(booking)
                        || !isAffordable(booking))
                .sorted(Comparator.comparing(Booking::start))
                .toList();
    }

    public Optional<Step> review(Booking booking, Budget budget) {
        if (!booking.end().isAfter(timetable.now())) {
            return Optional.of(new Step(Step.Kind.LAPSE, booking));
        } else if (!isAffordable(booking)) {
            return step(booking, booking.inTrouble(NO_CREDITS));
        }
        Plan plan =
                faults(booking).isEmpty() && !hasChanged(booking) ? null : place(booking, booking.asBooked(), budget);
        if (plan == null || plan.outcome() == Outcome.FOUND) {
            return step(booking, booking.on(plan == null ? booking.groups() : plan.groups(), booking.shortfall()));
        } else if (isDue(booking) && booking.request().mode() == RequestSpec.Mode.PARTIAL) {
            Plan part = place(booking, booking.asBooked().withMode(RequestSpec.Mode.PARTIAL), budget);
            if (!Group.vesselsOf(part.groups()).isEmpty()) {
                return step(booking, booking.on(part.groups(), part.explanation()));
            }
        }
        return step(booking, troubled(booking, "One of its machines has changed, which breaks a rule."));
    }

    /** Reviews a booking whose rules cannot be run. That alone does not count against its vessels. */
    public Optional<Step> reviewWithoutRules(Booking booking) {
        return step(
                booking,
                faults(booking).isEmpty() ? booking.on(booking.groups(), booking.shortfall()) : troubled(booking, ""));
    }

    private Booking troubled(Booking booking, String otherwise) {
        List<String> faults = faults(booking);
        return booking.inTrouble(Explanation.of(
                Explanation.Reason.VESSEL_LOST, (faults.isEmpty() ? otherwise : String.join(" ", faults)) + NO_OTHERS));
    }

    private Optional<Step> step(Booking before, Booking after) {
        if (isDue(after) && after.trouble() == null) {
            return Optional.of(new Step(Step.Kind.START, after));
        }
        return after.equals(before) ? Optional.empty() : Optional.of(new Step(Step.Kind.CHANGE, after));
    }

    private boolean isAffordable(Booking booking) {
        return Group.vesselsOf(booking.groups()).size()
                <= timetable.credits().getOrDefault(booking.job().user(), Integer.MAX_VALUE);
    }

    private boolean isDue(Booking booking) {
        return !booking.start().isAfter(timetable.now());
    }

    private boolean hasChanged(Booking booking) {
        return Group.vesselsOf(booking.groups()).stream()
                .anyMatch(vessel -> !planner.describe(vessel.handle()).equals(Optional.of(vessel)));
    }

    /** One sentence for each booked vessel that the booking cannot count on. */
    private List<String> faults(Booking booking) {
        Catalog catalog = timetable.catalog();
        var faults = new ArrayList<String>();
        for (VesselDetails vessel : Group.vesselsOf(booking.groups())) {
            int slot = catalog.slotOf(vessel.handle()).orElse(-1);
            Hold lease = leases.get(vessel.handle());
            if (slot < 0) {
                faults.add(vessel.label() + " has left the inventory.");
            } else if (catalog.vessels(Availability.OFFLINE).has(slot)) {
                faults.add(vessel.label() + " is drained or offline.");
            } else if (lease == null && catalog.vessels(Availability.TAKEN).has(slot)) {
                faults.add(vessel.label() + " is marked as in use.");
            } else if (lease != null && isDue(booking)) {
                faults.add(vessel.label() + " is still " + lease.why() + ".");
            }
        }
        return faults;
    }

    /** Replans a booking, keeping as many of its vessels as possible. Takes from the queue's slots only if it must. */
    private Plan place(Booking booking, RequestSpec request, Budget budget) {
        Plan polite = place(booking, request, timetable.slots(), budget.share(0.5));
        return polite.outcome() == Outcome.FOUND || timetable.slots().isEmpty()
                ? polite
                : place(booking, request, List.of(), budget);
    }

    private Plan place(Booking booking, RequestSpec request, List<Hold> slots, Budget budget) {
        List<Hold> others = Stream.concat(
                        slots.stream(),
                        timetable.bookings().stream()
                                .filter(other -> !other.job().equals(booking.job()))
                                .flatMap(other -> other.holds().stream()))
                .toList();
        Catalog free = new Schedule(
                        rules,
                        timetable.catalog(),
                        calls,
                        new SplittableRandom(1),
                        timetable.now(),
                        timetable.leases(),
                        others)
                .during(booking.start(), booking.end().plus(booking.margin()));
        return new Planner(rules, free, calls)
                .planNear(
                        request,
                        booking.groups().stream()
                                .map(group -> Group.handlesOf(List.of(group)))
                                .toList(),
                        new SplittableRandom(1),
                        budget);
    }

    /** Moves the bookings that are in the way of longer leases, one at a time and the earliest first. */
    public ExtensionPlan extend(Set<VesselHandle> held, Instant until, Duration margin, Budget budget) {
        Timetable longer = timetable.withLeases(held.stream()
                .map(vessel -> new Hold(vessel, timetable.now(), until, margin, "held"))
                .toList());
        var moved = new ArrayList<Booking>();
        for (Booking booking : inTheWay(held, until.plus(margin))) {
            Plan plan = new BookingPlanner(rules, calls, longer).place(booking, booking.asBooked(), budget.share(0.5));
            if (plan.outcome() != Outcome.FOUND) {
                moved.removeIf(other -> !other.start().isBefore(booking.start()));
                return new ExtensionPlan(booking.start().minus(margin), moved, booking);
            }
            moved.add(booking.on(plan.groups(), booking.shortfall()));
            longer = longer.with(moved.get(moved.size() - 1));
        }
        return new ExtensionPlan(until, moved, null);
    }

    /** Like {@link #extend}, but moves no booking. */
    public ExtensionPlan extendWithoutRules(Set<VesselHandle> held, Instant until, Duration margin) {
        return inTheWay(held, until.plus(margin)).stream()
                .findFirst()
                .map(booking -> new ExtensionPlan(booking.start().minus(margin), List.of(), booking))
                .orElse(new ExtensionPlan(until, List.of(), null));
    }

    private List<Booking> inTheWay(Set<VesselHandle> held, Instant clearAt) {
        return timetable.bookings().stream()
                .filter(booking -> booking.start().isBefore(clearAt)
                        && Group.handlesOf(booking.groups()).stream().anyMatch(held::contains))
                .sorted(Comparator.comparing(Booking::start))
                .toList();
    }
}
