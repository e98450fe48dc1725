package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.MAIN_JOB;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.work.Command;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

@Timeout(300)
class MessagingIT {
    private final Stack stack = Stack.shared();
    private final Client user = stack.user(5);

    @Test
    void repeatedAndUnreadableMessagesDoNoHarm() {
        String path = user.submit(MAIN_JOB);
        user.outcome(path, "fulfilled");
        user.release(path);
        JsonNode ended = user.get(path).json();
        String name = user.login().username();
        List<Topic> topics = List.of(Topic.COMMANDS, Topic.ACQUISITION_REQUESTS, Topic.ACQUISITION_RESULTS);

        for (Topic topic : topics) {
            List<ConsumerRecord<String, String>> own = Topics.read(stack, topic).stream()
                    .filter(record -> record.key().equals(name))
                    .toList();
            assertThat(own).hasSizeGreaterThan(1);
            Topics.repeat(stack, own);
            Topics.write(stack, topic, name, "junk for " + topic);
        }

        Topics.write(stack, Topic.OBSERVATIONS, "node", "junk for " + Topic.OBSERVATIONS);

        // This one can be read, and PostgreSQL refuses it.
        String unstorable = Json.write(Map.of(
                "data",
                Json.MAPPER.valueToTree(
                        new Command.Renew("\0", new SealedCredential(name, "", Instant.EPOCH), Instant.EPOCH))));
        Topics.write(stack, Topic.COMMANDS, name, unstorable);
        // It queues behind all of those, on each topic.
        String next = user.submit(MAIN_JOB);
        assertThat(each(user.outcome(next, "fulfilled"), "handle")).hasSameElementsAs(user.held());
        assertThat(user.get(path).json()).isEqualTo(ended);
        Client.eventually()
                .untilAsserted(() -> assertThat(Topics.read(stack, Topic.DEAD_LETTERS))
                        .extracting(ConsumerRecord::value)
                        .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                        Stream.concat(topics.stream(), Stream.of(Topic.OBSERVATIONS))
                                                .map(topic -> "junk for " + topic),
                                        Stream.of(unstorable))
                                .toList()));
        user.release(next);
    }

    /** Commands and results for one request then meet in the store, and in batches with those for others. */
    @Test
    void requestsMadeAndCancelledAllAtOnceEachEndWithEveryVersionInOrder() {
        List<String> paths = IntStream.range(0, 24)
                .parallel()
                .mapToObj(n -> {
                    String path = user.ask("1 vessel");
                    Client.eventually().until(() -> user.delete(path).status() == 202);
                    return path;
                })
                .toList();

        for (String path : paths) {
            JsonNode ended = Client.eventually()
                    .until(
                            () -> user.get(path).json(),
                            json -> json.path("status").asText().matches("cancelled|released|failed"));
            assertThat(each(ended, "handle")).isEmpty();
        }
        assertThat(user.held()).isEmpty();
        Client.eventually().untilAsserted(() -> {
            var versions = new HashMap<String, List<Long>>();
            Topics.read(stack, Topic.REQUESTS)
                    .forEach(record -> versions.computeIfAbsent("/requests/" + record.key(), path -> new ArrayList<>())
                            .add(Json.read(record.value(), JsonNode.class)
                                    .at("/data/version")
                                    .asLong()));
            for (String path : paths) {
                assertThat(versions.get(path).stream().distinct())
                        .containsExactlyElementsOf(LongStream.rangeClosed(
                                        1, user.get(path).json().path("version").asLong())
                                .boxed()
                                .toList());
            }
        });
    }

    @Test
    void theVesselsTopicHoldsTheWholeCatalog() {
        var latest = new HashMap<String, JsonNode>();
        Topics.read(stack, Topic.VESSELS)
                .forEach(record -> latest.put(record.key(), Json.read(record.value(), JsonNode.class)));

        assertThat(latest.values())
                .hasSizeGreaterThan(900)
                .allMatch(event -> event.path("type").asText().equals("org.selexor.node.state.v1"));
        assertThat(latest.values().stream()
                        .mapToInt(event -> event.at("/data/vessels").size())
                        .sum())
                .isEqualTo(user.get("/vessels").json().path("total").asInt());
        assertThat(latest.values().stream()
                        .map(event -> event.at("/data/nodeType").asText())
                        .distinct())
                .containsExactlyInAnyOrder("testbed", "university", "home", "unknown");
    }
}
