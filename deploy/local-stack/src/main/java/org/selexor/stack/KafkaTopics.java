package org.selexor.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;

/** Creates SeleXor's topics on a cluster without Strimzi, from the same definitions that Strimzi uses. */
public final class KafkaTopics {
    private KafkaTopics() {}

    /** Creates the missing topics, with the cluster's default replication factor. */
    public static void create(String servers, Properties client, Duration patience) throws IOException {
        var settings = new Properties();
        settings.putAll(client);
        settings.putAll(Map.of(
                "bootstrap.servers",
                servers,
                "default.api.timeout.ms",
                (int) patience.toMillis(),
                "request.timeout.ms",
                (int) patience.toMillis(),
                "reconnect.backoff.max.ms",
                100));
        try (Admin admin = Admin.create(settings)) {
            Set<String> existing = admin.listTopics().names().get();
            admin.createTopics(defined().stream()
                            .filter(topic -> !existing.contains(topic.name()))
                            .toList())
                    .all()
                    .get();
        } catch (ExecutionException | KafkaException e) {
            throw new IOException(
                    "Kafka at " + servers + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    static List<NewTopic> defined() throws IOException {
        try (InputStream yaml = KafkaTopics.class.getResourceAsStream("/topics.yaml")) {
            return new YAMLMapper()
                    .readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll().stream()
                            .map(topic -> new NewTopic(
                                            topic.at("/metadata/name").asText(),
                                            Optional.of(
                                                    topic.at("/spec/partitions").asInt()),
                                            Optional.empty())
                                    .configs(topic.at("/spec/config")
                                            .propertyStream()
                                            .collect(Collectors.toMap(
                                                    Map.Entry::getKey,
                                                    entry -> entry.getValue().asText()))))
                            .toList();
        }
    }
}
