package org.selexor.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "up",
        description = "Starts PostgreSQL, Kafka, the simulator and the four services on loopback.",
        footer = {"%nExamples:", "  selexor up --detach", "  selexor up --fleet machines.csv --set simulator.latency=2s"
        })
final class Up extends Subcommand {
    @Mixin
    final UpOptions options = new UpOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        UpOptions.printAddress(options.start(err()), out());
        options.stay(err());
        return 0;
    }
}
