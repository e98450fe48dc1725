package org.selexor.cli.commands;

import java.io.IOException;
import java.time.Duration;
import org.selexor.cli.options.KafkaOptions;
import org.selexor.stack.KafkaTopics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "topics",
        description = "For operators: creates the Kafka topics that are missing.",
        footer = {"%nExamples:", "  selexor topics --kafka kafka:9092"})
public final class TopicsCommand extends BaseCommand {
    @Option(names = "--kafka", paramLabel = "HOST:PORT", required = true, description = "The bootstrap servers.")
    String servers = "";

    @Mixin
    final KafkaOptions config = new KafkaOptions();

    @Override
    public Integer call() throws IOException {
        KafkaTopics.create(servers, config.read(), Duration.ofMinutes(1));
        err().println("All topics exist.");
        return 0;
    }
}
