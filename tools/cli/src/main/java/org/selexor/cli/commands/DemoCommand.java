package org.selexor.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.options.RequestOptions;
import org.selexor.cli.options.UpOptions;
import org.selexor.cli.output.Report;
import org.selexor.cli.output.Table;
import org.selexor.model.catalog.FleetSummary;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.stack.StackInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        description =
                "Starts the local stack unless it is running, then gets 3 vessels from the US, from 2 different cities. With --inventory, it gets machines that fit that.",
        footer = {"%nExamples:", "  selexor demo --port 0 --detach", "  selexor demo --inventory examples/lab.csv"})
public final class DemoCommand extends BaseCommand {
    private static final String ON_SEATTLE = "Get 3 vessels from the US, from 2 different cities";

    @Mixin
    final UpOptions options = new UpOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<StackInfo> running = options.data.get().runningStack();
        if (running.isPresent()
                && options.inventory != null
                && !options.data.get().isAPool()) {
            throw new BadInput(
                    "--inventory",
                    "a Seattle testbed is running in " + options.data.get().root()
                            + ". For a pool, choose another folder with --data.");
        }
        StackInfo stack = running.isPresent() ? running.get() : options.start(err());
        var gateway = new Gateway(Login.find(stack, System.getenv()));
        String sentence = options.data.get().isAPool() ? fitting(gateway) : ON_SEATTLE;
        out().println("\n> " + Table.printable(sentence) + "\n");
        RequestState request = follow(
                gateway,
                gateway.submit(RequestOptions.of(sentence)),
                next -> !next.status().underWay());
        Report.print(request.groups(), Report.mentionedIn(request.request()), out());
        Report.explain(request.explanation(), false, out());
        out().println("\nRequest  " + request.id() + " (" + Report.name(request.status()) + ")");
        UpOptions.printAddress(stack, out());
        if (request.status() != Status.FULFILLED) {
            return Failure.UNSATISFIED;
        }
        if (running.isEmpty()) {
            options.stay(err());
        }
        return 0;
    }

    /**
     * The most illustrative request that this inventory can meet: ideally two machines of its commonest model, in
     * different places.
     */
    private static String fitting(Gateway gateway) throws IOException {
        List<FleetSummary.Column> columns =
                gateway.get("/catalog/attributes", FleetSummary.class).columns();
        Optional<String> model = first(columns, "model|board|type|kind|arch|os")
                .flatMap(column -> column.commonest().stream()
                        .findFirst()
                        .filter(value -> value.value().matches("[\\w .-]+"))
                        .map(value -> " with " + column.name() + " "
                                + (value.value().matches("\\w+") ? value.value() : '"' + value.value() + '"')));
        Optional<String> apart =
                first(columns, "switch|rack|pdu|room|site").map(column -> ", one per " + column.name());
        for (String sentence : List.of(
                "2 machines" + model.orElse("") + apart.orElse(""), "2 machines" + model.orElse(""), "2 machines")) {
            if (gateway.post("/plans", RequestOptions.of(sentence), Plan.class).outcome() == Outcome.FOUND) {
                return sentence + "; keep for 10 minutes";
            }
        }
        return "1 machine; keep for 10 minutes";
    }

    private static Optional<FleetSummary.Column> first(List<FleetSummary.Column> columns, String names) {
        return Stream.of(names.split("\\|", -1))
                .flatMap(name -> columns.stream().filter(column -> column.name().equals(name)))
                .findFirst();
    }
}
