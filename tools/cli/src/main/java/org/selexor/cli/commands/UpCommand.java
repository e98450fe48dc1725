package org.selexor.cli.commands;

import java.io.IOException;
import org.selexor.cli.options.UpOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "up",
        description =
                "Starts PostgreSQL, Kafka and the four services on loopback: as a pool of your own machines, or with a simulated testbed.",
        footer = {
            "%nExamples:",
            "  selexor up --inventory lab.xlsx",
            "  selexor up --detach",
            "  selexor up --fleet machines.csv --set simulator.latency=2s"
        })
public final class UpCommand extends BaseCommand {
    @Mixin
    final UpOptions options = new UpOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        UpOptions.printAddress(options.start(err()), out());
        options.stay(err());
        return 0;
    }
}
