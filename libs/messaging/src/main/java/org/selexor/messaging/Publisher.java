package org.selexor.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;

/** Sends events to Kafka. A service with a database uses its outbox instead. */
@ApplicationScoped
public class Publisher {
    private static final String CHANNEL = "events";

    private final KafkaClientService kafka;
    private final MutinyEmitter<ProducerRecord<String, String>> emitter;
    private final String service;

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

    /**
     * Sends them in order, in as few calls to the brokers as it can, and completes once those have them all. It does not
     * wait for {@code linger.ms}, and other sends wait for it.
     */
    public Uni<Void> sendAll(List<Envelope> envelopes) {
        if (envelopes.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return kafka.<String, String>getProducer(CHANNEL)
                .runOnSendingThread(producer -> {
                    var failure = new AtomicReference<@Nullable Exception>();
                    // A send that fails at once has waited for the brokers, and so would each after it.
                    for (int n = 0; n < envelopes.size() && failure.get() == null; n++) {
                        var unused = producer.send(
                                recordOf(envelopes.get(n)), (sent, cause) -> failure.compareAndSet(null, cause));
                    }
                    producer.flush();
                    return Optional.ofNullable(failure.get());
                })
                .chain(failure -> failure.map(Uni.createFrom()::<Void>failure).orElseGet(Uni.createFrom()::voidItem));
    }

    private static ProducerRecord<String, String> recordOf(Envelope envelope) {
        var record = new ProducerRecord<>(envelope.topic(), envelope.key(), envelope.json());
        record.headers().add("content-type", Envelope.CONTENT_TYPE.getBytes(UTF_8));
        return record;
    }
}
