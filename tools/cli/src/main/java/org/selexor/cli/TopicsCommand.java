package org.selexor.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.selexor.stack.KafkaTopics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "topics",
        description = "For operators: creates the Kafka topics that are missing.",
        footer = {"%nExamples:", "  selexor topics --kafka kafka:9092"})
final class TopicsCommand extends Subcommand {
    @Option(names = "--kafka", paramLabel = "HOST:PORT", required = true, description = "The bootstrap servers.")
    String servers = "";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Properties for Kafka's client, such as those for TLS.")
    @Nullable
    Path config;

    @Override
    public Integer call() throws IOException {
        var client = new Properties();
        if (config != null) {
            client.load(new StringReader(Files.readString(config)));
        }
        KafkaTopics.create(servers, client, Duration.ofMinutes(1));
        err().println("All topics exist.");
        return 0;
    }
}
