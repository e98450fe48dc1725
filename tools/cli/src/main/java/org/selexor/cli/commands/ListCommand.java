package org.selexor.cli.commands;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.options.LimitOptions;
import org.selexor.cli.output.LocalTimes;
import org.selexor.cli.output.Report;
import org.selexor.cli.output.Table;
import org.selexor.model.http.Page;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Wait;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "Lists your requests, newest first.",
        footer = {"%nExamples:", "  selexor list --open"})
public final class ListCommand extends RemoteCommand {
    @Option(names = "--open", description = "Only those that have not ended.")
    boolean open;

    @Option(names = "--everyone", description = "For operators: those of all users.")
    boolean everyone;

    @Mixin
    final LimitOptions limit = new LimitOptions();

    @Override
    int run(Gateway gateway) throws IOException {
        Page<RequestState> page = gateway.list(
                everyone ? "/requests/all" : "/requests",
                open ? Map.of("open", "true") : Map.of(),
                limit.get(),
                RequestState.class);
        print(page, () -> {
            var table = new Table("ID", "USER", "STATUS", "VESSELS", "CREATED", "WAITING ON", "REQUEST");
            page.items()
                    .forEach(request -> table.add(
                            request.id(),
                            everyone ? request.user() : null,
                            Report.name(request.status()),
                            Report.held(request),
                            request.createdAt(),
                            waitingOn(request),
                            request.text()));
            table.print(out());
            LimitOptions.remark(page, "requests", err());
        });
        return 0;
    }

    private static @Nullable String waitingOn(RequestState request) {
        Wait wait = request.waitingOn();
        if (request.booked() != null) {
            Explanation why = request.explanation();
            return why != null && why.reason() == Explanation.Reason.VESSEL_LOST ? "booked, AT RISK" : "booked";
        }
        return wait == null ? null : Report.name(wait.cause()) + " since " + LocalTimes.of(wait.since());
    }
}
