package org.selexor.benchmarks;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Times the same two small jobs once a second. A virtual machine's cores and disk slow down when its neighbours are busy,
 * even with no time stolen, and this tells that from a product that slows down.
 */
final class MachineSpeed implements AutoCloseable {
    private static final int PAGE_BYTES = 8192;

    /** Medians: the processor time to sort a fixed array, and the time to flush a page to the disk. */
    record Reading(double sortMillis, double flushMillis) {}

    private final int[] numbers = new Random(1).ints(20_000).toArray();
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final List<Double> sorts = new ArrayList<>();
    private final List<Double> flushes = new ArrayList<>();
    private final FileChannel file;

    @SuppressWarnings("FutureReturnValueIgnored") // A failure leaves no samples, which takeReading reports.
    MachineSpeed() throws IOException {
        file = FileChannel.open(Files.createTempFile("speed", null), WRITE, DELETE_ON_CLOSE);
        timer.scheduleAtFixedRate(this::sample, 0, 1, TimeUnit.SECONDS);
    }

    private synchronized void sample() {
        long processorNanos = threads.getCurrentThreadCpuTime();
        Arrays.sort(numbers.clone());
        sorts.add((threads.getCurrentThreadCpuTime() - processorNanos) / 1e6);
        long start = System.nanoTime();
        try {
            file.write(ByteBuffer.allocate(PAGE_BYTES), 0);
            file.force(false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        flushes.add((System.nanoTime() - start) / 1e6);
    }

    /** Of the samples since the last reading. */
    synchronized Reading takeReading() {
        var reading = new Reading(median(sorts), median(flushes));
        sorts.clear();
        flushes.clear();
        return reading;
    }

    private static double median(List<Double> samples) {
        return samples.stream()
                .sorted()
                .skip(samples.size() / 2)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The machine's speed could not be sampled"));
    }

    @Override
    public void close() throws IOException {
        timer.shutdownNow();
        file.close();
    }
}
