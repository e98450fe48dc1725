package org.selexor.system.faults;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** What the users of the fault test were told, and the checks of the promise against it. */
final class History {
    /** @param trimmed whether the user asked to release part of it, after which its rules need not hold */
    record Accepted(int user, Ask ask, AtomicBoolean trimmed, AtomicBoolean deleted) {}

    final Map<String, Accepted> accepted = new ConcurrentHashMap<>();
    final Counts counts = new Counts();

    private final Stack stack;
    private final Set<String> gotElsewhere;

    /** Whatever is held by now was not got through SeleXor. */
    History(Stack stack) throws IOException {
        this.stack = stack;
        this.gotElsewhere = leases().map(JsonNode::toString).collect(toSet());
        assertThat(gotElsewhere).isNotEmpty();
    }

    private Stream<JsonNode> leases() throws IOException {
        var latest = new HashMap<String, JsonNode>();
        String ledger = Files.readString(stack.data().resolve("simulator/ledger.jsonl"));
        ledger.substring(0, ledger.lastIndexOf('\n'))
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .flatMap(line -> line.has("leases") ? line.path("leases").valueStream() : Stream.of(line))
                .forEach(lease -> latest.put(lease.path("handle").asText(), lease));
        return latest.values().stream().filter(lease -> lease.path("expiresAt").asLong() > System.currentTimeMillis());
    }

    private List<JsonNode> shown() {
        var requests = new ArrayList<JsonNode>();
        for (int user = 0; user < stack.info().users().size(); user++) {
            String after = "";
            do {
                JsonNode page =
                        stack.user(user).get("/requests?limit=1000" + after).expect(200);
                page.path("items").forEach(requests::add);
                after = page.path("next").isNull()
                        ? null
                        : "&after=" + page.path("next").asText();
            } while (after != null);
        }
        return requests;
    }

    /** Fails until things have settled. */
    void assertThePromiseHolds() throws IOException {
        List<JsonNode> requests = shown();
        assertThat(requests.stream()
                        .map(request -> request.path("id").asText())
                        .sorted()
                        .toList())
                .as("no request is lost or doubled")
                .isEqualTo(accepted.keySet().stream().sorted().toList());
        assertThat(requests.stream().filter(this::isStuck)).as("stuck requests").isEmpty();

        List<JsonNode> ledger = leases().toList();
        assertThat(ledger.stream().map(JsonNode::toString))
                .as("leases got elsewhere are untouched")
                .containsAll(gotElsewhere);
        List<String> held = ledger.stream()
                .filter(lease -> !gotElsewhere.contains(lease.toString()))
                .map(lease -> lease.path("user").asText() + " "
                        + VesselHandle.parse(lease.path("handle").asText()).id())
                .toList();
        List<String> listed = requests.stream()
                .flatMap(request -> each(request, "id").stream()
                        .map(id -> request.path("user").asText() + " " + id))
                .toList();
        assertThat(held).as("no vessel is leaked").isSubsetOf(listed.isEmpty() ? List.of("none") : listed);
        assertThat(listed)
                .as("every vessel shown is held, and is shown once")
                .containsExactlyInAnyOrderElementsOf(held);
    }

    private boolean isStuck(JsonNode request) {
        Status status = Status.valueOf(request.path("status").asText().toUpperCase(Locale.ROOT));
        return status.underWay()
                || (accepted.get(request.path("id").asText()).deleted().get() && !status.ended());
    }

    /** The last is all that compaction keeps. */
    void assertEachRequestsLastEventIsItsState() {
        var last = new HashMap<String, JsonNode>();
        Topics.read(stack, Topic.REQUESTS)
                .forEach(record -> last.put(
                        record.key(), Json.read(record.value(), JsonNode.class).path("data")));
        assertThat(shown())
                .allSatisfy(request ->
                        assertThat(last.get(request.path("id").asText())).isEqualTo(request));
    }

    /** Goes through every version of every request. */
    void assertNoRuleWasEverBroken() {
        var seen = new HashMap<String, JsonNode>();
        for (ConsumerRecord<String, String> record : Topics.read(stack, Topic.REQUESTS)) {
            JsonNode request = Json.read(record.value(), JsonNode.class).path("data");
            JsonNode earlier = seen.put(record.key() + " " + request.path("version"), request);
            assertThat(earlier).as("one version, one state").isIn(null, request);
            String status = request.path("status").asText();
            Accepted asked = accepted.get(record.key());
            if (earlier == null
                    && Set.of("fulfilled", "partial").contains(status)
                    && !asked.trimmed().get()
                    && !each(request, "id").isEmpty()) {
                counts.add("states checked against their rules");
                assertThat(asked.ask().isMetBy(request))
                        .as("%s: %s", asked.ask(), request)
                        .isTrue();
                if (status.equals("fulfilled")) {
                    assertThat(request.path("groups"))
                            .as("%s", request)
                            .allMatch(group -> group.path("vessels").size()
                                    == group.path("count").asInt());
                }
            }
        }
    }
}
