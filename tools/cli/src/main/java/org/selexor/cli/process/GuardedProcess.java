package org.selexor.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.selexor.cli.Failure;

/**
 * A command that must not outlive the right to its machines. If this program is killed outright, a small shell that
 * watches it stops the command and all that it has started.
 */
public final class GuardedProcess implements AutoCloseable {
    /** Each line that it reads lists the processes. When its input ends, it stops those of the last line. */
    private static final String WATCHDOG = """
            trap '' INT TERM HUP
            while read -r line; do pids=$line; done
            [ -z "$pids" ] || { kill -TERM $pids; sleep 1; kill -KILL $pids; }""";

    private static final long LOOK_MILLIS = 500;

    private final Process process;
    private final PrintWriter watchdog;

    /** All that it has been seen to start, since one whose parent ends is no longer among its descendants. */
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

    private final ScheduledExecutorService looks = Executors.newSingleThreadScheduledExecutor();

    public GuardedProcess(ProcessBuilder command) throws IOException {
        watchdog = new PrintWriter(
                new OutputStreamWriter(quiet("sh", "-c", WATCHDOG).getOutputStream(), UTF_8), true);
        try {
            process = command.start();
        } catch (IOException e) {
            watchdog.close();
            throw new Failure(
                    Failure.CANNOT_RUN,
                    command.command().get(0) + " cannot be run: "
                            + String.valueOf(e.getMessage()).replaceFirst(".*error=\\d+, ", ""));
        }
        look();
        var unused = looks.scheduleWithFixedDelay(this::look, LOOK_MILLIS / 5, LOOK_MILLIS, TimeUnit.MILLISECONDS);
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
        watchdog.println(
                family.stream().map(member -> String.valueOf(member.pid())).collect(joining(" ")));
    }

    /** Its exit code, or 128 and the number of the signal that ended it. */
    public CompletableFuture<Integer> exit() {
        return process.onExit().thenApply(Process::exitValue);
    }

    public InputStream output() {
        return process.getInputStream();
    }

    public void signal(String name) {
        try {
            if (process.isAlive()) {
                quiet("sh", "-c", "kill -s \"$0\" \"$1\"", name, String.valueOf(process.pid()));
            }
        } catch (IOException e) {
            process.destroy();
        }
    }

    /** Asks it and all that it has started to end, and kills what is left after the grace. */
    public void stop(Duration grace) {
        look();
        family.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + grace.toNanos();
        while (!family.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            look();
        }
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** What a command that ended by itself has left running is its own affair. */
    @Override
    public synchronized void close() {
        looks.shutdownNow();
        watchdog.println();
        watchdog.close();
    }
}
