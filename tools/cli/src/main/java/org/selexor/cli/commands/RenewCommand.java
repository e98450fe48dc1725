package org.selexor.cli.commands;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.Table;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestState;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "renew",
        description = "Extends the leases of a request's vessels.",
        footer = {"%nExamples:", "  selexor renew 3fa9"})
public final class RenewCommand extends RemoteCommand {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Set<HistoryEntry.Kind> ANSWERS =
            EnumSet.of(HistoryEntry.Kind.RENEWED, HistoryEntry.Kind.RENEWAL_FAILED, HistoryEntry.Kind.ENDED);

    @CommandLine.Parameters(paramLabel = "ID", description = "The request's id, or the start of it.")
    String id = "";

    /** Polls the request's history for the outcome, since a failed renewal may change nothing else. */
    @Override
    int run(Gateway gateway) throws IOException {
        String path = "/requests/" + find(gateway, id).id();
        List<HistoryEntry> before =
                gateway.page(path + "/history", HistoryEntry.class).items();
        gateway.post(path + "/renew", new byte[0], RequestState.class);
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); Gateway.pause()) {
            Optional<HistoryEntry> answer = gateway.page(path + "/history", HistoryEntry.class).items().stream()
                    .filter(entry -> ANSWERS.contains(entry.kind()) && !before.contains(entry))
                    .findFirst();
            if (answer.isPresent()) {
                err().println(Table.printable(answer.get().message()));
                print(gateway.get(path, RequestState.class));
                return answer.get().kind() == HistoryEntry.Kind.RENEWED ? 0 : Failure.UNSATISFIED;
            }
        }
        throw new Failure(
                Failure.UNREACHABLE, "The renewal has not been confirmed yet. It goes on; see status --history.");
    }
}
