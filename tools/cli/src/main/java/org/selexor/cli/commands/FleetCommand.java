package org.selexor.cli.commands;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.options.ReadingOptions;
import org.selexor.cli.output.Table;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.model.catalog.FleetSummary;
import org.selexor.model.http.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fleet",
        description =
                "Shows how a list of machines is read: its format, and each column's role, type and values. With no file, the server's catalog.",
        footer = {"%nExamples:", "  selexor fleet lab.xlsx", "  kubectl get nodes -o json | selexor fleet -"})
public final class FleetCommand extends BaseCommand {
    private static final int MAX_VALUE_SHOWN = 24;

    @CommandLine.Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The fleet file, or - for standard input.")
    @Nullable
    Path file;

    @Option(names = "--json", description = "Print it as JSON.")
    boolean json;

    @Mixin
    final ReadingOptions reading = new ReadingOptions();

    @Mixin
    final DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        if (file == null && !reading.get().equals(ReadOptions.NONE)) {
            throw new BadInput("FILE", "is needed with options on how to read one.");
        }
        FleetSummary summary = file != null
                ? reading.read(file, err()).summary()
                : new Gateway(Login.find(data, System.getenv())).get("/catalog/attributes", FleetSummary.class);
        if (json) {
            printJson(summary);
            return 0;
        }
        out().println("Format    " + summary.format());
        out().printf(
                        Locale.ROOT,
                        "Machines  %,d, of which %,d out of service and %,d taken%n%n",
                        summary.machines(),
                        summary.outOfService(),
                        summary.taken());
        var table = new Table("COLUMN", "ROLE", "TYPE", "KNOWN", "VALUES", "COMMONEST");
        for (FleetSummary.Column column : summary.columns()) {
            table.add(
                    column.name(),
                    column.role(),
                    column.type().replaceFirst("^list:.*", "list").replaceFirst(":(.*)", " ($1)"),
                    100L * column.known() / Math.max(1, summary.machines()) + "%",
                    column.distinct(),
                    column.commonest().stream()
                            .limit(3)
                            .map(FleetCommand::shown)
                            .collect(joining(", ")));
        }
        table.print(out());
        return 0;
    }

    private static String shown(FleetSummary.Value value) {
        String text = value.value().isEmpty() ? "blank" : value.value();
        return (text.length() > MAX_VALUE_SHOWN ? text.substring(0, MAX_VALUE_SHOWN) + "..." : text)
                + (value.machines() > 1 ? " (" + value.machines() + ")" : "");
    }
}
