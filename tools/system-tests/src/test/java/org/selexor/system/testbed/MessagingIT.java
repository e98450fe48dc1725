package org.selexor.system.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.MAIN_JOB;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.Statement;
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
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.work.Command;
import org.selexor.system.harness.Cli;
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
        assertAGoodDeadLetterCanBeReplayed(next);
    }

    /** As release 0.1.0 left them in an outage under TLS. */
    private void assertAGoodDeadLetterCanBeReplayed(String path) {
        String id = path.substring("/requests/".length());
        Command.Submit submit = Topics.read(stack, Topic.COMMANDS).stream()
                .filter(record -> record.value().contains(id))
                .map(record -> (Command.Submit) Json.MAPPER.convertValue(
                        Json.read(record.value(), JsonNode.class).path("data"), Command.class))
                .findFirst()
                .orElseThrow();
        var letter = new ProducerRecord<>(
                Topic.DEAD_LETTERS.topicName(),
                submit.key(),
                Json.write(Map.of(
                        "data", Json.MAPPER.valueToTree(new Command.Cancel(id, submit.credential(), Instant.now())))));
        letter.headers().add("dead-letter-topic", Topic.COMMANDS.topicName().getBytes(UTF_8));
        Topics.write(stack, List.of(letter));

        Cli.Result listed = deadLetters();
        assertThat(listed.out())
                .hasLineCount(7)
                .containsPattern("(?m)^5 .* selexor.commands +user5 +cancel +" + id)
                .doesNotContain(submit.credential().sealedKey());
        assertThat(deadLetters("--replay=5,99"))
                .isEqualTo(new Cli.Result(2, "", "selexor: 99: there is no dead letter with this id.\n"));
        assertThat(deadLetters("--replay=5", "--json").out()).contains("\"replayed\" : true");
        user.awaitStatus(path, "released");
        assertThat(deadLetters().out()).hasLineCount(6).doesNotContain(id);
    }

    private Cli.Result deadLetters(String... options) {
        return Cli.run(
                Stream.concat(Stream.of("dead-letters", "--data", stack.data().toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void theServerTakesTheOutboxLockFromAFrozenReplica() throws Exception {
        String holders =
                "select pid from pg_locks where locktype = 'advisory' and granted and database = (select oid from pg_database where datname = current_database())";
        String path = user.submit(MAIN_JOB);
        JsonNode request = user.outcome(path, "fulfilled");
        // The relay keeps the lock for as long as Kafka does not answer. Its event is out of date, as if another
        // replica had sent on.
        String stale = Topics.read(stack, Topic.REQUESTS).stream()
                        .filter(record -> record.key().equals(request.path("id").asText()))
                        .findFirst()
                        .orElseThrow()
                        .value()
                + " ";
        stack.signal("kafka", "STOP");
        try {
            stack.query(
                    "request-service",
                    "insert into outbox (topic, key, json) values ('selexor.requests', '%s', $$%s$$) returning id"
                            .formatted(request.path("id").asText(), stale));
            Client.eventually().until(() -> {
                stack.signal("request-service", "CONT");
                stack.signal("request-service", "STOP");
                return !stack.query(
                                "request-service",
                                holders
                                        + " and pid in (select pid from pg_stat_activity where backend_xid is not null)")
                        .isEmpty();
            });
            Client.eventually()
                    .until(() -> stack.query("request-service", holders).isEmpty());
        } finally {
            stack.signal("kafka", "CONT");
            stack.signal("request-service", "CONT");
        }
        Client.eventually()
                .untilAsserted(() -> assertThat(Topics.read(stack, Topic.REQUESTS))
                        .filteredOn(
                                record -> record.key().equals(request.path("id").asText()))
                        .extracting(ConsumerRecord::value)
                        .contains(stale)
                        .last()
                        .isNotEqualTo(stale));
        user.release(path);
    }

    /** The server has no time-out for a session to which it is writing, and this one stands for such. */
    @Test
    void aReplicaEndsASessionThatHoldsTheOutboxLockForTooLong() throws Exception {
        try (Connection stuck = stack.connect("request-service");
                Statement statement = stuck.createStatement()) {
            statement.execute("set application_name = selexor");
            stuck.setAutoCommit(false);
            statement.execute("select pg_advisory_xact_lock(hashtext('outbox'))");

            String path = user.submit(MAIN_JOB);
            user.outcome(path, "fulfilled");
            assertThat(stuck.isValid(10)).isFalse();
            user.release(path);
        }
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
