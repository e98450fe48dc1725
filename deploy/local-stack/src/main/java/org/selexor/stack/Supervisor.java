package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;

/** Starts programs, starts them again when they die, and stops them all. */
final class Supervisor {
    /** glibc's defaults cost each JVM tens of megabytes. */
    static final Map<String, String> MALLOC_SETTINGS =
            Map.of("MALLOC_ARENA_MAX", "2", "MALLOC_MMAP_THRESHOLD_", "131072");

    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final Executor AFTER_A_PAUSE = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);
    private static final int MAX_REASON_LENGTH = 300;

    private final DataFolder data;
    private final Consumer<String> progress;
    private final Map<String, Process> running = new LinkedHashMap<>();
    private final Map<String, Long> logStart = new HashMap<>();
    private final Set<JavaProgram> javaPrograms = new LinkedHashSet<>(List.of(DetachedStack.PROGRAM));
    private final ClassArchives archives;
    private @Nullable Function<Map<String, Long>, StackInfo> describe;
    private boolean stopping;

    Supervisor(DataFolder data, Consumer<String> progress) throws IOException {
        this.data = data;
        this.progress = progress;
        this.archives = new ClassArchives(data);
        save();
    }

    void start(String name, JavaProgram program, List<String> options, String... arguments) throws IOException {
        javaPrograms.add(program);
        start(
                name,
                program.command(
                        Stream.concat(archives.options(program, name).stream(), options.stream())
                                .toList(),
                        arguments),
                Map.of());
    }

    /** {@code environment} is added to this process's own. */
    synchronized void start(String name, List<String> command, Map<String, String> environment) throws IOException {
        requireNotStopping();
        File log = data.log(name).toFile();
        logStart.put(name, log.length());
        var builder = new ProcessBuilder(command)
                .directory(data.folder("run").toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log));
        // The command line's own variables would be read as settings.
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SELEXOR_"));
        builder.environment().putAll(MALLOC_SETTINGS);
        builder.environment().putAll(environment);
        Process process = builder.start();
        running.put(name, process);
        save();
        var unused = process.onExit().thenRunAsync(() -> restart(name, command, environment), AFTER_A_PAUSE);
    }

    /** Runs a set-up command to its end. */
    void run(String name, List<String> command, Map<String, String> environment) throws IOException {
        start(name, command, environment);
        Process process;
        synchronized (this) {
            process = requireNonNull(running.get(name));
        }
        int status = process.onExit().join().exitValue();
        synchronized (this) {
            requireNotStopping();
            running.remove(name);
            if (status != 0) {
                throw failure(name, "failed");
            }
        }
    }

    /** Waits for a program to be ready. Gives up at once if any program has died. */
    void await(String name, Polling.Condition ready) throws IOException {
        if (!Polling.until(START_LIMIT, () -> allAlive() && ready.holds())) {
            throw failure(name, "was not ready in " + START_LIMIT.toMinutes() + " minutes");
        }
    }

    private synchronized boolean allAlive() throws IOException {
        requireNotStopping();
        for (Map.Entry<String, Process> program : running.entrySet()) {
            if (!program.getValue().isAlive()) {
                throw failure(program.getKey(), "did not start");
            }
        }
        return true;
    }

    /** From now on, {@code stack.json} is kept current and a program that dies is started again. */
    synchronized void keepRunning(Function<Map<String, Long>, StackInfo> description) throws IOException {
        allAlive();
        describe = description;
        save();
        archives.saveMissing(List.copyOf(javaPrograms));
    }

    private synchronized void restart(String name, List<String> command, Map<String, String> environment) {
        Process dead = running.get(name);
        if (stopping || describe == null || dead == null) {
            return;
        }
        try {
            progress.accept(name + " ended with status " + dead.exitValue() + "; starting it again. Its log is "
                    + data.log(name));
            start(name, command, environment);
        } catch (IOException e) {
            progress.accept(name + " cannot be started: " + e.getMessage());
            AFTER_A_PAUSE.execute(() -> restart(name, command, environment));
        }
    }

    /** Stops the services first, while the programs that they depend on are still running. */
    synchronized void stop() throws IOException {
        stopping = true;
        archives.stop();
        Files.deleteIfExists(data.stackFile());
        Processes.end(running.entrySet().stream()
                .filter(program -> Services.isService(program.getKey()))
                .map(program -> program.getValue().toHandle())
                .toList());
        Processes.end(running.values().stream().map(Process::toHandle).toList());
        running.clear();
    }

    private void requireNotStopping() {
        if (stopping) {
            throw new StackException("Stopped before it was ready.");
        }
    }

    private void save() throws IOException {
        new Processes(Stream.concat(
                                Stream.of(ProcessHandle.current()),
                                running.values().stream().map(Process::toHandle))
                        .map(Processes.Started::of)
                        .toList())
                .save(data);
        if (describe != null) {
            var pids = new LinkedHashMap<String, Long>();
            running.forEach((name, process) -> pids.put(name, process.pid()));
            DataFolder.write(
                    data.stackFile(),
                    Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(describe.apply(pids)) + "\n");
        }
    }

    private synchronized StackException failure(String name, String what) throws IOException {
        try (InputStream log = Files.newInputStream(data.log(name))) {
            log.skipNBytes(logStart.getOrDefault(name, 0L));
            String reason = new String(log.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.matches("(?i)(?!\\s+at ).*(error|fatal|caused by|exception:|unshare:).*"))
                    .reduce((earlier, later) -> later)
                    .map(line -> line.strip().replaceFirst("^(ERROR |Caused by: )?([\\w.$]+(Exception|Error): )*", ""))
                    .orElse("");
            return new StackException(
                    name + " " + what + ": " + reason.substring(0, Math.min(reason.length(), MAX_REASON_LENGTH))
                            + " (log: " + data.log(name) + ")");
        }
    }
}
