package org.selexor.catalog.store;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.common.TopicPartition;
import org.selexor.model.Topic;

/**
 * Backfills the {@code vessels} topic if it has never had a record, as after a restore. An operator could not ask for
 * that: a login needs the acquisition service, which is not ready without the topic.
 */
@ApplicationScoped
public class VesselsTopicBackfill {
    private static final Duration KAFKA_PATIENCE = Duration.ofSeconds(10);

    private final KafkaClientService kafka;
    private final NodeStore store;

    VesselsTopicBackfill(KafkaClientService kafka, NodeStore store) {
        this.kafka = kafka;
        this.store = store;
    }

    public Uni<Void> refillIfEmpty() {
        return kafka.getConsumer("observations")
                .runOnPollingThread(consumer -> {
                    List<TopicPartition> partitions =
                            consumer.partitionsFor(Topic.VESSELS.topicName(), KAFKA_PATIENCE).stream()
                                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                                    .toList();
                    return consumer.endOffsets(partitions, KAFKA_PATIENCE).values().stream()
                            .allMatch(end -> end == 0);
                })
                .chain(empty -> empty ? store.republish() : Uni.createFrom().voidItem());
    }
}
