package org.selexor.acquisition.index;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.messaging.Envelope;
import org.selexor.model.vessel.NodeState;

/** Builds the {@link LiveCatalog} from the {@code vessels} topic. The service is ready once it has read it all. */
@Readiness
@jakarta.enterprise.inject.Default
@ApplicationScoped
public class VesselFeed implements AsyncHealthCheck {
    private static final String CHANNEL = "vessels";
    private static final Duration KAFKA_PATIENCE = Duration.ofSeconds(2);

    private final LiveCatalog catalog;
    private final KafkaClientService kafka;
    private final Map<TopicPartition, Long> applied = new ConcurrentHashMap<>();
    private volatile boolean loaded;

    VesselFeed(LiveCatalog catalog, KafkaClientService kafka) {
        this.catalog = catalog;
        this.kafka = kafka;
    }

    @Incoming(CHANNEL)
    @Blocking
    void on(ConsumerRecords<String, String> records) {
        var latest = new HashMap<String, Optional<NodeState>>();
        for (ConsumerRecord<String, String> record : records) {
            try {
                latest.put(
                        requireNonNull(record.key()),
                        Optional.ofNullable(record.value()).map(json -> Envelope.open(json, NodeState.class)));
            } catch (RuntimeException unreadable) {
                Log.errorf(
                        unreadable,
                        "Skipped record %d of partition %d of the vessels topic",
                        record.offset(),
                        record.partition());
            }
        }
        catalog.apply(latest);
        records.forEach(
                record -> applied.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1));
    }

    @Scheduled(every = "1m")
    void passTime() {
        catalog.passTime();
    }

    /** Whether everything published so far has been applied. */
    public Uni<Boolean> isCurrent() {
        return Uni.createFrom()
                .deferred(() -> kafka.getConsumer(CHANNEL).runOnPollingThread(consumer -> {
                    Set<TopicPartition> assigned = consumer.assignment();
                    Map<TopicPartition, Long> starts = consumer.beginningOffsets(assigned, KAFKA_PATIENCE);
                    return !assigned.isEmpty()
                            && consumer.endOffsets(assigned, KAFKA_PATIENCE).entrySet().stream()
                                    .allMatch(end ->
                                            applied.getOrDefault(end.getKey(), starts.getOrDefault(end.getKey(), 0L))
                                                    >= end.getValue());
                }))
                .onFailure()
                .recoverWithItem(false);
    }

    /** Whether it has been current once. Until then a search would be of part of the catalog, and could be wrong. */
    public Uni<Boolean> isLoaded() {
        return loaded
                ? Uni.createFrom().item(true)
                : isCurrent().map(current -> loaded |= current && !applied.isEmpty());
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        return isLoaded()
                .map(ready -> HealthCheckResponse.named("catalog loaded")
                        .status(ready)
                        .build());
    }
}
