package org.selexor.catalog;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.store.NodeStore;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Publisher;
import org.selexor.messaging.Traces;
import org.selexor.model.Topic;
import org.selexor.model.vessel.Observation;

/** Folds in at once what acquisitions learn. */
@ApplicationScoped
class Observations {
    private final NodeStore store;

    private final Publisher publisher;

    Observations(NodeStore store, Publisher publisher) {
        this.store = store;
        this.publisher = publisher;
    }

    /** A batch is one transaction, or one for each trace in it. An unreadable record must not take the rest with it. */
    @Incoming("observations")
    Uni<Void> on(ConsumerRecords<String, String> records) {
        Uni<Void> done = Uni.createFrom().voidItem();
        var byTrace = new LinkedHashMap<@Nullable String, List<Observation>>();
        for (ConsumerRecord<String, String> record : records) {
            try {
                Envelope.Opened<Observation> event = Envelope.openTraced(record.value(), Observation.class);
                byTrace.computeIfAbsent(event.traceparent(), unused -> new ArrayList<>())
                        .add(event.data());
            } catch (IllegalArgumentException unreadable) {
                done = done.call(() ->
                        publisher.send(new Envelope(Topic.DEAD_LETTERS.topicName(), record.key(), record.value())));
            }
        }
        for (Map.Entry<@Nullable String, List<Observation>> batch : byTrace.entrySet()) {
            done = done.call(() ->
                    Traces.span("apply observations", batch.getKey(), () -> store.saveObservations(batch.getValue())));
        }
        return done;
    }
}
