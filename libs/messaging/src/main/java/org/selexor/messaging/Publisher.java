package org.selexor.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;

/** Sends events to Kafka. A service with a database uses its outbox instead. */
@ApplicationScoped
public class Publisher {
    private final MutinyEmitter<ProducerRecord<String, String>> emitter;
    private final String service;

    Publisher(
            @Channel("events") @OnOverflow(value = OnOverflow.Strategy.BUFFER, bufferSize = 10_000)
                    MutinyEmitter<ProducerRecord<String, String>> emitter,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.emitter = emitter;
        this.service = service;
    }

    public Envelope wrap(Event event, @Nullable String traceparent) {
        return Envelope.of(event, service, traceparent);
    }

    /** Completes once the brokers have the record. Records are sent in the order of subscribing. */
    public Uni<Void> send(Envelope envelope) {
        var record = new ProducerRecord<>(envelope.topic(), envelope.key(), envelope.json());
        record.headers().add("content-type", Envelope.CONTENT_TYPE.getBytes(UTF_8));
        return emitter.send(record);
    }
}
