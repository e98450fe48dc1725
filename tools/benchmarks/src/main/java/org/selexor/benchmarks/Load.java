package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.selexor.benchmarks.OpenLoop.Latencies;
import org.selexor.model.Json;
import org.selexor.model.account.Account;
import org.selexor.stack.StackInfo;

/** Loads the local stack, and then a bare pipeline on its servers, in the same way. */
final class Load {
    private static final int QUIET_RATE = 4;
    private static final int STEP_SECONDS = 8;
    private static final int BURST_SECONDS = 2;
    private static final double KEEPS_UP_MILLIS = 1_000;

    /** {@code profile} is each program's processor time for one request at the sustained rate, in milliseconds. */
    private record Figures(double median, double rate, Map<String, Double> profile) {}

    private final Report report;
    private final String name;
    private final StackInfo stack;
    private final OpenLoop loop;

    /** A checkpoint after the heavy steps can slow the quiet one, which would flatter the product if it hit the floor. */
    private double lowestMedian = Double.POSITIVE_INFINITY;

    private Load(Report report, String name, StackInfo stack, Pipeline pipeline) {
        this.report = report;
        this.name = name;
        this.stack = stack;
        this.loop = new OpenLoop(pipeline);
    }

    static void run(LoadedStack.Kind kind, Report report) throws Exception {
        try (var stack = new LoadedStack(kind)) {
            report.table(
                    "Pipeline",
                    "Phase",
                    "Offered a second",
                    "Median ms",
                    "95th percentile",
                    "Not fulfilled",
                    "Stolen %");
            Figures whole = ofTheProduct(stack.info(), report);
            Figures floor;
            try (var bare = new BarePipeline(stack.info().kafka(), stack.settingsOf("request-service"))) {
                floor = new Load(report, "floor", stack.info(), bare).figures();
            }
            report.table("Program", "Processor ms a request", "The floor's");
            whole.profile.forEach(
                    (program, millis) -> report.row(program, millis, requireNonNull(floor.profile.get(program))));
            double times = kind == LoadedStack.Kind.POOL ? 1.7 : 2;
            report.target(
                    "Median within " + times + " times the floor's",
                    Report.figure(whole.median) + " ms against " + Report.figure(floor.median),
                    whole.median <= times * floor.median);
            String rates = Report.figure(whole.rate) + " a second against " + Report.figure(floor.rate);
            // Seattle's target is release 0.1.0's rate, which that release's benchmark gives.
            if (kind == LoadedStack.Kind.POOL) {
                report.target("At least half the floor's rate", rates, whole.rate >= floor.rate / 2);
            } else {
                report.table("Sustained rate, and the floor's");
                report.row(rates);
            }
        }
    }

    private static Figures ofTheProduct(StackInfo stack, Report report) {
        try (var product = new WholePipeline(stack)) {
            var load = new Load(report, "SeleXor", stack, product);
            Figures whole = load.figures();
            Latencies burst = load.offer("burst", 10 * whole.rate, BURST_SECONDS);
            report.target(
                    "No request lost at 10 times that rate",
                    burst.failed() + " of " + (int) (10 * whole.rate * BURST_SECONDS) + " not fulfilled and released",
                    burst.failed() == 0);
            for (int user = 0; user < stack.users().size(); user++) {
                Account account =
                        Json.read(product.call(user, "GET", "/account", "").join(), Account.class);
                report.check(
                        account.creditsLeft() == account.creditsTotal(), account.username() + " still holds vessels");
            }
            return whole;
        }
    }

    /** Doubles the rate until it is not kept up with, then narrows it down. The quiet phase comes last, when all is warm. */
    private Figures figures() {
        offer("warm-up", QUIET_RATE, 2 * STEP_SECONDS);
        offer("warm-up", 10, 3 * STEP_SECONDS);
        double kept = QUIET_RATE * 2.5;
        while (kept < 5_000 && keepsUp(2 * kept)) {
            kept *= 2;
        }
        for (double factor = Math.sqrt(2); factor > 1.1; factor = Math.sqrt(factor)) {
            kept = keepsUp(factor * kept) ? factor * kept : kept;
        }
        Map<String, Double> before = ProcessUsage.processorMillis(stack);
        while (!isPrompt(offer("sustained", kept, 3 * STEP_SECONDS)) && kept > 1) {
            kept /= 1.2;
            before = ProcessUsage.processorMillis(stack);
        }
        Map<String, Double> profile = each(kept * 3 * STEP_SECONDS, before, ProcessUsage.processorMillis(stack));
        offer("quiet", QUIET_RATE, 2 * STEP_SECONDS);
        return new Figures(lowestMedian, kept, profile);
    }

    private static Map<String, Double> each(double requests, Map<String, Double> before, Map<String, Double> after) {
        var profile = new LinkedHashMap<String, Double>();
        after.forEach(
                (program, millis) -> profile.put(program, (millis - requireNonNull(before.get(program))) / requests));
        return profile;
    }

    private boolean keepsUp(double rate) {
        return isPrompt(offer("search", rate, STEP_SECONDS));
    }

    private static boolean isPrompt(Latencies step) {
        return step.failed() == 0 && step.p95() <= KEEPS_UP_MILLIS;
    }

    private Latencies offer(String phase, double rate, int seconds) {
        ProcessUsage.MachineTime before = ProcessUsage.MachineTime.now();
        Latencies step = loop.offer(rate, seconds);
        if (step.failed() == 0) {
            lowestMedian = Math.min(lowestMedian, step.median());
        }
        report.row(name, phase, rate, step.median(), step.p95(), step.failed(), before.percentStolenSince());
        return step;
    }
}
