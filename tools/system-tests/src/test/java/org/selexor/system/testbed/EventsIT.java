package org.selexor.system.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Contract;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

@Timeout(300)
class EventsIT {
    private final Stack stack = Stack.shared();
    private final Client user = stack.user(5);

    @Test
    void realEventsAreAsDescribed() {
        String path = user.ask("2 vessels in Europe, spread out; keep for 1 day");
        user.outcome(path, "fulfilled");
        user.release(path);
        user.outcome(user.ask("90 vessels in Iceland"), "failed");
        eventually()
                .until(() -> Topics.read(stack, Topic.REQUESTS).stream()
                        .anyMatch(record -> record.value().contains("\"suggestion\"")));

        for (JsonNode channel : Contract.read("asyncapi.yaml").path("channels")) {
            Topic topic = Stream.of(Topic.values())
                    .filter(each ->
                            each.topicName().equals(channel.path("address").asText()))
                    .findFirst()
                    .orElseThrow();
            String schema = channel.findValue("payload").path("$ref").asText();
            assertThat(Topics.read(stack, topic)).hasSizeGreaterThan(4).allSatisfy(record -> {
                JsonNode event = Json.read(record.value(), JsonNode.class);
                assertThat(Contract.violations(schema, event)).isEmpty();
                assertThat(record.key())
                        .isEqualTo(event.at(topic == Topic.VESSELS ? "/data/node" : "/data/id")
                                .asText());
            });
        }
    }

    @Test
    void theExampleConsumerFollowsARequestAndSkipsRepeats(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        Process consumer = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        Cli.CHECKOUT.resolve("examples/event-consumer/target/classes") + ":" + Cli.HOME + "/lib/*",
                        "org.selexor.consumer.Follow",
                        stack.info().kafka())
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String path = user.submit(Client.MAIN_JOB);
            String id = user.outcome(path, "fulfilled").path("id").asText();
            eventually().until(() -> Files.readString(out).contains(id + " is fulfilled"));
            Topics.repeat(
                    stack,
                    Topics.read(stack, Topic.REQUESTS).stream()
                            .filter(record -> record.key().equals(id))
                            .toList());
            user.release(path);
            eventually().until(() -> Files.readString(out).contains(id + " is released"));
            assertThat(Files.readString(out))
                    .containsOnlyOnce(id + " is accepted")
                    .contains("node at 127.");
        } finally {
            consumer.destroy();
            consumer.waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"openapi.yaml", "asyncapi.yaml", "schemas/routes.json"})
    void theDescriptionsAreServedWithNoLogin(String file) throws IOException {
        assertThat(Http.send(
                                HttpRequest.newBuilder(URI.create(stack.info().gateway() + "/" + file)),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .isEqualTo(Files.readString(Contract.FOLDER.resolve(file)));
    }

    @Test
    void quarkussUsualAddressLeadsToTheApiDescription() {
        assertThat(Http.send(
                                HttpRequest.newBuilder(URI.create(stack.info().gateway() + "/q/openapi")),
                                HttpResponse.BodyHandlers.discarding())
                        .headers()
                        .firstValue("Location"))
                .contains("/openapi.yaml");
    }
}
