package org.selexor.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.selexor.model.Topic;

class KafkaTopicsTest {
    @Test
    void everyTopicIsDefinedAndOnlyThePublicOnesAreCompacted() throws IOException {
        List<NewTopic> defined = KafkaTopics.defined();
        assertThat(defined)
                .map(NewTopic::name)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Topic.values()).map(Topic::topicName).toList());
        assertThat(defined)
                .filteredOn(topic -> topic.configs().get("cleanup.policy").equals("compact"))
                .map(NewTopic::name)
                .containsExactly("selexor.vessels", "selexor.requests");
    }
}
