package org.selexor.messaging;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectReader;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.Topic;

/**
 * An event as it goes to Kafka: a CloudEvent in structured JSON form.
 *
 * @param json null for a tombstone
 */
public record Envelope(String topic, String key, @Nullable String json) {
    static final String CONTENT_TYPE = "application/cloudevents+json";
    private static final ClassValue<ObjectReader> READERS = new ClassValue<>() {
        @Override
        protected ObjectReader computeValue(Class<?> type) {
            return Json.MAPPER.readerFor(Json.MAPPER.getTypeFactory().constructParametricType(Opened.class, type));
        }
    };

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record CloudEvent(
            String specversion,
            String id,
            String source,
            String type,
            Instant time,
            String datacontenttype,
            @Nullable String traceparent,
            @JsonRawValue String data) {}

    /** What a consumer needs of a CloudEvent. */
    record Opened<T>(T data, @Nullable String traceparent) {
        Opened {
            requireNonNull(data);
        }
    }

    /** Tells a compacted topic that the thing with this key is gone. */
    public static Envelope tombstone(Topic topic, String key) {
        return new Envelope(topic.topicName(), key, null);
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
                Json.write(event));
        return new Envelope(event.topic().topicName(), event.key(), Json.write(cloudEvent));
    }

    /** Throws {@link IllegalArgumentException} unless the text is a CloudEvent whose data is of that type. */
    public static <T extends Event> T open(String json, Class<T> type) {
        return openTraced(json, type).data();
    }

    static <T extends Event> Opened<T> openTraced(String json, Class<T> type) {
        try {
            Opened<T> opened = READERS.get(type).readValue(json);
            if (opened == null) {
                throw new IllegalArgumentException("Not an event");
            }
            return opened;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not an event with a " + type.getSimpleName(), e);
        }
    }
}
