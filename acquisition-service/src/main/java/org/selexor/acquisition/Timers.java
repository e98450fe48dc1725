package org.selexor.acquisition;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.IntStream;

/** Histograms with the same few buckets, from a quick search to a slow Clearinghouse. */
public final class Timers {
    private static final Duration[] BUCKETS = IntStream.of(1, 10, 100, 500, 1_000, 2_500, 5_000, 15_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private Timers() {}

    public static void record(String name, long nanos, String... tags) {
        Timer.builder(name)
                .tags(tags)
                .serviceLevelObjectives(BUCKETS)
                .register(Metrics.globalRegistry)
                .record(Duration.ofNanos(nanos));
    }
}
