package org.selexor.gateway.request;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.messaging.Envelope;
import org.selexor.model.request.RequestState;

/** Passes each change of a request to those who are waiting for it. */
@ApplicationScoped
class RequestFeed {
    private final Map<String, List<Consumer<RequestState>>> listeners = new ConcurrentHashMap<>();

    @Incoming("requests")
    Uni<Void> on(ConsumerRecords<String, String> records) {
        records.forEach(this::pass);
        return Uni.createFrom().voidItem();
    }

    private void pass(ConsumerRecord<String, String> record) {
        List<Consumer<RequestState>> waiting = record.key() == null ? null : listeners.get(record.key());
        if (waiting != null && record.value() != null) {
            try {
                RequestState state = Envelope.open(record.value(), RequestState.class);
                waiting.forEach(listener -> listener.accept(state));
            } catch (IllegalArgumentException unreadable) {
                Log.errorf(unreadable, "Skipped an event about request %s", record.key());
            }
        }
    }

    /** Changes from now on. A slow reader gets the latest, which is all that it needs. */
    Multi<RequestState> changes(String id) {
        return Multi.createFrom()
                .<RequestState>emitter(
                        emitter -> {
                            Consumer<RequestState> listener = emitter::emit;
                            listeners.merge(
                                    id,
                                    List.of(listener),
                                    (others, added) -> Stream.concat(others.stream(), added.stream())
                                            .toList());
                            emitter.onTermination(() -> listeners.computeIfPresent(
                                    id,
                                    (key, all) -> all.size() == 1
                                            ? null
                                            : all.stream()
                                                    .filter(other -> !other.equals(listener))
                                                    .toList()));
                        },
                        BackPressureStrategy.LATEST);
    }
}
