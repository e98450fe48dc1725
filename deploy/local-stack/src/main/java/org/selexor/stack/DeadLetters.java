package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.http.BadInput;

/**
 * Reads the messages that services could not handle, and sends them again. Kafka cannot delete a message, so each
 * replay is recorded in the same topic.
 */
public final class DeadLetters {
    private static final String TOPIC = Topic.DEAD_LETTERS.topicName();
    private static final String REPLAYED = "dead-letter-replayed";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /**
     * A message, without its body, which may hold a sealed credential.
     *
     * @param id its offset, after its partition and a dash unless that is 0
     * @param kind what the message says that it is
     * @param request the id of the request that it is about
     */
    public record Letter(
            String id,
            Instant at,
            String topic,
            @Nullable String key,
            @Nullable String kind,
            @Nullable String request,
            String reason,
            boolean replayed) {}

    private final String servers;
    private final Properties settings = new Properties();

    public DeadLetters(String servers, Properties client) {
        this.servers = servers;
        settings.putAll(client);
        settings.putAll(Map.of(
                "bootstrap.servers",
                servers,
                "default.api.timeout.ms",
                (int) PATIENCE.toMillis(),
                "max.block.ms",
                (int) PATIENCE.toMillis(),
                "max.request.size",
                16 << 20));
    }

    /** Oldest first. */
    public List<Letter> list() throws IOException {
        List<ConsumerRecord<String, String>> records = read();
        Set<String> replayed = records.stream()
                .flatMap(record -> header(record, REPLAYED).stream())
                .collect(toSet());
        return records.stream()
                .filter(DeadLetters::isLetter)
                .map(record -> describe(record, replayed.contains(idOf(record))))
                .toList();
    }

    /**
     * Sends these dead letters to their original topics, oldest first. If an id is unknown, throws {@link BadInput}
     * before sending any.
     */
    public void replay(Collection<String> ids) throws IOException {
        List<ConsumerRecord<String, String>> chosen = read().stream()
                .filter(record -> isLetter(record) && ids.contains(idOf(record)))
                .toList();
        Set<String> found = chosen.stream().map(DeadLetters::idOf).collect(toSet());
        for (String id : ids) {
            if (!found.contains(id)) {
                throw new BadInput(id, "there is no dead letter with this id.");
            }
        }
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            for (ConsumerRecord<String, String> letter : chosen) {
                producer.send(new ProducerRecord<>(
                                header(letter, "dead-letter-topic").orElseThrow(), letter.key(), letter.value()))
                        .get();
                var note = new ProducerRecord<String, String>(TOPIC, null);
                note.headers().add(REPLAYED, idOf(letter).getBytes(UTF_8));
                producer.send(note).get();
            }
        } catch (ExecutionException | KafkaException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private List<ConsumerRecord<String, String>> read() throws IOException {
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(TOPIC).stream()
                    .map(info -> new TopicPartition(TOPIC, info.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new IOException("Kafka at " + servers + " has no topic " + TOPIC + ".");
            }
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            var records = new ArrayList<ConsumerRecord<String, String>>();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                ConsumerRecords<String, String> polled = consumer.poll(PATIENCE);
                if (polled.isEmpty()) {
                    throw new IOException("Kafka at " + servers + " has stopped answering.");
                }
                polled.forEach(records::add);
            }
            return records;
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    private IOException failure(Exception e) {
        return new IOException(
                "Kafka at " + servers + ": "
                        + requireNonNullElse(e.getCause(), e).getMessage(),
                e);
    }

    private static boolean isLetter(ConsumerRecord<String, String> record) {
        return header(record, "dead-letter-topic").isPresent();
    }

    private static String idOf(ConsumerRecord<String, String> record) {
        return (record.partition() == 0 ? "" : record.partition() + "-") + record.offset();
    }

    private static Letter describe(ConsumerRecord<String, String> record, boolean replayed) {
        JsonNode data = dataOf(record.value());
        return new Letter(
                idOf(record),
                Instant.ofEpochMilli(record.timestamp()),
                header(record, "dead-letter-topic").orElseThrow(),
                record.key(),
                firstText(data, "/kind", "/fact"),
                firstText(data, "/requestId", "/id/request", "/job/request"),
                header(record, "dead-letter-reason").orElse("").replaceFirst("^[\\w.$]+(Exception|Error): ", ""),
                replayed);
    }

    private static JsonNode dataOf(@Nullable String json) {
        try {
            return Json.MAPPER.readTree(requireNonNullElse(json, "")).path("data");
        } catch (JsonProcessingException unreadable) {
            return MissingNode.getInstance();
        }
    }

    private static @Nullable String firstText(JsonNode data, String... paths) {
        return Stream.of(paths)
                .map(data::at)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst()
                .orElse(null);
    }

    private static Optional<String> header(ConsumerRecord<String, String> record, String name) {
        return Optional.ofNullable(record.headers().lastHeader(name))
                .map(Header::value)
                .map(value -> new String(value, UTF_8));
    }
}
