package org.selexor.benchmarks;

import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Submits requests at a steady rate, whether or not the earlier ones have been served. */
final class OpenLoop {
    /** In milliseconds. A latency counts from when its request was due, so a late submission hides nothing. */
    record Latencies(double median, double p95, int failed) {}

    private final Pipeline pipeline;
    private int submitted;

    OpenLoop(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /** Returns when every request has been served and released, or has failed. */
    Latencies offer(double rate, int seconds) {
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
        return sorted.length == 0
                ? new Latencies(Double.NaN, Double.NaN, latencies.size())
                : new Latencies(
                        sorted[sorted.length / 2], sorted[sorted.length * 95 / 100], latencies.size() - sorted.length);
    }
}
