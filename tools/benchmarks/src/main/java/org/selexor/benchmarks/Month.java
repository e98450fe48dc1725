package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Forecast;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Budget;

/** Replays a generated month in simulated time, at 90% load, under three policies. */
final class Month {
    private static final int MACHINES = 120;
    private static final double LOAD = 0.9;
    private static final Instant END = Instant.EPOCH.plus(Duration.ofDays(30));

    private enum Policy {
        BACKFILLING("SeleXor"),
        STRICT("Strict first-come order"),
        /** Each is tried, oldest first, and holds nothing back. */
        WHOEVER_FITS("Release 0.1.0's policy");

        final String title;

        Policy(String title) {
            this.title = title;
        }
    }

    private record Arrival(Instant at, QueueMix.Ask ask) {}

    private record Running(Instant end, List<Hold> leases) {}

    /** {@code hoursWaited} is by the size of the request, and sorted. */
    private record Result(double utilisation, Map<Integer, List<Double>> hoursWaited) {
        double longestWait() {
            return hoursWaited.values().stream().flatMap(List::stream).reduce(0.0, Math::max);
        }
    }

    private final Report report;
    private final Rules rules = Rules.builtIn();
    private final Catalog lab;

    Month(Report report) {
        this.report = report;
        Catalog generated = LabFleet.generate(MACHINES);
        lab = generated.with(
                generated.vessels().stream().collect(toMap(QueueMix::handle, vessel -> Availability.FREE)));
    }

    void run() {
        List<Arrival> arrivals = arrivals();
        var results = new EnumMap<Policy, Result>(Policy.class);
        report.table(
                "Of " + arrivals.size() + " requests", "Utilisation, %", "Median and longest wait in hours, by size");
        for (Policy policy : Policy.values()) {
            Result result = replay(arrivals, policy);
            results.put(policy, result);
            var waits = new ArrayList<String>();
            result.hoursWaited.forEach(
                    (size, hours) -> waits.add(size + ": " + Report.figure(hours.get(hours.size() / 2)) + " and "
                            + Report.figure(hours.get(hours.size() - 1))));
            report.row(policy.title, result.utilisation, String.join("; ", waits));
        }
        Result own = requireNonNull(results.get(Policy.BACKFILLING));
        Result strict = requireNonNull(results.get(Policy.STRICT));
        double behind =
                results.values().stream().mapToDouble(Result::utilisation).max().orElseThrow() - own.utilisation;
        report.target("Utilisation within 5 points of the best", Report.figure(behind) + " points", behind <= 5);
        report.target(
                "A longest wait no worse than strict order's",
                Report.figure(own.longestWait()) + " h against " + Report.figure(strict.longestWait()),
                own.longestWait() <= strict.longestWait());
    }

    /** As much work as makes the load, at random times. */
    private List<Arrival> arrivals() {
        var mix = new QueueMix(rules, lab, 1);
        var random = new Random(2);
        var arrivals = new ArrayList<Arrival>();
        for (double work = 0; work < LOAD * MACHINES * END.getEpochSecond(); ) {
            QueueMix.Ask ask = mix.next();
            work += (double) ask.request().vesselCount() * ask.used().toSeconds();
            arrivals.add(new Arrival(Instant.ofEpochSecond(random.nextLong(END.getEpochSecond())), ask));
        }
        arrivals.sort(Comparator.comparing(Arrival::at));
        return arrivals;
    }

    /** Utilisation is of the month. Those still waiting then are served afterwards, and their waits count. */
    private Result replay(List<Arrival> arrivals, Policy policy) {
        var coming = new ArrayDeque<>(arrivals);
        var queue = new ArrayList<Arrival>();
        var running = new PriorityQueue<>(Comparator.comparing(Running::end));
        var waits = new TreeMap<Integer, List<Double>>();
        double busySeconds = 0;
        while (!coming.isEmpty() || !queue.isEmpty()) {
            boolean arrives = !coming.isEmpty()
                    && (running.isEmpty() || coming.element().at.isBefore(running.element().end));
            Instant now = arrives ? coming.element().at : running.remove().end;
            if (arrives) {
                queue.add(coming.remove());
            }
            Schedule schedule = schedule(running, now);
            for (Iterator<Arrival> each = queue.iterator(); each.hasNext(); ) {
                Arrival arrival = each.next();
                QueueMix.Ask ask = arrival.ask;
                var budget = new Budget(Budget.DEFAULT, System::nanoTime);
                var slot = (Forecast.Slot) schedule.forecast(new ScheduleRequest(ask.request(), ask.asked()), budget);
                if (slot.isNow() || policy == Policy.BACKFILLING) {
                    schedule.keep(slot);
                }
                if (slot.isNow()) {
                    each.remove();
                    Instant end = now.plus(ask.used());
                    running.add(new Running(end, slot.holds()));
                    int size = ask.request().vesselCount();
                    waits.computeIfAbsent(size, first -> new ArrayList<>())
                            .add(Duration.between(arrival.at, now).toSeconds() / 3600.0);
                    busySeconds += (double) size
                            * Math.max(0, Math.min(end.getEpochSecond(), END.getEpochSecond()) - now.getEpochSecond());
                } else if (policy == Policy.STRICT) {
                    break;
                }
            }
        }
        waits.values().forEach(hours -> hours.sort(null));
        return new Result(100 * busySeconds / MACHINES / END.getEpochSecond(), waits);
    }

    private Schedule schedule(Iterable<Running> running, Instant now) {
        var leases = new ArrayList<Hold>();
        running.forEach(each -> leases.addAll(each.leases));
        Catalog catalog = lab.with(leases.stream().collect(toMap(Hold::vessel, lease -> Availability.TAKEN)));
        return new Schedule(rules, catalog, new RuleCalls(), new SplittableRandom(1), now, leases, List.of());
    }
}
