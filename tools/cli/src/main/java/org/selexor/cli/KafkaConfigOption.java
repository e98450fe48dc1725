package org.selexor.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class KafkaConfigOption {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Properties for Kafka's client, such as those for TLS.")
    @Nullable
    Path file;

    Properties read() throws IOException {
        var client = new Properties();
        if (file != null) {
            client.load(new StringReader(Files.readString(file)));
        }
        return client;
    }
}
