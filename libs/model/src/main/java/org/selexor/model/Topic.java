package org.selexor.model;

import java.util.Locale;

/** Every Kafka topic. Their partitions, compaction and retention are in {@code k8s/topics/topics.yaml}. */
public enum Topic {
    COMMANDS,
    ACQUISITION_REQUESTS,
    ACQUISITION_RESULTS,
    OBSERVATIONS,
    DEAD_LETTERS,
    VESSELS,
    REQUESTS;

    private final String topicName =
            "selexor." + name().toLowerCase(Locale.ROOT).replace('_', '-');

    public String topicName() {
        return topicName;
    }
}
