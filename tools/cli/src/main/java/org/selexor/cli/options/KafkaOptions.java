package org.selexor.cli.options;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

public final class KafkaOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Properties for Kafka's client, such as those for TLS.")
    @Nullable
    public Path file;

    public Properties read() throws IOException {
        var client = new Properties();
        if (file != null) {
            client.load(new StringReader(Files.readString(file)));
        }
        return client;
    }
}
