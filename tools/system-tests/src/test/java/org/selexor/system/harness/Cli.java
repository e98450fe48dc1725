package org.selexor.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs the packaged {@code selexor} command. */
public final class Cli {
    public static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
    public static final Path HOME = CHECKOUT.resolve("deploy/distribution/target/selexor");

    private static final Path SHARED_BASE = CHECKOUT.resolve("tools/system-tests/target");

    /** The saved classes of a stack's programs, which all tests share. */
    public static final Path SAVED_CLASSES = SHARED_BASE.resolve(".selexor/cache/stack");

    /** The time limit for a command that runs many others. */
    public static final Duration WHOLE_SUITE = Duration.ofMinutes(20);

    public record Result(int exitCode, String out, String err) {}

    private Cli() {}

    public static ProcessBuilder command(String... arguments) {
        return command(HOME, SHARED_BASE, arguments);
    }

    /** The command of the installation in {@code home}, which keeps its saved classes under {@code base}. */
    public static ProcessBuilder command(Path home, Path base, String... arguments) {
        var builder = new ProcessBuilder(home + "/bin/selexor");
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SELEXOR_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SELEXOR_CHECKOUT", base.toAbsolutePath().toString());
        builder.environment()
                .put("XDG_CONFIG_HOME", SHARED_BASE.resolve("no-config").toString());
        return builder;
    }

    public static Result run(String... arguments) {
        return run(command(arguments), "");
    }

    public static Result run(ProcessBuilder command, String input) {
        return run(command, input, Duration.ofMinutes(6));
    }

    /** A command that is still running after {@code limit} has hung, and is ended with all that it started. */
    public static Result run(ProcessBuilder command, String input, Duration limit) {
        try {
            Path out = Files.createTempFile(Path.of("target"), "out", null);
            Path err = Files.createTempFile(Path.of("target"), "err", null);
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try (OutputStream stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            try {
                var result = new Result(
                        process.onExit()
                                .orTimeout(limit.toSeconds(), TimeUnit.SECONDS)
                                .join()
                                .exitValue(),
                        Files.readString(out),
                        Files.readString(err));
                Files.delete(out);
                Files.delete(err);
                return result;
            } finally {
                if (process.isAlive()) {
                    process.descendants().forEach(ProcessHandle::destroy);
                    process.destroy();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a test that needs a program which a user may not have. CI must have it. */
    public static Path needs(String... names) {
        Optional<Path> program = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(":", -1)).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        skipUnless(program.isPresent(), names[0]);
        return program.orElseThrow();
    }

    /** The system's Python, if it has the module. */
    public static String pythonWith(String module) {
        String python = "/usr/bin/python3";
        boolean has = Files.isExecutable(Path.of(python))
                && run(new ProcessBuilder(python, "-c", "import " + module), "").exitCode == 0;
        skipUnless(has, "Python's " + module);
        return python;
    }

    private static void skipUnless(boolean found, String program) {
        if (!found) {
            assertThat(System.getenv("CI"))
                    .as("%s was not found, and CI may skip nothing", program)
                    .isNull();
            System.err.println("SKIPPED the tests that need " + program + ": it was not found.");
            Assumptions.abort();
        }
    }
}
