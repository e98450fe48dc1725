package org.selexor.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.VertxException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;

class InboxTest {
    private static final String TRACE = "00-" + "1".repeat(32) + "-" + "2".repeat(16) + "-01";

    private final List<String> sent = new ArrayList<>();
    private final List<String> batches = new ArrayList<>();
    private final Deque<Throwable> outages = new ArrayDeque<>();
    private int refusals;

    private static String about(String node, String traceparent) {
        var seen = new Observation(new VesselHandle(node, "v1"), Observation.Fact.ACQUIRED, Instant.EPOCH);
        return Envelope.of(seen, "test", traceparent).json();
    }

    private void handle(String... values) {
        new Inbox((record, why) -> refusals-- > 0
                        ? Uni.createFrom().failure(new IllegalStateException("Kafka is away"))
                        : Uni.createFrom().voidItem().invoke(() -> sent.add(record.value())))
                .handle(
                        "test",
                        Stream.of(values)
                                .map(value -> new ConsumerRecord<>("topic", 0, 0, "key", value))
                                .toList(),
                        Observation.class,
                        batch -> {
                            String nodes = batch.stream().map(Observation::key).collect(Collectors.joining());
                            if (nodes.contains("!")) {
                                throw new IllegalArgumentException();
                            }
                            if (!outages.isEmpty()) {
                                return Uni.createFrom().failure(outages.remove());
                            }
                            return Uni.createFrom().voidItem().invoke(() -> batches.add(nodes));
                        })
                .await()
                .atMost(Duration.ofMinutes(1));
    }

    @Test
    void recordsAreBatchedInOrderUpToAChangeOfTrace() {
        handle(about("a", null), about("b", null), about("c", TRACE), about("d", null));

        assertThat(batches).containsExactly("ab", "c", "d");
        assertThat(sent).isEmpty();
    }

    @Test
    void unreadableRecordsLeaveTheRestOfTheBatchWhole() {
        handle(about("a", null), "junk", null, "null", "{}", about("b", null));

        assertThat(batches).containsExactly("ab");
        assertThat(sent).containsExactly("junk", null, "null", "{}");
    }

    @Test
    void onlyTheRecordThatFailsGoesToTheDeadLetters() {
        String poison = about("!", null);

        handle(about("a", null), poison, about("b", null));

        assertThat(batches).containsExactly("a", "b");
        assertThat(sent).containsExactly(poison);
    }

    @Test
    void aDeadLetterWaitsForKafkaAndTheRestOfItsPollWithIt() {
        refusals = 1;

        handle("junk", about("a", null));

        assertThat(sent).containsExactly("junk");
        assertThat(batches).containsExactly("a");
    }

    @Test
    void aFailureThatIsNotKnownToBeTheMessagesFaultIsWaitedOut() {
        outages.addAll(List.of(
                new VertxException("SSL handshake failed"), new IllegalStateException(), new OutOfMemoryError()));
        handle(about("a", null), about("b", null));
        assertThat(batches).containsExactly("ab");
        assertThat(sent).isEmpty();
    }
}
