package org.selexor.cli;

import java.io.IOException;
import java.time.Duration;
import org.selexor.stack.KafkaTopics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "topics",
        description = "For operators: creates the Kafka topics that are missing.",
        footer = {"%nExamples:", "  selexor topics --kafka kafka:9092"})
final class TopicsCommand extends Subcommand {
    @Option(names = "--kafka", paramLabel = "HOST:PORT", required = true, description = "The bootstrap servers.")
    String servers = "";

    @Mixin
    final KafkaConfigOption config = new KafkaConfigOption();

    @Override
    public Integer call() throws IOException {
        KafkaTopics.create(servers, config.read(), Duration.ofMinutes(1));
        err().println("All topics exist.");
        return 0;
    }
}
