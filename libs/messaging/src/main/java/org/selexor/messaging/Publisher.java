package org.selexor.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Topic;

/** Sends events to Kafka. A service with a database uses its outbox instead. */
@ApplicationScoped
public class Publisher {
    private static final String CHANNEL = "events";
    private static final int MAX_REASON = 1_000;

    private final KafkaClientService kafka;
    private final MutinyEmitter<ProducerRecord<String, String>> emitter;
    private final String service;
    private final Counter deadLetters = Metrics.counter("selexor.dead.letters");

    Publisher(
            KafkaClientService kafka,
            @Channel(CHANNEL) @OnOverflow(value = OnOverflow.Strategy.BUFFER, bufferSize = 10_000)
                    MutinyEmitter<ProducerRecord<String, String>> emitter,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.kafka = kafka;
        this.emitter = emitter;
        this.service = service;
    }

    public Envelope wrap(Event event, @Nullable String traceparent) {
        return Envelope.of(event, service, traceparent);
    }

    /** Completes once the brokers have the record. Records are sent in the order of subscribing. */
    public Uni<Void> send(Envelope envelope) {
        return emitter.send(recordOf(envelope));
    }

    /** Copies a record to the dead letters, with headers that say where it came from and why. */
    Uni<Void> sendDeadLetter(ConsumerRecord<String, String> original, Throwable why) {
        var record = new ProducerRecord<>(Topic.DEAD_LETTERS.topicName(), original.key(), original.value());
        String reason = why.toString();
        Map.of(
                        "reason",
                        reason.substring(0, Math.min(reason.length(), MAX_REASON)),
                        "topic",
                        original.topic(),
                        "partition",
                        String.valueOf(original.partition()),
                        "offset",
                        String.valueOf(original.offset()))
                .forEach((name, value) -> record.headers().add("dead-letter-" + name, value.getBytes(UTF_8)));
        return flush(List.of(record)).invoke(() -> deadLetters.increment());
    }

    /**
     * Sends the events in order, in as few calls as possible, and completes once the brokers have them all. Does not
     * wait for {@code linger.ms}. An event too large for Kafka is logged and dropped, or it would block all others.
     */
    public Uni<Void> sendAll(List<Envelope> envelopes) {
        return envelopes.isEmpty()
                ? Uni.createFrom().voidItem()
                : flush(envelopes.stream().map(Publisher::recordOf).toList());
    }

    private Uni<Void> flush(List<ProducerRecord<String, String>> records) {
        return kafka.<String, String>getProducer(CHANNEL)
                .runOnSendingThread(producer -> {
                    var failure = new AtomicReference<@Nullable Exception>();
                    // A send that fails at once has waited for the brokers, and so would each after it.
                    for (int n = 0; n < records.size() && failure.get() == null; n++) {
                        ProducerRecord<String, String> record = records.get(n);
                        var unused = producer.send(record, (sent, cause) -> {
                            if (cause instanceof RecordTooLargeException) {
                                Log.errorf(
                                        "An event for %s with the key %s is dropped: %s",
                                        record.topic(), record.key(), cause.getMessage());
                            } else {
                                failure.compareAndSet(null, cause);
                            }
                        });
                    }
                    producer.flush();
                    return Optional.ofNullable(failure.get());
                })
                .chain(failure -> failure.map(Uni.createFrom()::<Void>failure).orElseGet(Uni.createFrom()::voidItem));
    }

    static ProducerRecord<String, String> recordOf(Envelope envelope) {
        var record = new ProducerRecord<>(envelope.topic(), envelope.key(), envelope.json());
        // A tombstone is no CloudEvent, and the Kafka binding allows that content type only with a body.
        if (envelope.json() != null) {
            record.headers().add("content-type", Envelope.CONTENT_TYPE.getBytes(UTF_8));
        }
        return record;
    }
}
