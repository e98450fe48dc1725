package org.selexor.acquisition.booking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.search.Budget;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.JobId;

/** Seeded pools of six machines in three racks, against trying every pair. Each booking is for two in different racks. */
class BookingPlannerTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final Duration MARGIN = Duration.ofHours(1);
    private static final Rules RULES = Rules.builtIn();
    private static final List<VesselHandle> VESSELS =
            IntStream.range(0, 6).mapToObj(n -> new VesselHandle("m" + n, "v1")).toList();

    private static Instant at(int hour) {
        return NOW.plus(Duration.ofHours(hour));
    }

    private static Budget budget() {
        return new Budget(Duration.ofHours(1), () -> 0);
    }

    private static int rack(VesselHandle vessel) {
        return VESSELS.indexOf(vessel) % 3;
    }

    private static Catalog catalog(Function<VesselHandle, Availability> availability) {
        return Catalog.ofFile(VESSELS.stream()
                .map(vessel -> new NodeEntry(
                        List.of(new Vessel(
                                new Node(
                                        vessel.node(),
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        NodeType.UNKNOWN,
                                        null,
                                        null,
                                        Map.of("rack", "r" + rack(vessel)),
                                        vessel.node(),
                                        Map.of()),
                                vessel.node(),
                                "v1",
                                null)),
                        List.of(availability.apply(vessel))))
                .toList());
    }

    private static BookingPlanner planner(Timetable timetable) {
        return new BookingPlanner(RULES, new RuleCalls(), timetable);
    }

    private static Booking booking(String id, int start, int hours, List<VesselHandle> vessels) {
        var group = new GroupSpec(
                "0", 2, List.of(new RuleSpec("max_per", Map.of("attribute", "rack", "limit", "1"), false)), false);
        var request = new RequestSpec(List.of(group), RequestSpec.Mode.ALL_OR_NOTHING, false, null)
                .withKeepFor(Duration.ofHours(hours))
                .withStartAt(at(start));
        var describer = new Planner(RULES, catalog(any -> Availability.FREE), new RuleCalls());
        return new Booking(
                new JobId("ana", id, 1),
                request,
                MARGIN,
                List.of(new Group(
                        "0",
                        2,
                        vessels.stream()
                                .map(vessel -> describer.describe(vessel).orElseThrow())
                                .toList())),
                null,
                null);
    }

    /** The pairs that would do for the booking. */
    private static List<Set<VesselHandle>> places(Booking booking, Timetable timetable, Set<VesselHandle> offline) {
        List<Hold> others = Stream.concat(
                        timetable.leases().stream(),
                        timetable.bookings().stream()
                                .filter(other -> !other.job().equals(booking.job()))
                                .flatMap(other -> other.holds().stream()))
                .toList();
        List<VesselHandle> free = VESSELS.stream()
                .filter(vessel -> !offline.contains(vessel)
                        && others.stream()
                                .noneMatch(hold -> hold.vessel().equals(vessel)
                                        && hold.from().isBefore(booking.end().plus(MARGIN))
                                        && hold.clearAt().isAfter(booking.start())))
                .toList();
        return free.stream()
                .flatMap(one ->
                        free.stream().filter(other -> rack(one) < rack(other)).map(other -> Set.of(one, other)))
                .toList();
    }

    private static Set<VesselHandle> vesselsOf(Booking booking) {
        return Set.copyOf(Group.handlesOf(booking.groups()));
    }

    /** The first two machines are held until the first hour, and then cleaned. */
    private static Timetable timetable(SplittableRandom random, Set<VesselHandle> offline) {
        List<Hold> leases = VESSELS.subList(0, 2).stream()
                .map(vessel -> new Hold(vessel, NOW, at(1), MARGIN, "held by bob"))
                .toList();
        Catalog catalog = catalog(vessel -> offline.contains(vessel)
                ? Availability.OFFLINE
                : VESSELS.indexOf(vessel) < 2 ? Availability.TAKEN : Availability.FREE);
        var bookings = new ArrayList<Booking>();
        var timetable = new Timetable(NOW, catalog, leases, List.of(), bookings, Map.of());
        for (int n = 0; n < 6; n++) {
            int start = random.nextInt(1, 10);
            int hours = random.nextInt(1, 4);
            List<Set<VesselHandle>> places = places(booking("new", start, hours, List.of()), timetable, Set.of());
            if (!places.isEmpty()) {
                bookings.add(booking(
                        "b" + n,
                        start,
                        hours,
                        VESSELS.stream()
                                .filter(places.get(random.nextInt(places.size()))::contains)
                                .toList()));
            }
        }
        return timetable;
    }

    @Test
    void aBookingOnAFailedMachineMovesWheneverItCanAndKeepsItsOtherMachineIfItCan() {
        int moved = 0;
        int stuck = 0;
        for (int seed = 0; seed < 500; seed++) {
            var random = new SplittableRandom(seed);
            Set<VesselHandle> offline = Set.of(VESSELS.get(random.nextInt(6)));
            Timetable timetable = timetable(random, offline);
            List<Booking> unsettled = planner(timetable).unsettled();
            assertThat(unsettled)
                    .containsExactlyInAnyOrderElementsOf(timetable.bookings().stream()
                            .filter(booking -> vesselsOf(booking).containsAll(offline))
                            .toList());

            for (Booking booking : unsettled) {
                List<Set<VesselHandle>> places = places(booking, timetable, offline);
                List<Set<VesselHandle>> near = places.stream()
                        .filter(place -> !Collections.disjoint(place, vesselsOf(booking)))
                        .toList();
                Booking after = planner(timetable)
                        .review(booking, budget())
                        .orElseThrow()
                        .booking();
                timetable = timetable.with(after);
                if (places.isEmpty()) {
                    assertThat(after.trouble().message()).as("seed %d", seed).contains("is drained or offline");
                    assertThat(after.groups()).isEqualTo(booking.groups());
                    assertThat(planner(timetable).review(after, budget()))
                            .as("it is told once")
                            .isEmpty();
                    stuck++;
                } else {
                    assertThat(vesselsOf(after)).as("seed %d", seed).isIn(near.isEmpty() ? places : near);
                    assertThat(after.trouble()).isNull();
                    moved++;
                }
            }
        }
        assertThat(List.of(moved, stuck)).allMatch(count -> count > 50);
    }

    private static Timetable extended(
            Timetable timetable, Set<VesselHandle> held, BookingPlanner.ExtensionPlan reach, Instant until) {
        Timetable after = timetable.withLeases(held.stream()
                .map(vessel -> new Hold(vessel, NOW, until, MARGIN, "held"))
                .toList());
        for (Booking booking : reach.moved()) {
            after = after.with(booking);
        }
        return after;
    }

    @Test
    void anExtensionOverlapsNoBookingAndTheLengthThatItOffersCanBeHad() {
        int madeWay = 0;
        int stopped = 0;
        Set<VesselHandle> held = Set.copyOf(VESSELS.subList(0, 2));
        for (int seed = 0; seed < 500; seed++) {
            var random = new SplittableRandom(seed);
            Timetable timetable = timetable(random, Set.of());
            Instant wanted = at(random.nextInt(2, 10));

            BookingPlanner.ExtensionPlan reach = planner(timetable).extend(held, wanted, MARGIN, budget());

            Timetable after = extended(timetable, held, reach, reach.until());
            for (Booking booking : after.bookings()) {
                assertThat(vesselsOf(booking)).as("seed %d", seed).isIn(places(booking, after, Set.of()));
            }
            if (reach.obstacle() == null) {
                assertThat(reach.until()).isEqualTo(wanted);
                madeWay += reach.moved().isEmpty() ? 0 : 1;
            } else {
                assertThat(reach.until())
                        .isBefore(wanted)
                        .isEqualTo(reach.obstacle().start().minus(MARGIN));
                // Bookings that start together move together, or not at all.
                boolean alone = timetable.bookings().stream()
                                .filter(other ->
                                        other.start().equals(reach.obstacle().start()))
                                .count()
                        == 1;
                assertThat(!alone
                                || places(reach.obstacle(), extended(timetable, held, reach, wanted), Set.of())
                                        .isEmpty())
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(planner(timetable)
                                .extend(held, reach.until(), MARGIN, budget())
                                .obstacle())
                        .as("seed %d", seed)
                        .isNull();
                stopped++;
            }
        }
        assertThat(List.of(madeWay, stopped)).allMatch(count -> count > 50);
    }

    @Test
    void atItsTimeItStartsOnceItsMachinesAreCleanAndAfterItsEndItLapses() {
        Booking booking = booking("b", 0, 1, VESSELS.subList(0, 2));
        Catalog others = catalog(vessel -> VESSELS.indexOf(vessel) < 2 ? Availability.FREE : Availability.OFFLINE);
        var dirty = new Timetable(
                NOW,
                others.with(Map.of(VESSELS.get(0), Availability.TAKEN)),
                List.of(new Hold(VESSELS.get(0), at(-2), at(-1), MARGIN, "being cleaned")),
                List.of(),
                List.of(booking),
                Map.of());

        Booking late = planner(dirty).review(booking, budget()).orElseThrow().booking();

        assertThat(late.trouble().message()).startsWith("m0 is still being cleaned.");
        assertThat(planner(new Timetable(NOW, others, List.of(), List.of(), List.of(late), Map.of()))
                        .review(late, budget()))
                .contains(new BookingPlanner.Step(BookingPlanner.Step.Kind.START, booking));
        assertThat(planner(new Timetable(at(1), others, List.of(), List.of(), List.of(late), Map.of()))
                        .review(late, budget()))
                .contains(new BookingPlanner.Step(BookingPlanner.Step.Kind.LAPSE, late));
    }

    @Test
    void itDoesNotStartForAnOwnerWhoHasLostTheCredits() {
        Booking booking = booking("b", 0, 1, VESSELS.subList(0, 2));
        var timetable = new Timetable(
                NOW, catalog(any -> Availability.FREE), List.of(), List.of(), List.of(booking), Map.of("ana", 1));

        BookingPlanner.Step step = planner(timetable).review(booking, budget()).orElseThrow();

        assertThat(step.kind()).isEqualTo(BookingPlanner.Step.Kind.CHANGE);
        assertThat(step.booking().trouble().message()).contains("fewer credits");
    }
}
