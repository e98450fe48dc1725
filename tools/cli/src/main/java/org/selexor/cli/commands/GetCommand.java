package org.selexor.cli.commands;

import java.io.IOException;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.options.RequestOptions;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "get",
        description =
                "Acquires vessels, and waits for them, or books them for later. After Ctrl-C the request goes on.",
        footer = {
            "%nExamples:",
            "  selexor get \"3 vessels from the US, from 2 different cities\"",
            "  selexor get \"5 vessels in Europe, spread out; keep for 2 days\" --json",
            "  selexor get \"2 machines with a gpu from tomorrow 9:00 for 3 hours\""
        })
public final class GetCommand extends RemoteCommand {
    @Mixin
    final RequestOptions request = new RequestOptions();

    @Option(names = "--no-wait", description = "Return as soon as the request is accepted.")
    boolean noWait;

    @Override
    int run(Gateway gateway) throws IOException {
        RequestState state = gateway.submit(request.read());
        if (noWait) {
            print(state);
            return 0;
        }
        err().println("Request " + state.id());
        state = follow(gateway, state, next -> !next.status().underWay() || next.booked() != null);
        print(state);
        return state.status() == Status.FULFILLED || (state.booked() != null && state.explanation() == null)
                ? 0
                : Failure.UNSATISFIED;
    }
}
