package org.selexor.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Threads that each read some partitions of a topic, from its end on. */
final class Listeners implements AutoCloseable {
    private final String kafka;
    private final List<Thread> threads = new ArrayList<>();

    Listeners(String kafka) {
        this.kafka = kafka;
    }

    /** Takes the partitions whose number leaves this remainder. */
    void listen(String topic, int remainder, int of, Consumer<ConsumerRecord<String, String>> handler) {
        var consumer = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", kafka), new StringDeserializer(), new StringDeserializer());
        consumer.assign(consumer.partitionsFor(topic).stream()
                .filter(info -> info.partition() % of == remainder)
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList());
        consumer.assignment().forEach(consumer::position);
        var thread = new Thread(() -> {
            try {
                while (true) {
                    consumer.poll(Duration.ofSeconds(1)).forEach(handler);
                }
            } catch (InterruptException closed) {
                Thread.interrupted();
                consumer.close();
            }
        });
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
    }
}
