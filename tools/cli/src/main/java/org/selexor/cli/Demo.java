package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.selexor.model.Json;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.stack.StackInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "demo",
        description =
                "Starts the local stack unless it is running, then gets 3 vessels from the US, from 2 different cities.")
final class Demo extends Subcommand {
    private static final String SENTENCE = "Get 3 vessels from the US, from 2 different cities";

    @Mixin
    final UpOptions options = new UpOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<StackInfo> running = options.data.get().runningStack();
        StackInfo stack = running.isPresent() ? running.get() : options.start(err());
        Gateway gateway = Gateway.of(stack);

        out().println("\n> " + SENTENCE + "\n");
        RequestState request = gateway.awaitOutcome(
                gateway.post("/requests", Json.write(Map.of("text", SENTENCE)).getBytes(UTF_8), RequestState.class));
        Report.print(request.groups(), request.explanation(), out());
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
