package org.selexor.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.stack.StackInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        description =
                "Starts the local stack unless it is running, then gets 3 vessels from the US, from 2 different cities.",
        footer = {"%nExamples:", "  selexor demo --port 0 --detach"})
final class Demo extends Subcommand {
    private static final String SENTENCE = "Get 3 vessels from the US, from 2 different cities";

    @Mixin
    final UpOptions options = new UpOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<StackInfo> running = options.data.get().runningStack();
        StackInfo stack = running.isPresent() ? running.get() : options.start(err());
        var gateway = new Gateway(Login.find(stack, System.getenv()));

        out().println("\n> " + SENTENCE + "\n");
        RequestState request = follow(
                gateway,
                gateway.submit(RequestOptions.of(SENTENCE)),
                next -> !next.status().underWay());
        Report.print(request.groups(), List.of(), false, out());
        Report.explain(request.explanation(), false, out());
        out().println("\nRequest  " + request.id() + " (" + request.status().wireName() + ")");
        UpOptions.printAddress(stack, out());
        if (request.status() != Status.FULFILLED) {
            return Failure.UNSATISFIED;
        }
        if (running.isEmpty()) {
            options.stay(err());
        }
        return 0;
    }
}
