package org.selexor.acquisition.index;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Default;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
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
@Default
@ApplicationScoped
public class VesselFeed implements AsyncHealthCheck {
    private static final String CHANNEL = "vessels";
    private static final int FLOOD = 200;
    private static final int LARGE_ENOUGH = 3_000;
    private static final Duration LONGEST_REST = Duration.ofSeconds(1);
    private static final Duration KAFKA_PATIENCE = Duration.ofSeconds(2);

    private final LiveCatalog catalog;
    private final KafkaClientService kafka;

    private final Backlog backlog = new Backlog();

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
        long start = System.nanoTime();
        catalog.apply(latest);
        records.forEach(record -> backlog.applied(record.partition(), record.offset()));
        if (records.count() >= FLOOD && records.count() < LARGE_ENOUGH) {
            // New nodes rebuild the shards that they fall in, so in a flood a few large batches cost far less than many
            // small.
            LockSupport.parkNanos(Math.min(4 * (System.nanoTime() - start), LONGEST_REST.toNanos()));
        }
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
                    return backlog.isClear(
                            byPartition(consumer.beginningOffsets(assigned, KAFKA_PATIENCE)),
                            byPartition(consumer.endOffsets(assigned, KAFKA_PATIENCE)));
                }))
                .onFailure()
                .recoverWithItem(false);
    }

    private static Map<Integer, Long> byPartition(Map<TopicPartition, Long> offsets) {
        return offsets.entrySet().stream()
                .collect(Collectors.toMap(offset -> offset.getKey().partition(), Map.Entry::getValue));
    }

    /** Whether a complete catalog has been read. Until then a search would see only part of it, and could be wrong. */
    public Uni<Boolean> isLoaded() {
        return backlog.wasCleared() ? Uni.createFrom().item(true) : isCurrent().map(current -> backlog.wasCleared());
    }

    /** Like {@link #isLoaded}, without asking Kafka. */
    public boolean wasLoaded() {
        return backlog.wasCleared();
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        return isLoaded()
                .map(ready -> HealthCheckResponse.named("catalog loaded")
                        .status(ready)
                        .build());
    }
}
