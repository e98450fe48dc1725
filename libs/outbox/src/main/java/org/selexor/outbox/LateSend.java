package org.selexor.outbox;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.selexor.messaging.Envelope;
import org.selexor.model.Topic;

/**
 * Fired when events were given to Kafka by a relay that gave up on them, or had lost its lock. They may have landed
 * after newer ones, so the owner of a compacted topic publishes the present state of their keys again.
 */
public record LateSend(List<Envelope> events) {
    public Set<String> keysOn(Topic topic) {
        return events.stream()
                .filter(event -> event.topic().equals(topic.topicName()))
                .map(Envelope::key)
                .collect(toSet());
    }
}
