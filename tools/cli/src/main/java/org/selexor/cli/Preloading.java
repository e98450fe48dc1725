package org.selexor.cli;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.selexor.cli.options.RequestOptions;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.Json;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.RequestState;
import org.selexor.stack.StackInfo;

/**
 * Most of a command's time goes to loading and initialising classes. This does a part of that on a second processor,
 * while the main thread reads the options and the fleet file. No result depends on it.
 */
final class Preloading {
    private Preloading() {}

    static void start(List<String> arguments) {
        var thread = new Thread(() -> load(arguments), "preloading");
        thread.setDaemon(true);
        // The command itself meets the same failure, and reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.start();
    }

    static void load(List<String> arguments) {
        if (arguments.contains("plan") && arguments.stream().anyMatch(argument -> argument.startsWith("--fleet"))) {
            loadThePlanner();
        } else {
            loadTheClient(arguments.contains("run") || arguments.contains("plan"));
        }
    }

    private static void loadTheClient(boolean withPlans) {
        // A reader that is given its type prepares its deserialisers at once, and the mapper keeps them.
        Json.MAPPER.readerFor(StackInfo.class);
        if (withPlans) {
            Json.MAPPER.readerFor(Plan.class);
        }
        Json.MAPPER.readerFor(RequestState.class);
    }

    private static void loadThePlanner() {
        byte[] request = RequestOptions.of("2 machines in France, in 2 different cities");
        var planner = new Planner(Rules.builtIn(), Catalog.ofFile(List.of()), new RuleCalls());
        var budget = new Budget(Budget.DEFAULT, System::nanoTime);
        planner.plan(planner.check(request, Instant.now(), budget).request(), new SplittableRandom(), budget);
    }
}
