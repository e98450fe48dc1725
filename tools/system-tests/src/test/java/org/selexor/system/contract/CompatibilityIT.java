package org.selexor.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.selexor.model.Json;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.NodeState;
import org.selexor.system.harness.Contract;
import org.selexor.system.harness.Release;

class CompatibilityIT {
    @Test
    void nothingThatAReleasePromisedIsBroken() throws IOException {
        Set<String> now = Promises.current();
        Files.write(Path.of("target/promises.txt"), now);
        assertThat(Release.all()).isNotEmpty();
        for (Release release : Release.all()) {
            assertThat(Promises.breaks(release.read("promises.txt").lines().toList(), now))
                    .isEmpty();
        }
    }

    private static List<String> breaksOf(Consumer<ObjectNode> change) {
        JsonNode schema = Contract.read("schemas/routes.json");
        Set<String> before = Promises.of("routes.json", schema);
        change.accept((ObjectNode) schema.path("$defs"));
        return Promises.breaks(before, Promises.of("routes.json", schema));
    }

    @Test
    void takingAwayOrDemandingMoreIsABreakAndAddingIsNot() {
        assertThat(breaksOf(all -> all.withObject("/Account/properties").remove("port")))
                .hasSize(1);
        assertThat(breaksOf(all -> all.withObject("/Account/properties/port")
                        .putArray("type")
                        .add("integer")
                        .add("null")))
                .hasSize(1);
        assertThat(breaksOf(all -> all.withArray("/Account/required").remove(0)))
                .hasSize(1);
        assertThat(breaksOf(all -> all.withArray("/NewGroup/required").add("name")))
                .hasSize(1);
        assertThat(breaksOf(all -> all.withObject("/Account/properties/email").put("type", "string")))
                .isEmpty();
        assertThat(breaksOf(all -> all.withObject("/Account").put("description", "Reworded.")))
                .isEmpty();
    }

    @Test
    void aFurtherChoiceIsABreakOnlyInAnAnswer() {
        JsonNode choice = Json.read("{\"anyOf\": [{\"type\": \"string\"}, {\"const\": 0}]}", JsonNode.class);

        assertThat(breaksOf(all -> all.withObject("/NewGroup/properties").set("name", choice)))
                .isEmpty();
        assertThat(breaksOf(all -> all.withObject("/NewGroup/properties").set("count", choice)))
                .isNotEmpty();
        assertThat(breaksOf(all -> all.withObject("/Account/properties").set("username", choice)))
                .isNotEmpty();
    }

    @Test
    void aNewlyRequiredOptionOrMethodIsABreak() throws IOException {
        Set<String> now = Promises.current();

        assertThat(Promises.breaks(
                        now.stream()
                                .filter(fact -> !fact.startsWith("required "))
                                .toList(),
                        now))
                .contains("demanded: required of selexor renew: ID")
                .anyMatch(broken -> broken.startsWith("demanded: required of a plug-in: rule.RulePlugin.install"));
    }

    @Test
    void theSampleEventsAreValidAndStillOpen() {
        JsonNode request = Contract.read("samples/request-event.json");
        JsonNode node = Contract.read("samples/node-event.json");
        assertThat(Contract.violations("schemas/request-event.json", request)).isEmpty();
        assertThat(Contract.violations("schemas/node-event.json", node)).isEmpty();
        assertThat(Contract.violations("schemas/node-event.json", request)).isNotEmpty();
        assertThat(Json.read(request.path("data").toString(), RequestState.class)
                        .status())
                .isEqualTo(Status.FULFILLED);
        assertThat(Json.read(node.path("data").toString(), NodeState.class).vessels())
                .isNotEmpty();
    }

    @Test
    void theExamplesOfTheApiDescriptionAreValid() {
        List<JsonNode> bodies = Contract.OPENAPI.path("components").findValues("content").stream()
                .flatMap(JsonNode::valueStream)
                .filter(body -> body.has("example") || body.has("examples"))
                .toList();
        assertThat(bodies)
                .hasSizeGreaterThan(5)
                .allSatisfy(body -> assertThat(
                                body.has("example")
                                        ? List.of(body.path("example"))
                                        : body.path("examples").findValues("value"))
                        .allSatisfy(example -> assertThat(Contract.violations(
                                        body.at("/schema/$ref").asText(), example))
                                .isEmpty()));
    }
}
