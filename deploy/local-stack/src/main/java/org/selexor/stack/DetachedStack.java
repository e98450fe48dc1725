package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.selexor.model.Json;

/** Runs a {@link LocalStack} in a process of its own, which outlives the one that started it. */
public final class DetachedStack {
    static final JavaProgram PROGRAM = JavaProgram.inLib("supervisor", 256, DetachedStack.class.getName());

    private static final String FAILED = "failed: ";
    private static final Duration NO_LIMIT = Duration.ofDays(1);

    /**
     * A JVM takes 300 ms longer to exit while it has a child. So the stack is the child of a shell, which is killed once
     * the stack is ready. Until then the shell outlasts a Ctrl-C, and ends when the stack does.
     */
    private static final List<String> SHELL = List.of("/bin/sh", "-c", "trap : INT HUP TERM; \"$@\"; exit", "sh");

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
        Process shell = spawn(data, log);
        var abandon = new Thread(() -> stop(shell));
        Runtime.getRuntime().addShutdownHook(abandon);
        // Settings may hold passwords, which a command line would show to everyone.
        try (OutputStream input = shell.getOutputStream()) {
            input.write(Json.write(options).getBytes(UTF_8));
        }

        var shown = new AtomicInteger();
        Polling.until(NO_LIMIT, () -> {
            boolean over = !shell.isAlive() || Files.exists(data.stackFile());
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
        StackInfo info = data.runningStack()
                .orElseThrow(() -> new StackException("The stack stopped while it was starting (log: " + log + ")"));
        Runtime.getRuntime().removeShutdownHook(abandon);
        shell.destroyForcibly();
        return info;
    }

    private static Process spawn(DataFolder data, Path log) throws IOException {
        var jvmOptions = new ArrayList<>(new ClassArchives(data).options(PROGRAM, PROGRAM.name()));
        // Once the stack is ready, the supervisor collects its garbage and can give back nearly all of its heap.
        jvmOptions.addAll(List.of("-Xms8m", "-XX:-ShrinkHeapInSteps"));
        var command = new ArrayList<>(SHELL);
        command.add(Files.isExecutable(Path.of("/usr/bin/setsid")) ? "/usr/bin/setsid" : "nohup");
        command.addAll(PROGRAM.command(jvmOptions));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(Supervisor.MALLOC_SETTINGS);
        return builder.start();
    }

    private static void stop(Process shell) {
        Polling.until(
                NO_LIMIT, () -> !shell.isAlive() || shell.children().findAny().isPresent());
        shell.children().forEach(ProcessHandle::destroy);
        shell.onExit().join();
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
