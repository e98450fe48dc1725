package org.selexor.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.selexor.model.Json;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.stack.StackInfo;

/** A local stack, started from the packaged product. The tests share one, which stops when their JVM does. */
public final class Stack {
    private static Stack shared;

    private final Path data;
    private final List<String> options;

    public Stack(String... options) {
        try {
            this.data = Files.createTempDirectory(Path.of("target"), "stack with spaces ")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.options = List.of(options);
    }

    /** Started if it is not running. */
    public static synchronized Stack shared() {
        if (shared == null) {
            shared = new Stack();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::down));
        }
        if (!Files.exists(shared.data.resolve("stack.json"))) {
            shared.up();
        }
        return shared;
    }

    public Path data() {
        return data;
    }

    public String[] arguments(String... first) {
        return Stream.of(List.of(first), List.of("--data", data.toString(), "--port", "0"), options)
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    public void up() {
        Cli.Result result = Cli.run(arguments("up", "--detach"));
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    public void down() {
        Cli.Result result = Cli.run("down", "--data", data.toString());
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    public StackInfo info() {
        try {
            return Json.read(Files.readString(data.resolve("stack.json")), StackInfo.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client user(int index) {
        return new Client(
                info().gateway(), info().clearinghouse(), info().users().get(index));
    }

    public ProcessHandle process(String name) {
        return ProcessHandle.of(info().pids().get(name)).orElseThrow();
    }

    /** For starting one of a stack's processes by hand. */
    public static List<String> commandOf(ProcessHandle process) {
        var command = new ArrayList<>(List.of(process.info().command().orElseThrow()));
        // PostgreSQL pads its arguments, and ends with one that is empty.
        Stream.of(process.info().arguments().orElseThrow())
                .filter(argument -> !argument.isBlank())
                .forEach(command::add);
        if (command.get(0).endsWith("postgres")
                && System.getProperty("user.name").equals("root")) {
            command.addAll(0, List.of("unshare", "-U"));
        }
        return command;
    }

    /** Calls one of the simulator's controls. */
    public Object control(String method, Object... arguments) {
        return Http.xmlRpc(URI.create(info().clearinghouse()).resolve("/control/"), MethodCall.of(method, arguments));
    }
}
