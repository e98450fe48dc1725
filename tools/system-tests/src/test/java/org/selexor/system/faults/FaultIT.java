package org.selexor.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.selexor.model.Topic;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/**
 * Users compete for a scarce fleet while processes are killed or frozen, the network fails, messages are repeated
 * and the Clearinghouse misbehaves. The seed decides what is done, though not how it interleaves. {@code tools/system-tests/long-fault-run}
 * sets the properties for a long run.
 */
class FaultIT {
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int REQUESTS = Integer.getInteger("faults.requests", 200);
    private static final int KILLS = Integer.getInteger("faults.kills", 6);
    private static final int OUTAGES = Integer.getInteger("faults.outages", 9);
    private static final int FREEZES = Integer.getInteger("faults.freezes", 1);
    private static final int REPLICAS = Integer.getInteger("faults.replicas", 1);
    private static final int USERS = 10;
    private static final int RESEARCHERS = 3 * USERS;

    private static final Duration SETTLING = Duration.ofMinutes(3);

    private final Stack stack = Stack.ofFleet(
            """
            US,Boston,42.36,-71.06,10
            US,Denver,39.74,-104.99,8
            US,Seattle,47.61,-122.33,8
            DE,Berlin,52.52,13.40,8
            DE,Munich,48.14,11.58,6
            FR,Paris,48.86,2.35,8
            BR,Recife,-8.05,-34.88,8
            JP,Tokyo,35.68,139.69,4""",
            "--replicas=" + REPLICAS,
            "--set=selexor.gateway.storing-wait=3s",
            "--set=selexor.catalog.timeout=15s",
            "--set=selexor.requests.check-every=4s",
            "--set=selexor.requests.repair-pause=1s",
            "--set=selexor.catalog.refresh=10s",
            "--set=selexor.catalog.withhold-refused=1s",
            "--set=simulator.latency=200ms",
            "--set=selexor.catalog.wipe-margin=1s",
            "--set=selexor.clearinghouse.timeout=10s",
            "--set=simulator.cleanup=1s",
            "--set=simulator.reset=800ms");

    private final ExecutorService threads = Executors.newCachedThreadPool();

    private Network network;

    @AfterEach
    void stop() throws IOException {
        threads.shutdownNow();
        stack.down();
        if (network != null) {
            network.close();
        }
    }

    @Test
    void nothingIsLostLeakedOrHandedOnUnwipedWhateverFails() throws Exception {
        stack.up();
        network = new Network(stack);
        var random = new Random(SEED);
        // The catalog still has these as free.
        List<String> handles = stack.user(0).get("/vessels").expect(200).findValuesAsText("handle");
        IntStream.range(0, USERS)
                .forEach(user -> stack.user(user).direct("acquire_specific_vessels", List.of(handles.get(user))));
        var history = new History(stack);
        var calm = new AtomicBoolean();
        List<Researcher> researchers = IntStream.range(0, RESEARCHERS)
                .mapToObj(i -> new Researcher(stack, history, i % USERS, random.nextLong()))
                .toList();
        List<CompletableFuture<Void>> working = researchers.stream()
                .map(researcher -> CompletableFuture.runAsync(
                        () -> researcher.workUntil(() -> calm.get() && history.accepted.size() >= REQUESTS), threads))
                .toList();

        Havoc.wreak(
                new Havoc(stack, network, history.counts, random).plan(KILLS, OUTAGES, FREEZES),
                REQUESTS,
                history.accepted::size,
                working);
        calm.set(true);
        working.forEach(CompletableFuture::join);

        awaitThePromise(history);
        history.accepted.forEach((id, request) -> {
            if (!request.deleted().get()) {
                researchers.get(request.user()).delete(id);
            }
        });
        awaitThePromise(history);
        history.assertNoRuleWasEverBroken();
        assertThat((List<?>) stack.control("unwiped_grants"))
                .as("vessels that were handed on unwiped")
                .isEmpty();
        eventually().untilAsserted(history::assertEachRequestsLastEventIsItsState);
        assertThat(Topics.read(stack, Topic.DEAD_LETTERS)).isEmpty();
        System.out.println("Fault run: seed " + SEED + ", " + history.accepted.size() + " requests, " + history.counts);
        assertThat(history.counts.of("outcome fulfilled")).as("it served some").isGreaterThan(REQUESTS / 10);
        assertThat(history.counts.of("outcome failed"))
                .as("the fleet was scarce")
                .isPositive();
    }

    private static void awaitThePromise(History history) {
        eventually()
                .atMost(SETTLING)
                .pollInterval(Duration.ofSeconds(1))
                .ignoreException(UncheckedIOException.class)
                .untilAsserted(history::assertThePromiseHolds);
    }
}
