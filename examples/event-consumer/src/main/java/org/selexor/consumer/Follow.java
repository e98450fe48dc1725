package org.selexor.consumer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Rebuilds SeleXor's state from its public topics, and prints each change. The argument is the bootstrap servers. */
public final class Follow {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The highest version seen, by topic and key. */
    private final Map<String, Long> versions = new HashMap<>();

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("Usage: Follow HOST:PORT");
            System.exit(2);
        }
        // Its state is in memory, so it reads from the start each time: a group of its own, and no commits.
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                arguments[0],
                "group.id",
                "selexor.example." + UUID.randomUUID(),
                "auto.offset.reset",
                "earliest",
                "enable.auto.commit",
                false);
        var follow = new Follow();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("selexor.requests", "selexor.vessels"));
            while (true) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                    follow.apply(record);
                }
            }
        }
    }

    private void apply(ConsumerRecord<String, String> record) throws IOException {
        String thing = record.topic() + " " + record.key();
        if (record.value() == null) {
            // A tombstone. If the key comes back, its versions begin again.
            versions.remove(thing);
            System.out.println("gone: " + thing);
            return;
        }
        JsonNode event = JSON.readTree(record.value());
        JsonNode data = event.path("data");
        String line = switch (event.path("type").asText()) {
            case "org.selexor.request.state.v1" ->
                "request " + data.path("id").asText() + " is "
                        + data.path("status").asText();
            case "org.selexor.node.state.v1" ->
                "node at " + data.path("host").asText() + " has "
                        + data.path("vessels").findValuesAsText("state");
            default -> null; // A type of a later release.
        };
        long version = data.path("version").asLong();
        // Delivery is at least once, so a version that is not higher is a repeat.
        if (line != null && version > versions.getOrDefault(thing, 0L)) {
            versions.put(thing, version);
            System.out.println(line);
        }
    }
}
