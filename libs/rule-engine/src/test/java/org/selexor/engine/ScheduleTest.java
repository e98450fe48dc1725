package org.selexor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.engine.Asking.group;
import static org.selexor.engine.Asking.request;
import static org.selexor.engine.Asking.rule;
import static org.selexor.engine.Asking.steps;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Credits;
import org.selexor.engine.schedule.Forecast;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

class ScheduleTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private final Rules rules = RandomCases.rules();

    private static Instant at(long minute) {
        return NOW.plus(Duration.ofMinutes(minute));
    }

    private Schedule schedule(List<Machine> fleet, Instant now, List<Hold> leases, List<Hold> promises) {
        return new Schedule(
                rules, Machine.catalog(fleet), new RuleCalls(), new SplittableRandom(1), now, leases, promises);
    }

    private static List<VesselHandle> handles(List<Machine> fleet, Availability availability) {
        return fleet.stream()
                .flatMap(machine -> machine.slots().stream()
                        .filter(slot -> slot.availability() == availability)
                        .map(slot -> new VesselHandle(machine.id(), slot.name())))
                .toList();
    }

    /** The fleet with those vessels free, and all others taken. */
    private static List<Machine> freeing(List<Machine> fleet, Predicate<VesselHandle> free) {
        return fleet.stream()
                .map(machine -> machine.with(machine.slots().stream()
                        .map(slot -> new Machine.Slot(
                                slot.name(),
                                slot.ports(),
                                free.test(new VesselHandle(machine.id(), slot.name()))
                                        ? Availability.FREE
                                        : Availability.TAKEN))
                        .toArray(Machine.Slot[]::new)))
                .toList();
    }

    private static boolean canBeMet(List<Machine> fleet, RequestSpec request, Availability... usable) {
        return BruteForce.most(fleet, request, Set.of(usable), any -> true) == request.vesselCount();
    }

    private static boolean isClear(VesselHandle vessel, Instant start, Duration length, List<Hold> holds) {
        return holds.stream()
                .noneMatch(hold -> hold.vessel().equals(vessel)
                        && hold.from().isBefore(start.plus(length))
                        && hold.clearAt().isAfter(start));
    }

    private static Stream<Instant> possibleStarts(List<Hold> holds) {
        return Stream.concat(Stream.of(NOW), holds.stream().map(Hold::clearAt))
                .distinct()
                .sorted();
    }

    /** Since a slot overlaps no earlier one and those never move, no older forecast is delayed. */
    @Test
    @Tag("slow")
    void eachSlotObeysItsRulesOverlapsNothingAndIsTheEarliestThatTheOlderOnesLeave() {
        var seen = new HashMap<String, Integer>();
        for (int seed = 0; seed < 1500; seed++) {
            var cases = new RandomCases(seed);
            var random = new Random(new SplittableRandom(~seed).nextLong());
            List<Machine> fleet = cases.fleet(4 + seed % 4);
            List<Hold> leases = handles(fleet, Availability.TAKEN).stream()
                    .filter(any -> random.nextInt(4) > 0)
                    .map(vessel -> new Hold(
                            vessel, NOW, at(1 + random.nextInt(6)), Duration.ofMinutes(random.nextInt(2)), "held"))
                    .toList();
            var usable = new ArrayList<>(handles(fleet, Availability.FREE));
            leases.forEach(lease -> usable.add(lease.vessel()));
            List<Hold> booked = usable.stream()
                    .filter(any -> random.nextInt(3) == 0)
                    .map(vessel -> {
                        int from = random.nextInt(10);
                        return new Hold(vessel, at(from), at(from + 1 + random.nextInt(4)), "booked");
                    })
                    .toList();
            Schedule schedule = schedule(fleet, NOW, leases, booked);
            var holds = new ArrayList<>(leases);
            holds.addAll(booked);
            Instant latest = NOW;
            int limit = seed % 2 == 0 ? 100 : 2 + seed % 4 / 2;
            var credits = new Credits(limit);
            int[] spent = new int[200];

            for (int place = 0; place < 6; place++) {
                RequestSpec request = (place % 2 == 0 ? request(1 + random.nextInt(3)) : cases.request(3))
                        .withMode(RequestSpec.Mode.ALL_OR_NOTHING);
                Duration length = Duration.ofMinutes(1 + random.nextInt(4));
                String what = "seed " + seed + ", place " + place + ": " + request;
                Duration margin = Duration.ofMinutes(random.nextInt(2));
                Duration whole = length.plus(margin);
                Instant notBefore = at(random.nextInt(4) == 0 ? random.nextInt(8) : 0);
                int count = request.vesselCount();
                Optional<Instant> earliest = IntStream.range(0, 60)
                        .filter(minute -> IntStream.range(minute, minute + length.toMinutesPart())
                                .allMatch(m -> spent[m] + count <= limit))
                        .mapToObj(ScheduleTest::at)
                        .filter(start -> !start.isBefore(notBefore))
                        .filter(start -> start.equals(notBefore)
                                || limit < 100
                                || possibleStarts(holds).anyMatch(start::equals))
                        .filter(start -> canBeMet(
                                freeing(
                                        fleet,
                                        vessel -> usable.contains(vessel) && isClear(vessel, start, whole, holds)),
                                request,
                                Availability.FREE))
                        .findFirst();

                Forecast forecast = schedule.add(
                        new ScheduleRequest(request, length, margin, notBefore, credits), steps(100_000_000));

                if (earliest.isEmpty()) {
                    assertThat(forecast)
                            .as(what)
                            .isEqualTo(count > limit ? Forecast.None.CREDITS : whyNot(fleet, request));
                    seen.merge(forecast.toString(), 1, Integer::sum);
                    continue;
                }
                assertThat(forecast).as(what).isInstanceOf(Forecast.Slot.class);
                var slot = (Forecast.Slot) forecast;
                assertThat(slot.start()).as(what).isEqualTo(earliest.get());
                assertThat(slot.isNow()).as(what).isEqualTo(slot.start().equals(NOW));
                assertThat(slot.holds())
                        .as(what)
                        .hasSize(request.vesselCount())
                        .allMatch(hold ->
                                usable.contains(hold.vessel()) && isClear(hold.vessel(), slot.start(), whole, holds));
                List<List<Checker.Pick>> picks = slot.vessels().stream()
                        .map(group -> group.stream()
                                .map(vessel -> Checker.pick(fleet, vessel.node(), vessel.name()))
                                .toList())
                        .toList();
                assertThat(Checker.holds(request, picks)).as(what).isTrue();
                holds.addAll(slot.holds());
                int first = (int) Duration.between(NOW, slot.start()).toMinutes();
                IntStream.range(first, first + length.toMinutesPart()).forEach(minute -> spent[minute] += count);
                seen.merge(slot.start().isBefore(latest) ? "ahead" : slot.isNow() ? "now" : "later", 1, Integer::sum);
                latest = slot.start().isAfter(latest) ? slot.start() : latest;
            }
        }
        assertThat(seen).containsOnlyKeys("now", "later", "ahead", "TAKEN", "OFFLINE", "IMPOSSIBLE", "CREDITS");
        assertThat(seen.values()).allMatch(count -> count >= 20);
    }

    private static Forecast.None whyNot(List<Machine> fleet, RequestSpec request) {
        if (canBeMet(fleet, request, Availability.FREE, Availability.TAKEN)) {
            return Forecast.None.TAKEN;
        }
        return canBeMet(fleet, request, Availability.values()) ? Forecast.None.OFFLINE : Forecast.None.IMPOSSIBLE;
    }

    /** Too many for brute force, and enough that the search must look past the first few that come free. */
    @Test
    @Tag("slow")
    void inALargerPoolTheEarliestTimeForOneRackIsFound() {
        for (int seed = 0; seed < 100; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            List<Machine> fleet = IntStream.range(0, 200)
                    .mapToObj(n -> Machine.in("n" + n, "US", "Seattle").with("rack", "r" + n / 4))
                    .toList();
            var holds = new ArrayList<Hold>();
            for (VesselHandle vessel : handles(fleet, Availability.FREE)) {
                int end = 1 + random.nextInt(500);
                holds.add(new Hold(vessel, NOW, at(end), "held"));
                holds.add(
                        new Hold(vessel, at(end + random.nextInt(200)), at(end + 200 + random.nextInt(100)), "booked"));
            }
            Duration length = Duration.ofMinutes(1 + random.nextInt(60));
            Instant earliest = possibleStarts(holds)
                    .filter(start -> IntStream.range(0, 50)
                            .anyMatch(rack -> IntStream.range(4 * rack, 4 * rack + 4)
                                    .allMatch(n -> isClear(
                                            holds.get(2 * n).vessel(),
                                            start,
                                            length,
                                            holds.subList(2 * n, 2 * n + 2)))))
                    .findFirst()
                    .orElseThrow();

            Forecast forecast = schedule(fleet, NOW, List.of(), holds)
                    .add(
                            new ScheduleRequest(
                                    request(4, rule("distinct", "attribute", "rack", "at_least", 1, "at_most", 1)),
                                    length),
                            steps(1_000_000_000));

            assertThat(((Forecast.Slot) forecast).start()).as("seed %d", seed).isEqualTo(earliest);
        }
    }

    private record Waiting(int count, int minutes, Instant promised) {}

    /** Small requests arrive faster than they can be served, and leases end at any time up to their ends. */
    @Test
    void theOldestRequestStartsByItsForecastHoweverManyFollowIt() {
        for (int seed = 0; seed < 30; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            List<Machine> fleet = IntStream.range(0, 5)
                    .mapToObj(n -> Machine.in("n" + n, "US", "Seattle"))
                    .toList();
            var queue = new ArrayList<Waiting>();
            var leases = new ArrayList<Hold>();
            int largeStarted = 0;
            for (int minute = 0; minute < 40 || !queue.isEmpty(); minute++) {
                assertThat(minute).as("seed %d: all start in the end", seed).isLessThan(40 * 3 * 5);
                Instant now = at(minute);
                leases.removeIf(lease -> !lease.until().isAfter(now) || random.nextInt(6) == 0);
                for (int n = 0; n < 3 && minute < 40; n++) {
                    queue.add(new Waiting(n == 0 && minute % 10 == 5 ? 5 : 1, 1 + random.nextInt(5), Instant.MAX));
                }
                Schedule schedule = schedule(
                        freeing(
                                fleet,
                                vessel -> leases.stream()
                                        .noneMatch(lease -> lease.vessel().equals(vessel))),
                        now,
                        leases,
                        List.of());
                var still = new ArrayList<Waiting>();
                for (Waiting waiting : queue) {
                    var slot = (Forecast.Slot) schedule.add(
                            new ScheduleRequest(request(waiting.count), Duration.ofMinutes(waiting.minutes)),
                            steps(100_000_000));
                    assertThat(slot.start()).as("seed %d", seed).isBeforeOrEqualTo(waiting.promised);
                    if (slot.isNow()) {
                        leases.addAll(slot.holds());
                        largeStarted += waiting.count == 5 ? 1 : 0;
                    } else {
                        still.add(new Waiting(
                                waiting.count, waiting.minutes, still.isEmpty() ? slot.start() : Instant.MAX));
                    }
                }
                queue = still;
            }
            assertThat(largeStarted).isEqualTo(4);
        }
    }

    @Test
    void itSaysWhichGroupWaitsAndForWhomAndALeaseThatIsOverdueIsNotYetFree() {
        List<Machine> fleet = freeing(
                List.of(Machine.in("a", "US", "Seattle").with("gpu", "A100"), Machine.in("b", "US", "Seattle")),
                vessel -> vessel.node().equals("b"));
        RequestSpec request = request(group("x", 1), group("y", 1, rule("attribute", "name", "gpu", "values", "A100")));
        Schedule schedule = schedule(
                fleet, NOW, List.of(new Hold(new VesselHandle("a", "v1"), at(-9), at(-1), "held by ci")), List.of());

        Forecast forecast = schedule.add(new ScheduleRequest(request, Duration.ofHours(1)), steps(100_000_000));

        assertThat(((Forecast.Slot) forecast).start()).isEqualTo(NOW.plusSeconds(1));
        assertThat(schedule.describe(request, forecast)).isEqualTo("Waiting for 1 vessel with gpu A100, held by ci.");
        assertThat(schedule.add(new ScheduleRequest(request, Duration.ofHours(1)), steps(0)))
                .isEqualTo(Forecast.None.UNDECIDED);
    }

    @Test
    void aLeaseThatEndsWithinThisMillisecondIsNotYetFree() {
        List<Machine> fleet = freeing(List.of(Machine.in("a", "US", "Seattle")), vessel -> false);
        var wipe = new Hold(new VesselHandle("a", "v1"), NOW, NOW.plusNanos(400_000), "being wiped");

        Forecast forecast = schedule(fleet, NOW, List.of(wipe), List.of())
                .add(new ScheduleRequest(request(1), Duration.ofHours(1)), steps(100_000_000));

        assertThat(((Forecast.Slot) forecast).isNow()).isFalse();
    }
}
