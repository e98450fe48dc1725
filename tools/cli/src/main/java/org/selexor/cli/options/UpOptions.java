package org.selexor.cli.options;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.LendableMachine;
import org.selexor.model.http.BadInput;
import org.selexor.stack.DetachedStack;
import org.selexor.stack.LocalStack;
import org.selexor.stack.StackInfo;
import org.selexor.stack.StackOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code up} and {@code demo} share. */
public final class UpOptions {
    @Mixin
    public final DataOptions data = new DataOptions();

    @Mixin
    public final RuleOptions rules = new RuleOptions();

    @Mixin
    public final FleetOptions fleet = new FleetOptions();

    @Option(names = "--port", description = "The gateway's port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(names = "--nodes", paramLabel = "N", description = "How many nodes to simulate (default: 1000).")
    @Nullable
    Integer nodes;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting, such as simulator.latency=2s. May be repeated.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--replicas",
            paramLabel = "N",
            description = "How many of each service to run (default: ${DEFAULT-VALUE}).")
    int replicas = 1;

    @Option(
            names = "--inventory",
            paramLabel = "FILE",
            description = "Lend the machines of this file, as a pool. The data folder remembers it.")
    @Nullable
    public Path inventory;

    @Mixin
    final ListenOptions listen = new ListenOptions();

    @Option(names = "--detach", description = "Return when ready, and leave the stack running.")
    boolean detach;

    public StackInfo start(PrintWriter err) throws IOException {
        var all = new HashMap<>(settings);
        fleet.spool();
        if (inventory != null) {
            all.putAll(poolSettings(inventory, err));
        } else if (fleet.read(err).isPresent()) {
            if (nodes != null) {
                throw new BadInput("--nodes", "cannot go with --fleet, which has a node for each row.");
            }
            all.put(
                    "simulator.fleet",
                    requireNonNull(fleet.file).toAbsolutePath().toString());
            fleet.reading.get().asSettings().forEach((name, value) -> all.put("simulator." + name, value));
        }
        if (nodes != null) {
            if (nodes < 1) {
                throw new BadInput("--nodes", "must be at least 1.");
            }
            all.put("simulator.nodes", nodes.toString());
        }
        all.computeIfPresent(
                RuleOptions.PLUGINS,
                (key, folder) -> Path.of(folder).toAbsolutePath().toString());
        rules.folder()
                .ifPresent(folder -> all.putIfAbsent(
                        RuleOptions.PLUGINS, folder.toAbsolutePath().toString()));
        var options = new StackOptions(
                port, data.get().root().toString(), replicas, all, listen.get().orElse(null));
        options.warnings().forEach(warning -> err.println("Warning: " + warning));
        return detach ? DetachedStack.up(options, err::println) : LocalStack.up(options, err::println);
    }

    /** The settings for a pool. The inventory is read here first, so that a mistake in it is reported at once. */
    private Map<String, String> poolSettings(Path file, PrintWriter err) throws IOException {
        if (fleet.file != null || nodes != null) {
            throw new BadInput("--inventory", "cannot go with --fleet or --nodes, which are for a simulated testbed.");
        } else if (file.toString().equals(ReadingOptions.STANDARD_INPUT)) {
            throw new BadInput(
                    "--inventory",
                    "must be a file, which is read again at each refresh. Standard input can go to inventory load.");
        }
        LendableMachine.allOf(file.toString(), fleet.reading.read(file, err));
        return Map.of(
                StackOptions.INVENTORY,
                file.toAbsolutePath().toString(),
                StackOptions.READ_AS,
                fleet.reading.asPairs().entrySet().stream()
                        .map(pair -> (pair.getKey() + "=" + pair.getValue()).replaceAll("[\\\\,]", "\\\\$0"))
                        .collect(joining(",")));
    }

    public static void printAddress(StackInfo stack, PrintWriter out) {
        out.println("Address  " + stack.gateway());
        Optional.ofNullable(stack.listening()).ifPresent(address -> out.println("For all  " + address));
        stack.users().stream()
                .findFirst()
                .ifPresent(user -> out.println("Login    " + user.username() + " / " + user.apiKey()
                        + (stack.clearinghouse() == null ? " (operator)" : " (simulated)")));
    }

    /** Says how to stop the stack, then blocks for ever unless the stack is detached. */
    public void stay(PrintWriter err) throws InterruptedException {
        err.println(
                detach
                        ? "The stack is running. Stop it with: "
                                + (System.getenv("SELEXOR_CHECKOUT") == null ? "" : "./") + "selexor down"
                                + data.asArgument()
                        : "The stack is running. Stop it with Ctrl-C.");
        if (!detach) {
            Thread.currentThread().join();
        }
    }
}
