package org.selexor.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.MAIN_JOB;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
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
        assertThat(Topics.read(stack, Topic.DEAD_LETTERS))
                .filteredOn(record -> record.value().equals(unstorable))
                .singleElement()
                .satisfies(record -> assertThat(
                                record.headers().lastHeader("dead-letter-topic").value())
                        .asString(UTF_8)
                        .isEqualTo("selexor.commands"));
        user.release(next);
    }

    @Test
    void aLargeEventIsPublishedAndOneThatKafkaCannotTakeHoldsUpNoOther() throws Exception {
        String topic = "large-events";
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.info().kafka()))) {
            var resource = new ConfigResource(ConfigResource.Type.TOPIC, Topic.REQUESTS.topicName());
            String limit = admin.describeConfigs(List.of(resource))
                    .all()
                    .get()
                    .get(resource)
                    .get("max.message.bytes")
                    .value();
            admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1).configs(Map.of("max.message.bytes", limit))))
                    .all()
                    .get();

            stack.query(
                    "request-service",
                    "insert into outbox (topic, key, json) select '" + topic
                            + "', 'key', repeat('x', megabytes << 20) from unnest(array[17, 3]) as megabytes returning id");

            var partition = new TopicPartition(topic, 0);
            Client.eventually()
                    .until(() -> stack.query("request-service", "select id from outbox")
                            .isEmpty());
            assertThat(admin.listOffsets(Map.of(partition, OffsetSpec.latest()))
                            .all()
                            .get()
                            .get(partition)
                            .offset())
                    .isOne();
        }
    }

    /** Commands and results for one request then meet in the store, and in batches with those for others. */
    @Test
    void requestsMadeAndCancelledAllAtOnceEachEndWithEveryVersionInOrder() {
        List<String> paths = IntStream.range(0, 24)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> {
                            String path = user.ask("1 vessel");
                            Client.eventually().until(() -> user.delete(path).status() == 202);
                            return path;
                        },
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        for (String path : paths) {
            JsonNode ended = Client.eventually()
                    .until(
                            () -> user.get(path).json(),
                            json -> json.path("status").asText().matches("cancelled|released|failed"));
            assertThat(each(ended, "handle")).isEmpty();
        }
        assertThat(user.held()).isEmpty();
        assertThat(user.get("/requests?open=false").expect(200).path("total").asInt())
                .isGreaterThan(user.get("/requests?open=true")
                        .expect(200)
                        .path("total")
                        .asInt());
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
