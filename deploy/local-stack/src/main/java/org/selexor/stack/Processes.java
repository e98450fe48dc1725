package org.selexor.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.selexor.model.Json;

/** The record of the processes that a stack has started, by which they are ended if the stack itself is killed. */
record Processes(List<Started> started) {
    private static final Duration GRACE = Duration.ofSeconds(10);
    /** Start times are worked out from the boot time, which two JVMs can read a second apart. */
    private static final long CLOCK_SLACK_MILLIS = 2_000;

    /** The start time tells a process from a later one with the same id. */
    record Started(long pid, long at) {
        static Started of(ProcessHandle process) {
            return new Started(
                    process.pid(),
                    process.info().startInstant().map(Instant::toEpochMilli).orElse(0L));
        }

        Optional<ProcessHandle> find() {
            return ProcessHandle.of(pid).filter(process -> Math.abs(of(process).at - at) <= CLOCK_SLACK_MILLIS);
        }
    }

    static Processes of(DataFolder data) throws IOException {
        return DataFolder.read(file(data), Processes.class).orElse(new Processes(List.of()));
    }

    void save(DataFolder data) throws IOException {
        DataFolder.write(file(data), Json.write(this));
    }

    private static Path file(DataFolder data) throws IOException {
        return data.folder("run").resolve("processes.json");
    }

    /**
     * Ends the processes that a killed stack left, latest first, and returns whether there were any. The caller must
     * hold the folder's lock.
     */
    static boolean endLeftovers(DataFolder data) throws IOException {
        List<ProcessHandle> alive = new ArrayList<>(of(data).started.stream()
                .skip(1)
                .flatMap(process -> process.find().stream())
                .toList());
        Collections.reverse(alive);
        alive.forEach(process -> end(List.of(process)));
        Files.deleteIfExists(file(data));
        Files.deleteIfExists(data.stackFile());
        return !alive.isEmpty();
    }

    /** Asks the processes to stop, and kills those still running after the grace period. */
    static void end(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroy);
        if (!Polling.until(GRACE, () -> processes.stream().noneMatch(Processes::isRunning))) {
            processes.forEach(ProcessHandle::destroyForcibly);
            Polling.until(GRACE, () -> processes.stream().noneMatch(Processes::isRunning));
        }
    }

    /** A zombie process counts as alive until its parent reaps it, but it has no command. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
