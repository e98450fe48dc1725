package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import org.selexor.cli.options.RequestOptions;
import org.selexor.cli.output.Table;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.json.RecordBinder;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselHandle;

/**
 * Most of a command's time goes to loading and initialising classes. This does a part of that on a second processor,
 * while the main thread reads the options and the fleet file. No result depends on it.
 */
final class Preloading {
    /** The commands that a CI job calls. */
    private static final Set<String> CLIENT_COMMANDS =
            Set.of("list", "status", "plan", "get", "run", "release", "renew", "extend");

    private static final String SAMPLE_RESPONSE = """
            {"status": "fulfilled", "createdAt": "2026-01-01T00:00:00.1Z",
             "request": {"groups": [{"rules": [{"parameters": {}}]}], "heartbeat": "PT2M"},
             "groups": [{"vessels": [{"id": "a", "handle": "a:v1", "attributes": {}}]}]}""";

    private Preloading() {}

    static void start(List<String> arguments) {
        var thread = new Thread(() -> load(arguments), "preloading");
        thread.setDaemon(true);
        // The command itself meets the same failure, and reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.start();
    }

    static void load(List<String> arguments) {
        String command = arguments.isEmpty() ? "" : arguments.get(0);
        if (command.equals("plan") && arguments.stream().anyMatch(argument -> argument.startsWith("--fleet"))) {
            loadThePlanner();
        } else if (CLIENT_COMMANDS.contains(command)) {
            loadTheClient();
            if (command.equals("get") || command.equals("run")) {
                // The first random UUID seeds the secure random generator.
                var unused = UUID.randomUUID();
                // The first comparison of two records links their generated methods.
                var unusedToo = VesselHandle.parse("a:v1").equals(VesselHandle.parse("a:v2"));
            }
        }
    }

    private static void loadTheClient() {
        RequestState sample = RecordBinder.read(SAMPLE_RESPONSE.getBytes(UTF_8), RequestState.class);
        try {
            // This does not connect.
            URI.create("http://127.0.0.1").toURL().openConnection();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var table = new Table("CREATED");
        table.add(sample.createdAt());
        table.print(new PrintWriter(Writer.nullWriter()));
    }

    private static void loadThePlanner() {
        byte[] request = RequestOptions.of("2 machines in France, in 2 different cities");
        var planner = new Planner(Rules.builtIn(), Catalog.ofFile(List.of()), new RuleCalls());
        var budget = new Budget(Budget.DEFAULT, System::nanoTime);
        planner.plan(planner.check(request, Instant.now(), budget).request(), new SplittableRandom(), budget);
    }
}
