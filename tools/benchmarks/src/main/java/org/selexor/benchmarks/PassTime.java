package org.selexor.benchmarks;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Forecast;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Budget;

/** How long it takes to schedule 1,000 waiting requests on 10,000 machines that are all taken, each until its own time. */
final class PassTime {
    private static final int RUNS = 21;

    private PassTime() {}

    static void run(Report report) {
        Rules rules = Rules.builtIn();
        Catalog lab = LabFleet.generate(10_000);
        var random = new Random(1);
        Instant now = Instant.EPOCH;
        List<Hold> leases = lab.vessels().stream()
                .map(vessel ->
                        new Hold(QueueMix.handle(vessel), now, now.plusSeconds(1 + random.nextInt(8 * 3600)), "held"))
                .toList();
        Catalog taken = lab.with(leases.stream().collect(toMap(Hold::vessel, lease -> Availability.TAKEN)));
        List<QueueMix.Ask> queue =
                Stream.generate(new QueueMix(rules, lab, 1)::next).limit(1000).toList();

        double[] millis = new double[RUNS];
        for (int run = -RUNS; run < RUNS; run++) {
            long start = System.nanoTime();
            var schedule = new Schedule(rules, taken, new RuleCalls(), new SplittableRandom(1), now, leases, List.of());
            int slots = 0;
            for (QueueMix.Ask ask : queue) {
                var budget = new Budget(Budget.DEFAULT, System::nanoTime);
                slots += schedule.add(new ScheduleRequest(ask.request(), ask.asked()), budget) instanceof Forecast.Slot
                        ? 1
                        : 0;
            }
            millis[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
            report.check(slots == queue.size(), "a request got no forecast");
        }
        Arrays.sort(millis);
        report.target(
                "A pass over 1,000 requests on 10,000 machines under 250 ms",
                Report.figure(millis[RUNS / 2]) + " ms",
                millis[RUNS / 2] < 250);
    }
}
