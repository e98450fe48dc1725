package org.selexor.cli.commands;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.options.FleetOptions;
import org.selexor.cli.options.ReadingOptions;
import org.selexor.cli.options.RequestOptions;
import org.selexor.cli.options.RuleOptions;
import org.selexor.cli.output.Exports;
import org.selexor.cli.output.Report;
import org.selexor.cli.output.Table;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.fleet.Fleet;
import org.selexor.host.Plugins;
import org.selexor.host.Watchdog;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Shows which vessels a request would get, and acquires nothing. With --fleet it needs no server.",
        footer = {
            "%nExamples:",
            "  selexor plan \"3 vessels from the US, from 2 different cities\"",
            "  selexor plan \"10 vessels in Europe, spread out\" --fleet probes.json --ids"
        })
public final class PlanCommand extends BaseCommand {
    static final class Output {
        @Option(names = "--json", description = "Print the plan as JSON.")
        boolean json;

        @Option(names = "--csv", description = "Print the vessels as CSV.")
        boolean csv;

        @Option(names = "--geojson", description = "Print the vessels as GeoJSON.")
        boolean geojson;

        @Option(names = "--ids", description = "Print the vessels' ids, separated by commas.")
        boolean ids;
    }

    @Mixin
    final RequestOptions asked = new RequestOptions();

    @ArgGroup
    Output output = new Output();

    @Mixin
    final FleetOptions fleet = new FleetOptions();

    @Mixin
    final RuleOptions rules = new RuleOptions();

    @Option(names = "--disable", paramLabel = "RULE", split = ",", description = "With --fleet: rules to switch off.")
    List<String> disabled = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "With --fleet: how long the search may take (default: 2).")
    @Nullable
    Double seconds;

    @Mixin
    final DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        if (fleet.isPiped() && ReadingOptions.STANDARD_INPUT.equals(asked.file)) {
            throw new BadInput("--fleet -", "cannot go with --request -, since there is only one standard input.");
        }
        byte[] request = asked.read();
        Optional<Fleet> machines = fleet.read(err());
        if (machines.isEmpty() && (rules.given != null || !disabled.isEmpty() || seconds != null)) {
            throw new Failure(
                    Failure.BAD_INPUT,
                    "--plugins, --disable and --budget go with --fleet. A server has its own settings.");
        }
        Gateway gateway = machines.isPresent() ? null : new Gateway(Login.find(data, System.getenv()));
        Plan plan = gateway == null ? planHere(request, machines.get()) : gateway.post("/plans", request, Plan.class);
        plan.warnings().forEach(this::tell);
        if (gateway != null && output.json) {
            printJson(gateway.asSent(plan));
        } else {
            print(
                    plan.withWarnings(Stream.concat(
                                    machines.stream().flatMap(file -> file.notes().stream()), plan.warnings().stream())
                            .toList()),
                    machines.isPresent());
        }
        return plan.outcome() == Outcome.FOUND ? 0 : Failure.UNSATISFIED;
    }

    private Plan planHere(byte[] request, Fleet machines) {
        if (seconds != null && !(seconds > 0 && seconds <= 86_400)) {
            throw new BadInput("--budget", "must be above 0 and at most a day.");
        }
        Rules registry = Plugins.load(rules.folder(), disabled, "--disable");
        Catalog catalog = Catalog.ofFile(machines.machines().stream()
                .map(machine -> new NodeEntry(
                        List.of(machine.vessel()),
                        List.of(
                                machine.taken()
                                        ? Availability.TAKEN
                                        : machine.online() ? Availability.FREE : Availability.OFFLINE)))
                .toList());
        var watchdog = new Watchdog(seconds == null ? Budget.DEFAULT : Duration.ofNanos((long) (seconds * 1e9)));
        try {
            // Parsing a sentence indexes the file's values, which for a large file would use up the search's time. So
            // parsing gets a budget of its own.
            var read = watchdog.run((calls, budget) ->
                            new Planner(registry, catalog, calls).check(request, Instant.now(), budget))
                    .join();
            if (read.request().startAt() != null) {
                throw new BadInput("startAt", "a file has no calendar. To book, ask a pool, without --fleet.");
            }
            return watchdog.run((calls, budget) ->
                            new Planner(registry, catalog, calls).plan(read.request(), new SplittableRandom(), budget))
                    .join()
                    .withWarnings(read.warnings());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void print(Plan plan, boolean ofFile) throws IOException {
        if (output.json) {
            printJson(plan);
        } else if (output.csv || output.geojson || output.ids) {
            out().print(
                            output.csv
                                    ? Exports.csv(plan.groups())
                                    : output.geojson ? Exports.geoJson(plan.groups()) : Exports.ids(plan.groups()));
            Report.explain(plan.explanation(), ofFile, err());
        } else {
            err().println("Read as: " + Table.printable(plan.text()));
            err().flush();
            Report.print(plan.groups(), Report.mentionedIn(plan.request()), out());
            Report.explain(plan.explanation(), ofFile, out());
            Report.suggestWaiting(plan.request(), plan.expectedAt(), out());
        }
    }
}
