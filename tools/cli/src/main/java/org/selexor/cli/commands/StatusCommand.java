package org.selexor.cli.commands;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.Table;
import org.selexor.model.http.Page;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Shows a request and the vessels that it holds.",
        footer = {"%nExamples:", "  selexor status", "  selexor status 3fa9 --history"})
public final class StatusCommand extends RemoteCommand {
    @CommandLine.Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description = "Its id, or the start of it (default: your latest).")
    @Nullable
    String id;

    @Option(names = "--wait", description = "Wait until it has been served, and exit as get does.")
    boolean await;

    @Option(names = "--history", description = "Show what has happened to it instead.")
    boolean history;

    @Override
    int run(Gateway gateway) throws IOException {
        RequestState request = id != null
                ? find(gateway, id)
                : gateway.list("/requests", Map.of(), 1, RequestState.class).items().stream()
                        .findFirst()
                        .orElseThrow(
                                () -> new Failure(Failure.BAD_INPUT, "You have no requests yet. Make one with get."));
        if (await) {
            request = follow(gateway, request, next -> !next.status().underWay());
        }
        if (history) {
            Page<HistoryEntry> entries = gateway.page("/requests/" + request.id() + "/history", HistoryEntry.class);
            var table = new Table("TIME", "WHAT HAPPENED");
            entries.items().forEach(entry -> table.add(entry.at(), entry.message()));
            print(entries, () -> table.print(out()));
        } else {
            print(request);
        }
        return await && request.status() != Status.FULFILLED ? Failure.UNSATISFIED : 0;
    }
}
