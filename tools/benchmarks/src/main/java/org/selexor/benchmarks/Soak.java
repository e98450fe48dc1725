package org.selexor.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.benchmarks.OpenLoop.Latencies;

/**
 * Keeps a pool under a steady load, with a retention short enough for pruning to keep pace, and takes readings between
 * rounds. A reading is flat if its mean over the last third of the run is at most a fifth above that over the middle third.
 * The first third is left for caches and tables to fill.
 */
final class Soak {
    private static final int ROUNDS = 12;
    private static final double FLAT = 1.2;
    private static final List<String> WITH_DATABASES =
            List.of("request-service", "acquisition-service", "vessel-catalog-service");

    private final LoadedStack stack;
    private final MachineSpeed speed;
    private final TableSizes tables;
    private final Map<String, List<Double>> readings = new LinkedHashMap<>();

    /** How the machine did in the last round. It is shown beside the readings, and excuses none of them. */
    private final Map<String, Object> machine = new LinkedHashMap<>();

    private Soak(LoadedStack stack, MachineSpeed speed, TableSizes tables) {
        this.stack = stack;
        this.speed = speed;
        this.tables = tables;
    }

    static void run(double rate, int minutes, Report report) throws IOException, InterruptedException, SQLException {
        try (var stack = new LoadedStack(
                        LoadedStack.Kind.POOL,
                        "selexor.prune-every=30s",
                        "selexor.requests.retention=2m",
                        "selexor.jobs.retention=2m",
                        "selexor.ledger.retention=2m");
                var product = new WholePipeline(stack.info());
                var speed = new MachineSpeed();
                var tables = new TableSizes(stack, WITH_DATABASES)) {
            var soak = new Soak(stack, speed, tables);
            var loop = new OpenLoop(product);
            int failed = 0;
            for (int round = 1; round <= ROUNDS; round++) {
                failed += soak.round(loop, rate, 60 * minutes / ROUNDS).failed();
                var row = new LinkedHashMap<String, Object>();
                soak.readings.forEach((name, values) -> row.put(name, values.get(values.size() - 1)));
                row.putAll(soak.machine);
                if (round == 1) {
                    report.table(row.keySet().toArray(String[]::new));
                }
                report.row(row.values().toArray());
            }
            report.check(failed == 0, failed + " requests were not fulfilled and released");
            soak.readings.forEach((name, values) -> {
                double middle = mean(values.subList(ROUNDS / 3, 2 * ROUNDS / 3));
                double last = mean(values.subList(2 * ROUNDS / 3, ROUNDS));
                report.target(
                        name + " stays flat",
                        Report.figure(middle) + ", then " + Report.figure(last),
                        last <= FLAT * middle);
            });
        }
    }

    private Latencies round(OpenLoop loop, double rate, int seconds)
            throws IOException, InterruptedException, SQLException {
        ProcessUsage.MachineTime machineTime = ProcessUsage.MachineTime.now();
        double processorMillis = processorMillis();
        Latencies latencies = loop.offer(rate, seconds);
        note("Median ms", latencies.median());
        note("95th percentile", latencies.p95());
        note("Processor ms a request", (processorMillis() - processorMillis) / (rate * seconds));
        MachineSpeed.Reading reading = speed.takeReading();
        machine.put("Stolen %", machineTime.percentStolenSince());
        machine.put("A sort's ms", reading.sortMillis());
        machine.put("A flush's ms", reading.flushMillis());
        readSizes();
        return latencies;
    }

    private double processorMillis() {
        return ProcessUsage.sum(ProcessUsage.processorMillis(stack.info()));
    }

    private void readSizes() throws IOException, InterruptedException, SQLException {
        double sockets = 0;
        for (String service :
                Stream.concat(Stream.of("web-gateway"), WITH_DATABASES.stream()).toList()) {
            long pid = requireNonNull(stack.info().pids().get(service));
            note("Heap MB of " + service, liveHeapBytes(pid) / 1e6);
            sockets += sockets(pid);
        }
        note("The services' sockets", sockets);
        tables.takeMeans().forEach((name, megabytes) -> note("Table MB of " + name, megabytes));
    }

    private void note(String name, double value) {
        readings.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }

    /** A class histogram counts what a full collection leaves, and ends with the total. */
    private static long liveHeapBytes(long pid) throws IOException, InterruptedException {
        Process jcmd = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/jcmd", String.valueOf(pid), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip();
        if (jcmd.waitFor() != 0) {
            throw new IOException("jcmd failed: " + histogram);
        }
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    private static long sockets(long pid) throws IOException {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + pid + "/fd"))) {
            return descriptors.filter(Soak::isASocket).count();
        }
    }

    private static boolean isASocket(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString().startsWith("socket:");
        } catch (IOException closed) {
            return false;
        }
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(value -> value).average().orElseThrow();
    }
}
