package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** What a fleet file says reaches the catalog, the events and the search of a running stack. */
@Timeout(300)
class InventoryIT {
    private static final String FLEET = """
            name;country;city;RAM (GiB);kubelet;pdus;status;password
            ada;DE;Berlin;64;v1.30.2;p1, p2;ok;hunter2
            bob;DE;Berlin;128;v1.9.0;p2, p3;ok;hunter2
            cat;FR;Paris;7,5;v1.31.0;p3;ok;hunter2
            dan;FR;Paris;256;v1.31.0;p4;broken;hunter2
            eve;FR;Paris;256;v1.31.0;p5;busy;hunter2
            """;

    private static Stack stack;

    private final Client user = stack.user(0);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        stack = new Stack("--fleet=" + Files.writeString(folder.resolve("lab.csv"), FLEET));
        stack.up();
    }

    @AfterAll
    static void stop() {
        stack.down();
    }

    private JsonNode plan(String sentence) {
        return user.plan("'text': '" + sentence + "'");
    }

    @Test
    void theServerComparesByType() {
        assertThat(each(plan("1 vessel with ram at least 64 GB, with kubelet at least 1.10"), "label"))
                .containsExactly("ada");
        assertThat(each(plan("3 vessels, one per pdu; as many as possible"), "label"))
                .containsExactlyInAnyOrder("ada", "cat");
        assertThat(plan("1 vessel with ram at least 200 GB").path("outcome").asText())
                .isEqualTo("busy");
        assertThat(plan("1 vessel without kubelet 1.9, without pdus p11")
                        .path("warnings")
                        .valueStream()
                        .map(JsonNode::asText))
                .singleElement()
                .asString()
                .startsWith("No vessel has pdus \"p11\".");
    }

    @Test
    void theCatalogAndItsEventsHaveTheTypes() {
        JsonNode summary = user.get("/catalog/attributes").expect(200);
        JsonNode cat = Topics.read(stack, Topic.VESSELS).stream()
                .map(record -> Json.read(record.value(), JsonNode.class).path("data"))
                .filter(node -> node.path("label").asText().equals("cat"))
                .findFirst()
                .orElseThrow();

        assertThat(summary.path("taken").asInt()).isEqualTo(1);
        assertThat(summary.path("columns").valueStream())
                .extracting(
                        column -> column.path("name").asText(),
                        column -> column.path("type").asText(),
                        column -> column.path("known").asInt())
                .contains(
                        tuple("ram (gib)", "quantity:gib", 4),
                        tuple("kubelet", "version", 4),
                        tuple("pdus", "list:,;|", 4));
        assertThat(cat.at("/attributes/ram (gib)").asText()).isEqualTo("7.5");
        assertThat(cat.at("/types/kubelet").asText()).isEqualTo("version");
        assertThat(summary.toString() + cat).doesNotContain("hunter2");
    }

    @Test
    void aHeldVesselIsShownWithItsLabelAndTheColumnsAskedFor() {
        Cli.Result got = Cli.run(
                "get",
                "1 vessel with kubelet at most 1.9",
                "--data",
                stack.data().toString());

        assertThat(got.exitCode()).as(got.err()).isZero();
        assertThat(got.out()).contains("KUBELET", "bob", "v1.9.0");
        user.release("/requests/"
                + user.get("/requests").expect(200).at("/items/0/id").asText());
    }

    @Test
    void theFleetCommandShowsStandardInputAndTheServerAlike() {
        Cli.Result file = Cli.run(Cli.command("fleet", "-"), FLEET);
        Cli.Result server = Cli.run("fleet", "--data", stack.data().toString());

        assertThat(file.out()).contains("5, of which 1 out of service and 1 taken");
        assertThat(file.err()).contains("1 with status \"broken\"", "password");
        assertThat(List.of(file.out(), server.out()))
                .allSatisfy(out -> assertThat(out).containsPattern("kubelet +- +version"));
    }
}
