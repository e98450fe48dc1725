package org.selexor.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.selexor.model.Topic;

/**
 * A Kafka cluster: one embedded KRaft broker, or the user's own.
 *
 * @param hasTopics whether the embedded broker has every topic from an earlier start; false for the user's own
 */
record Kafka(String servers, boolean hasTopics) {

    static Kafka start(StackOptions options, DataFolder data, Ports ports, Supervisor supervisor) throws IOException {
        Optional<String> external = options.setting(StackOptions.KAFKA);
        if (external.isPresent()) {
            return new Kafka(external.get(), false);
        }
        Path logs = data.folder("kafka");
        boolean hasTopics =
                Stream.of(Topic.values()).allMatch(topic -> Files.isDirectory(logs.resolve(topic.topicName() + "-0")));
        String broker = "127.0.0.1:" + ports.any();
        String controller = "127.0.0.1:" + ports.any();
        Path settings = data.writeProperties(
                "kafka",
                Map.ofEntries(
                        Map.entry("process.roles", "broker,controller"),
                        Map.entry("node.id", "1"),
                        Map.entry("controller.quorum.voters", "1@" + controller),
                        Map.entry("controller.listener.names", "CONTROLLER"),
                        Map.entry("listeners", "PLAINTEXT://" + broker + ",CONTROLLER://" + controller),
                        Map.entry("log.dirs", logs.toString()),
                        // With no replica, only the disk makes an acknowledged record safe.
                        Map.entry("log.flush.interval.messages", "1"),
                        Map.entry("auto.create.topics.enable", "false"),
                        Map.entry("offsets.topic.replication.factor", "1"),
                        Map.entry("offsets.topic.num.partitions", "1"),
                        Map.entry("group.initial.rebalance.delay.ms", "0"),
                        Map.entry("log.cleaner.dedupe.buffer.size", String.valueOf(8 << 20)),
                        Map.entry("num.io.threads", "4"),
                        Map.entry("num.network.threads", "2")));
        supervisor.start(
                "kafka",
                JavaProgram.inLib("kafka", 256, KafkaMain.class.getName()),
                List.of("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn"),
                settings.toString());
        return new Kafka(broker, hasTopics);
    }

    /** For the embedded broker, which has one address. */
    boolean isListening() throws IOException {
        URI broker = URI.create("//" + servers);
        return Ports.isListening(InetAddress.getByName(broker.getHost()), broker.getPort());
    }

    void createTopics(StackOptions options, Duration patience) throws IOException {
        var settings = new Properties();
        options.settings().forEach((key, value) -> {
            if (key.startsWith("kafka.")) {
                settings.put(key.substring("kafka.".length()), value);
            }
        });
        KafkaTopics.create(servers, settings, patience);
    }
}
