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
 * A command that must not outlive the right to its machines. If this program is killed or frozen, a small shell that
 * watches it stops the command and all that it has started.
 */
public final class GuardedProcess implements AutoCloseable {
    /**
     * Each line that it reads has the seconds left, and the processes. When its input ends, or the seconds pass with no
     * further line, it stops those of the last.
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

    /** Becomes the command once a file is gone, which says that the watchdog knows of it. */
    private static final String GATE = """
            while [ -e "$0" ]; do kill -0 $PPID || { rm -f "$0"; exit 1; }; sleep 0.02; done 2>/dev/null
            exec "$@"
            """;

    private static final long LOOK_MILLIS = 500;

    /** So that a program which is only slow stops its command itself. */
    private static final long FEWEST_SECONDS = 3;

    private final HeartbeatSender heartbeats;
    private final Process process;
    private final PrintWriter watchdog;

    /** All that it has been seen to start, since one whose parent ends is no longer among its descendants. */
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
        // A process that has ended counts as alive until its parent notices, but has no command any more.
        family.removeIf(member -> !member.isAlive()
                || (!member.equals(process.toHandle())
                        && member.info().command().isEmpty()));
        watchdog.println(Math.max(FEWEST_SECONDS, heartbeats.left().toSeconds()) + " "
                + family.stream().map(member -> String.valueOf(member.pid())).collect(joining(" ")));
    }

    /** Its exit code, or 128 and the number of the signal that ended it. */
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

    /** Asks it and all that it has started to end, and kills what is left after the grace. */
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

    /** Also stops what a command that has ended left running. */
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
