package org.selexor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.selexor.model.Json;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Shows which vessels a request would get, and acquires nothing.")
final class PlanCommand extends Subcommand {
    @Mixin
    final DataOption data = new DataOption();

    @Option(
            names = "--request",
            paramLabel = "FILE",
            required = true,
            description = "The request as JSON, or - for standard input.")
    String request = "-";

    @Option(names = "--json", description = "Print the plan as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        byte[] body = request.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(request));
        Plan plan = Gateway.find(data.get()).post("/plans", body, Plan.class);
        if (json) {
            out().println(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(plan));
        } else {
            Report.print(plan.groups(), plan.explanation(), out());
        }
        return plan.outcome() == Outcome.FOUND ? 0 : Failure.UNSATISFIED;
    }
}
