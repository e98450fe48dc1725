package org.selexor.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.selexor.cli.Failure;

/**
 * A command that must not outlive the lease on its machines. If this program is killed or frozen, a watchdog shell
 * stops the command and all its descendants.
 */
public final class GuardedProcess implements AutoCloseable {
    /**
     * The watchdog's script. Each input line has the seconds left, then the process ids. When the input ends, or those
     * seconds pass with no further line, it kills the processes of the last line and their descendants.
     */
    private static final String WATCHDOG = """
            trap '' INT TERM HUP
            { while sleep 1 && echo tick; do :; done & cat; echo end; } | {
            while read -r word rest && [ "$word" != end ]; do
              if [ "$word" != tick ]; then left=$word pids=$rest
              elif [ -n "$pids" ] && [ $((left -= 1)) -le 0 ]; then break; fi
            done
            [ -n "$pids" ] || exit
            young=$pids
            while young=$(pgrep -P "$(echo $young | tr ' ' ,)"); do pids="$pids $young"; done
            kill -TERM $pids; sleep 1; kill -KILL $pids; }""";

    /**
     * Waits until the file {@code $0} is deleted, then execs the command. The file is deleted once the watchdog has the
     * process id.
     */
    private static final String GATE = """
            while [ -e "$0" ]; do kill -0 $PPID || { rm -f "$0"; exit 1; }; sleep 0.005; done 2>/dev/null
            exec "$@"
            """;

    private static final long LOOK_MILLIS = 500;

    /** The least time given to the watchdog, so that this program stops the command itself if it is merely slow. */
    private static final long FEWEST_SECONDS = 3;

    private final HeartbeatSender heartbeats;
    private final Process process;
    private final PrintWriter watchdog;

    /**
     * The command and every descendant seen so far. They are remembered because an orphan is no longer a descendant.
     */
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

    private final ScheduledExecutorService looks = Executors.newSingleThreadScheduledExecutor();

    public GuardedProcess(ProcessBuilder command, HeartbeatSender heartbeats) throws IOException {
        this.heartbeats = heartbeats;
        List<String> words = command.command();
        requireAProgram(words.get(0), command.environment().getOrDefault("PATH", "/usr/bin:/bin"));
        watchdog = new PrintWriter(
                new OutputStreamWriter(quiet("sh", "-c", WATCHDOG).getOutputStream(), UTF_8), true);
        Path gate = Files.createTempFile("selexor-gate", "");
        process = command.command(Stream.concat(Stream.of("sh", "-c", GATE, gate.toString()), words.stream())
                        .toList())
                .start();
        look();
        Files.delete(gate);
        var unused = looks.scheduleWithFixedDelay(this::look, LOOK_MILLIS / 5, LOOK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static void requireAProgram(String name, String searchPath) {
        Stream<Path> candidates = name.contains("/")
                ? Stream.of(Path.of(name))
                : Stream.of(searchPath.split(":", -1)).map(folder -> Path.of(folder, name));
        if (candidates.noneMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file))) {
            throw new Failure(Failure.CANNOT_RUN, name + " cannot be run: there is no such executable file.");
        }
    }

    private static Process quiet(String... command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private synchronized void look() {
        family.add(process.toHandle());
        process.descendants().forEach(family::add);
        // A zombie process counts as alive until its parent reaps it, but no longer has a command.
        family.removeIf(member -> !member.isAlive()
                || (!member.equals(process.toHandle())
                        && member.info().command().isEmpty()));
        watchdog.println(Math.max(FEWEST_SECONDS, heartbeats.left().toSeconds()) + " "
                + family.stream().map(member -> String.valueOf(member.pid())).collect(joining(" ")));
    }

    /** Completes with the command's exit code, or with 128 plus the number of the signal that ended it. */
    public CompletableFuture<Integer> exit() {
        return process.onExit().thenApply(Process::exitValue);
    }

    public InputStream output() {
        return process.getInputStream();
    }

    public void signal(String name) {
        look();
        try {
            if (process.isAlive()) {
                quiet("sh", "-c", "kill -s \"$0\" \"$1\"", name, String.valueOf(process.pid()));
            }
        } catch (IOException e) {
            process.destroy();
        }
    }

    /** Asks the command and its descendants to end, and kills those that are left after the grace period. */
    public void stop() {
        look();
        family.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + heartbeats.grace().toNanos();
        while (!family.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            look();
        }
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** Stops the command, and any processes that it left running if it has already ended. */
    @Override
    public void close() {
        stop();
        synchronized (this) {
            looks.shutdownNow();
            watchdog.println();
            watchdog.close();
        }
    }
}
