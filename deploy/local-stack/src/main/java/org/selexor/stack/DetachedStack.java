package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.selexor.model.Json;

/** Runs a {@link LocalStack} in a process of its own, which outlives the one that started it. */
public final class DetachedStack {
    static final JavaProgram PROGRAM = JavaProgram.inLib("supervisor", 256, DetachedStack.class.getName());

    private static final String FAILED = "failed: ";
    private static final Duration NO_LIMIT = Duration.ofDays(1);

    /**
     * Starts a command with this shell's input and a log, and prints its process id. The shell is between the two
     * because a JVM takes 300 ms longer to exit while it has a child.
     */
    private static final String IN_THE_BACKGROUND = """
            log=$1; shift; input=$(cat)
            printf %s "$input" | "$@" >>"$log" 2>&1 &
            echo $!""";

    private DetachedStack() {}

    /** Passes on the progress, and returns when the stack is ready. If this JVM exits before then, the stack stops. */
    public static StackInfo up(StackOptions options, Consumer<String> progress) throws IOException {
        Installation.requireTheServices();
        var data = new DataFolder(Path.of(options.data()));
        if (data.isInUse()) {
            throw LocalStack.alreadyUp(data);
        }
        Files.deleteIfExists(data.stackFile());
        Path log = data.log("stack");
        ProcessHandle stack = spawn(options, data, log);
        var abandon = new Thread(() -> {
            stack.destroy();
            Polling.until(NO_LIMIT, () -> !Processes.isRunning(stack));
        });
        Runtime.getRuntime().addShutdownHook(abandon);

        var shown = new AtomicInteger();
        Polling.until(NO_LIMIT, () -> {
            boolean over = !Processes.isRunning(stack) || Files.exists(data.stackFile());
            String text = Files.readString(log);
            String whole = text.substring(0, text.lastIndexOf('\n') + 1);
            for (String line :
                    whole.substring(shown.getAndSet(whole.length())).lines().toList()) {
                if (line.startsWith(FAILED)) {
                    throw new StackException(line.substring(FAILED.length()));
                }
                progress.accept(line);
            }
            return over;
        });
        StackInfo info = data.runningStack().orElseThrow(() -> stopped(log));
        Runtime.getRuntime().removeShutdownHook(abandon);
        return info;
    }

    private static ProcessHandle spawn(StackOptions options, DataFolder data, Path log) throws IOException {
        var jvmOptions = new ArrayList<>(new ClassArchives(data).options(PROGRAM, PROGRAM.name()));
        // Once the stack is ready, the supervisor collects its garbage and can give back nearly all of its heap.
        jvmOptions.addAll(List.of("-Xms8m", "-XX:-ShrinkHeapInSteps"));
        var builder = new ProcessBuilder("/bin/sh", "-c", IN_THE_BACKGROUND, "sh", log.toString());
        builder.command().add(Files.isExecutable(Path.of("/usr/bin/setsid")) ? "/usr/bin/setsid" : "nohup");
        builder.command().addAll(PROGRAM.command(jvmOptions));
        builder.environment().putAll(Supervisor.MALLOC_SETTINGS);
        Files.writeString(log, "");
        Process shell = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        // Settings may hold passwords, which a command line would show to everyone.
        try (OutputStream input = shell.getOutputStream()) {
            input.write(Json.write(options).getBytes(UTF_8));
        }
        String pid = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
        return (pid.isEmpty() ? Optional.<ProcessHandle>empty() : ProcessHandle.of(Long.parseLong(pid)))
                .orElseThrow(() -> stopped(log));
    }

    private static StackException stopped(Path log) {
        return new StackException("The stack stopped while it was starting (log: " + log + ")");
    }

    public static void main(String[] arguments) throws InterruptedException {
        try {
            LocalStack.up(Json.MAPPER.readValue(System.in, StackOptions.class), System.err::println);
        } catch (StackException | IOException e) {
            System.err.println(FAILED + e.getMessage());
            System.exit(1);
        }
        Thread.currentThread().join();
    }
}
