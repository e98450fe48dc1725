package org.selexor.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.selexor.model.Topic;

class PublisherTest {
    @Test
    void onlyARecordWithABodyHasTheContentTypeOfACloudEvent() {
        assertThat(Publisher.recordOf(Envelope.tombstone(Topic.VESSELS, "node")).headers())
                .isEmpty();
        assertThat(Publisher.recordOf(new Envelope("topic", "key", "{}"))
                        .headers()
                        .lastHeader("content-type")
                        .value())
                .asString(UTF_8)
                .isEqualTo("application/cloudevents+json");
    }
}
