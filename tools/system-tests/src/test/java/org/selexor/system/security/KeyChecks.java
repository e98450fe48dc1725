package org.selexor.system.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.selexor.model.Topic;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** Where an API key may be, and for how long. */
abstract class KeyChecks {
    private static final String KEYS = "selexor.sealing-keys";

    private final Stack stack;

    KeyChecks(Stack stack) {
        this.stack = stack;
    }

    @Test
    void anEndedRequestLosesItsCredentialAndIsLaterPruned() throws Exception {
        Client user = stack.user(5);
        String path = user.ask("1 vessel");
        String id = user.outcome(path, "fulfilled").path("id").asText();
        String life = "select life from requests where id = '" + id + "'";
        assertThat(stack.query("request-service", life))
                .singleElement()
                .asString()
                .contains("sealedKey");

        user.release(path);

        assertThat(stack.query("request-service", life))
                .singleElement()
                .asString()
                .doesNotContain("sealedKey");
        assertThat(stack.query("acquisition-service", "select run from jobs where username = 'user5'"))
                .isNotEmpty()
                .containsOnlyNulls();
        eventually()
                .until(() -> stack.query("request-service", life).isEmpty()
                        && stack.query("acquisition-service", "select id from jobs where username = 'user5'")
                                .isEmpty()
                        && stack.query("request-service", "select key from outbox where key in ('user5', '" + id + "')")
                                .isEmpty());
        assertThat(Topics.read(stack, Topic.REQUESTS))
                .filteredOn(record -> record.key().equals(id))
                .last()
                .extracting(ConsumerRecord::value)
                .isNull();
        user.get(path).expect(404);
    }

    @Test
    void noApiKeyIsInAnyLogTopicTableOrError() throws IOException {
        Client user = stack.user(6);
        String wrong = "WRONG" + "0".repeat(27);
        stack.control("order_mishap", "user6", "acquire_specific_vessels", "fault_after");
        String path = user.ask("1 vessel; keep for 1 hour");
        var answers = new ArrayList<Object>(List.of(
                user.outcome(path, "fulfilled"),
                user.post("/session", "").headers(),
                user.withKey(wrong).get("/account").expect(401),
                user.post("/plans", "{").expect(400),
                user.get(path + "/history").json()));

        List<String> keys = Stream.concat(stack.info().users().stream().map(StackInfo.User::apiKey), Stream.of(wrong))
                .toList();
        List<String> secrets = Stream.concat(
                        keys.stream(),
                        Stream.of(user.request("")
                                .build()
                                .headers()
                                .firstValue("Authorization")
                                .orElseThrow()
                                .substring(6)))
                .toList();
        assertThat(answers.toString()).doesNotContain(secrets);
        for (String folder : List.of("kafka", "postgres/data", "logs")) {
            assertThat(filesHolding(folder, secrets)).isEmpty();
        }
        assertThat(filesHolding("kafka", List.of("sealedKey")))
                .as("the search can see into topics")
                .isNotEmpty();
        assertThat(filesHolding("postgres/data", List.of("sealedKey")))
                .as("the search can see into tables")
                .isNotEmpty();
        assertThat(Topics.read(stack, Topic.REQUESTS))
                .isNotEmpty()
                .noneMatch(record -> String.valueOf(record.value()).contains("sealedKey"));
        user.release(path);
    }

    /** Kafka's indexes are left out: they hold only numbers, and are large. */
    private List<Path> filesHolding(String folder, List<String> texts) throws IOException {
        var found = new ArrayList<Path>();
        Files.walkFileTree(stack.data().resolve(folder), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                try {
                    if (attributes.isRegularFile()
                            && !file.toString().endsWith("index")
                            && texts.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains)) {
                        found.add(file);
                    }
                } catch (NoSuchFileException deletedMeanwhile) {
                    return FileVisitResult.CONTINUE;
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                return failure instanceof NoSuchFileException
                        ? FileVisitResult.CONTINUE
                        : super.visitFileFailed(file, failure);
            }
        });
        return found;
    }

    @Test
    void theSealingKeyCanBeReplacedUnderAKeptRequest() throws Exception {
        String path = stack.user(7).ask("1 vessel; keep for 1 hour");
        stack.user(7).outcome(path, "fulfilled");
        String sealed = "select life::json #>> '{credential,sealedKey}' from requests where username = 'user7'";
        String before = stack.query("request-service", sealed).get(0);
        String fresh = "E".repeat(43) + "=";

        restartWithKeys(fresh + "," + stack.settingsOf("web-gateway").getProperty(KEYS));
        eventually().until(() -> !stack.query("request-service", sealed).contains(before));
        restartWithKeys(fresh);

        // No call is made as that user, since a login would hand the request a new credential.
        stack.control("expire", stack.user(7).held().get(0));
        eventually().until(() -> stack.user(7).held().size() == 1);
        stack.user(7).release(path);
    }

    private void restartWithKeys(String keys) throws IOException {
        for (String service : List.of("web-gateway", "acquisition-service")) {
            Properties settings = stack.settingsOf(service);
            settings.setProperty(KEYS, keys);
            stack.saveSettings(service, settings);
        }
        stack.restart("web-gateway", "acquisition-service");
    }

    @Test
    void aServiceDoesNotStartWithoutASealingKey() throws IOException {
        Properties settings = stack.settingsOf("web-gateway");
        settings.remove(KEYS);
        settings.setProperty("quarkus.http.port", "0");
        stack.saveSettings("keyless", settings);

        Cli.Result result = Cli.run(stack.withSettings("web-gateway", "keyless"), "");

        assertThat(result.exitCode()).isOne();
        assertThat(result.out() + result.err()).contains("selexor.sealing-keys");
    }
}
