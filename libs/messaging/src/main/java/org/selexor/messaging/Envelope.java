package org.selexor.messaging;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Json;

/**
 * An event as it goes to Kafka: a CloudEvent in structured JSON form.
 *
 * @param json null for a tombstone
 */
public record Envelope(String topic, String key, @Nullable String json) {
    static final String CONTENT_TYPE = "application/cloudevents+json";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record CloudEvent(
            String specversion,
            String id,
            String source,
            String type,
            Instant time,
            String datacontenttype,
            @Nullable String traceparent,
            JsonNode data) {}

    /** What a consumer needs of a CloudEvent. */
    public record Opened<T>(T data, @Nullable String traceparent) {
        public Opened {
            requireNonNull(data);
        }
    }

    public static Envelope of(Event event, String service, @Nullable String traceparent) {
        var cloudEvent = new CloudEvent(
                "1.0",
                UUID.randomUUID().toString(),
                "/selexor/" + service,
                "org.selexor." + event.type(),
                Instant.now(),
                "application/json",
                traceparent,
                Json.MAPPER.valueToTree(event));
        return new Envelope(event.topic().topicName(), event.key(), Json.write(cloudEvent));
    }

    /** Throws {@link IllegalArgumentException} unless the text is a CloudEvent whose data is of that type. */
    public static <T extends Event> T open(String json, Class<T> type) {
        return openTraced(json, type).data();
    }

    public static <T extends Event> Opened<T> openTraced(String json, Class<T> type) {
        try {
            return Json.MAPPER.readValue(
                    json, Json.MAPPER.getTypeFactory().constructParametricType(Opened.class, type));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not an event with a " + type.getSimpleName(), e);
        }
    }
}
