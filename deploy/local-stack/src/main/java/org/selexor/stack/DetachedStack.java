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
        var jvmOptions = new ArrayList<>(new ClassArchives(data).options(PROGRAM, PROGRAM.name()));
        // Once the stack is ready, the supervisor collects its garbage and can give back nearly all of its heap.
        jvmOptions.addAll(List.of("-Xms8m", "-XX:-ShrinkHeapInSteps"));
        List<String> command = PROGRAM.command(jvmOptions);
        command.add(0, Files.isExecutable(Path.of("/usr/bin/setsid")) ? "/usr/bin/setsid" : "nohup");
        var supervisor = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        supervisor.environment().putAll(Supervisor.MALLOC_SETTINGS);
        Process stack = supervisor.start();
        var abandon = new Thread(() -> {
            stack.destroy();
            stack.onExit().join();
        });
        Runtime.getRuntime().addShutdownHook(abandon);
        // Settings may hold passwords, which a command line would show to everyone.
        try (OutputStream input = stack.getOutputStream()) {
            input.write(Json.write(options).getBytes(UTF_8));
        }

        var shown = new AtomicInteger();
        Polling.until(Duration.ofDays(1), () -> {
            boolean over = !stack.isAlive() || Files.exists(data.stackFile());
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
        return info;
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
