package org.selexor.system.harness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.selexor.model.Topic;

public final class Topics {
    private Topics() {}

    /** All that a topic holds now. */
    public static List<ConsumerRecord<String, String>> read(Stack stack, Topic topic) {
        try (var consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", stack.info().kafka()),
                new StringDeserializer(),
                new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic.topicName()).stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            var records = new ArrayList<ConsumerRecord<String, String>>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    /** Whether the group has acknowledged all that the topic holds. */
    public static boolean isConsumed(Stack stack, Topic topic, String group)
            throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.info().kafka()))) {
            var next = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            return read(stack, topic).stream()
                    .allMatch(record -> Optional.ofNullable(
                                    next.get(new TopicPartition(record.topic(), record.partition())))
                            .filter(committed -> committed.offset() > record.offset())
                            .isPresent());
        }
    }

    public static void write(Stack stack, Topic topic, String key, String value) {
        write(stack, List.of(new ProducerRecord<>(topic.topicName(), key, value)));
    }

    public static void repeat(Stack stack, List<ConsumerRecord<String, String>> records) {
        write(
                stack,
                records.stream()
                        .map(record -> new ProducerRecord<>(record.topic(), record.key(), record.value()))
                        .toList());
    }

    public static void write(Stack stack, List<ProducerRecord<String, String>> records) {
        var text = new StringSerializer();
        try (var producer =
                new KafkaProducer<>(Map.of("bootstrap.servers", stack.info().kafka()), text, text)) {
            for (var sent : records.stream().map(producer::send).toList()) {
                sent.get();
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
