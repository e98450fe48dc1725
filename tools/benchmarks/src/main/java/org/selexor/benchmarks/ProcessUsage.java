package org.selexor.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.selexor.stack.StackInfo;

/** What a stack's programs use, by program. PostgreSQL's figure is the sum over its processes. */
final class ProcessUsage {
    private ProcessUsage() {}

    /** Ticks of all processors. Stolen ones went to a virtual machine's neighbours, which slows any measurement. */
    record MachineTime(long all, long stolen) {
        static MachineTime now() {
            try (Stream<String> lines = Files.lines(Path.of("/proc/stat"))) {
                long[] ticks = Stream.of(lines.findFirst().orElseThrow().split(" +", -1))
                        .skip(1)
                        .limit(8)
                        .mapToLong(Long::parseLong)
                        .toArray();
                return new MachineTime(LongStream.of(ticks).sum(), ticks[7]);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        long percentStolenSince() {
            MachineTime later = now();
            return Math.round(100.0 * (later.stolen - stolen) / (later.all - all));
        }
    }

    /** Since each began. The benchmark's own process is included. */
    static Map<String, Double> processorMillis(StackInfo stack) {
        Map<String, Double> usage = byProgram(stack, ProcessUsage::millisWithEndedChildren);
        usage.put("benchmark", (double)
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis());
        return usage;
    }

    /** Fields 14 to 17 of Linux's {@code stat}, in hundredths of a second. PostgreSQL's processes come and go. */
    private static double millisWithEndedChildren(ProcessHandle process) {
        try {
            String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"));
            String[] fromTheThird = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return 10
                    * Stream.of(fromTheThird)
                            .skip(11)
                            .limit(4)
                            .mapToDouble(Double::parseDouble)
                            .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    /** After its first start, an installation saves its programs' classes in the background, which would disturb a measurement. */
    static void awaitSavedClasses(StackInfo stack) throws InterruptedException {
        ProcessHandle supervisor = ProcessHandle.of(
                        stack.pids().values().iterator().next())
                .flatMap(ProcessHandle::parent)
                .orElseThrow();
        for (int quiet = 0; quiet < 4; ) {
            Thread.sleep(250);
            quiet = supervisor.children().count() > stack.pids().size() ? 0 : quiet + 1;
        }
    }

    /** A field of Linux's {@code smaps_rollup}, such as {@code Rss}. */
    static Map<String, Double> megabytes(StackInfo stack, String field) {
        return byProgram(stack, process -> {
            try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/smaps_rollup"))) {
                return lines.filter(line -> line.startsWith(field + ":"))
                        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                        .sum();
            } catch (IOException ended) {
                return 0;
            }
        });
    }

    private static Map<String, Double> byProgram(StackInfo stack, ToDoubleFunction<ProcessHandle> measure) {
        var usage = new LinkedHashMap<String, Double>();
        stack.pids().forEach((name, pid) -> {
            ProcessHandle program = ProcessHandle.of(pid).orElseThrow();
            usage.putIfAbsent(
                    "supervisor", measure.applyAsDouble(program.parent().orElseThrow()));
            usage.put(
                    name,
                    Stream.concat(Stream.of(program), program.descendants())
                            .mapToDouble(measure)
                            .sum());
        });
        return usage;
    }

    static double sum(Map<String, Double> usage) {
        return usage.values().stream().mapToDouble(each -> each).sum();
    }
}
