package org.selexor.benchmarks;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.selexor.model.Json;
import org.selexor.model.account.Account;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** Loads the local stack, and then a bare pipeline on its servers, in the same way. The loop is open. */
final class Load {
    private static final int QUIET_RATE = 4;
    private static final int STEP_SECONDS = 8;
    private static final int BURST_SECONDS = 2;
    private static final double KEEPS_UP_MILLIS = 1_000;

    private record Step(double median, double p95, int failed) {}

    private record Figures(double median, double rate) {}

    private final Report report;
    private final String name;
    private final Pipeline pipeline;
    private int submitted;

    private Load(Report report, String name, Pipeline pipeline) {
        this.report = report;
        this.name = name;
        this.pipeline = pipeline;
    }

    static void run(Report report) throws Exception {
        Path data = Files.createTempDirectory("load");
        try {
            Product.run(
                    "up",
                    "--detach",
                    "--port=0",
                    "--data=" + data,
                    "--nodes=2000",
                    "--set=simulator.latency=0ms",
                    "--set=simulator.credits=100000",
                    "--set=selexor.gateway.limits.open-requests=100000",
                    "--set=selexor.gateway.limits.calls=100000");
            measure(report, new DataFolder(data));
        } finally {
            Product.run("down", "--data=" + data);
            Product.delete(data);
        }
    }

    private static void measure(Report report, DataFolder data) throws Exception {
        StackInfo stack = data.runningStack().orElseThrow();

        report.table("Pipeline", "Phase", "Offered a second", "Median ms", "95th percentile", "Not fulfilled");
        Figures whole;
        try (var product = new WholePipeline(stack)) {
            var load = new Load(report, "SeleXor", product);
            whole = load.figures();
            Step burst = load.offer("burst", 10 * whole.rate, BURST_SECONDS);
            report.target(
                    "No request lost at 10 times that rate",
                    burst.failed + " of " + (int) (10 * whole.rate * BURST_SECONDS) + " not fulfilled and released",
                    burst.failed == 0);
            for (int user = 0; user < stack.users().size(); user++) {
                Account account =
                        Json.read(product.call(user, "GET", "/account", "").join(), Account.class);
                report.check(
                        account.creditsLeft() == account.creditsTotal(), account.username() + " still holds vessels");
            }
        }
        var service = new Properties();
        service.load(new StringReader(Files.readString(data.root().resolve("run/request-service.properties"))));
        try (var bare = new BarePipeline(stack.kafka(), service)) {
            Figures floor = new Load(report, "floor", bare).figures();
            report.target(
                    "Median within 2 times the floor's",
                    Report.figure(whole.median) + " ms against " + Report.figure(floor.median),
                    whole.median <= 2 * floor.median);
            report.target(
                    "At least half the floor's rate",
                    Report.figure(whole.rate) + " a second against " + Report.figure(floor.rate),
                    whole.rate >= floor.rate / 2);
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
        Step confirmed = offer("sustained", kept, 3 * STEP_SECONDS);
        while (!isPrompt(confirmed) && kept > 1) {
            kept /= 1.2;
            confirmed = offer("sustained", kept, 3 * STEP_SECONDS);
        }
        return new Figures(offer("quiet", QUIET_RATE, 2 * STEP_SECONDS).median, kept);
    }

    private boolean keepsUp(double rate) {
        return isPrompt(offer("search", rate, STEP_SECONDS));
    }

    private static boolean isPrompt(Step step) {
        return step.failed == 0 && step.p95 <= KEEPS_UP_MILLIS;
    }

    /** A latency counts from when its request was due, so a late submission hides nothing. */
    private Step offer(String phase, double rate, int seconds) {
        var latencies = new ArrayList<CompletableFuture<Double>>();
        long start = System.nanoTime();
        for (int n = 0; n < (int) (rate * seconds); n++) {
            long due = start + (long) (1e9 * n / rate);
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            Pipeline.Trip trip = pipeline.submit(submitted++);
            latencies.add(trip.served()
                    .thenApply(done -> (System.nanoTime() - due) / 1e6)
                    .thenCombine(trip.ended(), (millis, done) -> millis)
                    .orTimeout(5, TimeUnit.MINUTES)
                    .exceptionally(failure -> {
                        System.err.println(failure.getMessage());
                        return Double.POSITIVE_INFINITY;
                    }));
        }
        double[] sorted = latencies.stream()
                .mapToDouble(CompletableFuture::join)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        var step = sorted.length == 0
                ? new Step(Double.NaN, Double.NaN, latencies.size())
                : new Step(
                        sorted[sorted.length / 2], sorted[sorted.length * 95 / 100], latencies.size() - sorted.length);
        report.row(name, phase, rate, step.median, step.p95, step.failed);
        return step;
    }
}
