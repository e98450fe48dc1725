package org.selexor.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;

/** Makes one request after another as one user, and orders accidents for that user's calls. */
final class Researcher {
    private static final List<String> MISHAPS =
            List.of("drop_reply", "hang_up_early", "grant_late", "in_part", "fault_after", "fault_before");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Stack stack;
    private final History history;
    private final int user;
    private final Random random;
    private final List<Client> gateways;
    private final AtomicInteger turn = new AtomicInteger();

    Researcher(Stack stack, History history, int user, long seed) {
        this.stack = stack;
        this.history = history;
        this.user = user;
        this.random = new Random(seed);
        StackInfo info = stack.info();
        this.gateways = info.gateways().stream()
                .map(gateway ->
                        new Client(gateway, info.clearinghouse(), info.users().get(user)))
                .toList();
    }

    /** The last request is left as it is, so that something is held when the ledger is read. */
    void workUntil(BooleanSupplier enough) {
        while (true) {
            String id = submit();
            if (random.nextInt(8) > 0) {
                use(id);
            }
            if (enough.getAsBoolean()) {
                return;
            }
            delete(id);
        }
    }

    private String submit() {
        order("acquire_specific_vessels", 4);
        order("release_resources", 12);
        Ask ask = pick(List.of(Ask.values()));
        String sentence = ask.sentence
                + pick(List.of("", "", "; as many as possible"))
                + pick(List.of("", "", "; wait up to 4 seconds"))
                + pick(List.of("", "; keep for 2 seconds", "; keep for 1 day"));
        String key = Long.toHexString(random.nextLong());
        String id = insist(client -> client.post("/requests", "{'text': '" + sentence + "'}", "Idempotency-Key", key))
                .expect(202)
                .path("id")
                .asText();
        history.accepted.put(id, new History.Accepted(user, ask, new AtomicBoolean(), new AtomicBoolean()));
        return id;
    }

    private void use(String id) {
        String path = "/requests/" + id;
        JsonNode request = awaitState(
                path,
                state -> !Set.of("accepted", "working", "waiting")
                        .contains(state.path("status").asText()));
        history.counts.add("outcome " + request.path("status").asText());
        List<String> handles = each(request, "handle");
        int whim = random.nextInt(8);
        if (handles.isEmpty()) {
            return;
        }
        if (whim == 0) {
            order("renew_resources", 2);
            assertThat(insist(client -> client.post(path + "/renew", "")).status())
                    .isIn(202, 409);
        } else if (whim == 1) {
            history.accepted.get(id).trimmed().set(true);
            String vessel = pick(handles);
            assertThat(insist(client -> client.post(path + "/release", "{'vessels': ['" + vessel + "']}"))
                            .status())
                    .isIn(202, 400);
        } else if (whim == 2) {
            stack.control("expire", pick(handles));
            history.counts.add("vessels taken away");
            awaitState(
                    path,
                    state -> state.path("version").asLong()
                            > request.path("version").asLong());
        }
    }

    void delete(String id) {
        insist(client -> client.delete("/requests/" + id)).expect(202);
        history.accepted.get(id).deleted().set(true);
    }

    private JsonNode awaitState(String path, Predicate<JsonNode> wanted) {
        return eventually()
                .atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(400))
                .until(() -> insist(client -> client.get(path)).expect(200), wanted);
    }

    private void order(String method, int oneIn) {
        if (random.nextInt(oneIn) == 0) {
            stack.control("order_mishap", gateways.get(0).login().username(), method, pick(MISHAPS));
            history.counts.add("mishaps");
        }
    }

    /** Repeats a call, at each gateway in turn, for as long as its outcome is unknown. */
    private Client.Answer insist(Function<Client, Client.Answer> call) {
        return eventually()
                .atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .ignoreException(UncheckedIOException.class)
                .until(
                        () -> call.apply(gateways.get(turn.getAndIncrement() % gateways.size())),
                        answer -> answer.status() != 503);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
