package org.selexor.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.selexor.model.Topic;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/**
 * Users compete for a scarce fleet while processes are killed, messages are repeated and the Clearinghouse
 * misbehaves. The seed decides what is done, though not how it interleaves. {@code tools/system-tests/long-fault-run}
 * sets the properties for a long run.
 */
class FaultIT {
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int REQUESTS = Integer.getInteger("faults.requests", 200);
    private static final int KILLS = Integer.getInteger("faults.kills", 6);
    private static final int REPLICAS = Integer.getInteger("faults.replicas", 1);
    private static final int USERS = 10;
    private static final int RESEARCHERS = 3 * USERS;
    private static final int REPEATED = 30;
    private static final Duration PATIENCE = Duration.ofMinutes(6);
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
            "--set=selexor.requests.longest-turn=2s",
            "--set=selexor.catalog.timeout=15s",
            "--set=selexor.requests.check-every=4s",
            "--set=selexor.requests.repair-pause=1s",
            "--set=selexor.catalog.refresh=10s",
            "--set=selexor.catalog.withhold-refused=1s",
            "--set=simulator.latency=200ms",
            "--set=simulator.cleanup=1s");

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdownNow();
        stack.down();
    }

    @Test
    void nothingIsLostOrLeakedWhateverCrashes() throws Exception {
        stack.up();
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

        wreakHavoc(history, random, working);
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
        assertThat(Topics.read(stack, Topic.DEAD_LETTERS)).isEmpty();
        System.out.println("Fault run: seed " + SEED + ", " + history.accepted.size() + " requests, " + history.counts);
        assertThat(history.counts.get("outcome fulfilled").sum())
                .as("it served some")
                .isGreaterThan(REQUESTS / 10);
        assertThat(history.counts).as("the fleet was scarce").containsKey("outcome failed");
    }

    private static void awaitThePromise(History history) {
        eventually()
                .atMost(SETTLING)
                .pollInterval(Duration.ofSeconds(1))
                .ignoreException(UncheckedIOException.class)
                .untilAsserted(history::assertThePromiseHolds);
    }

    /** Each process has its turn, and the kills are spread evenly over the requests. */
    private void wreakHavoc(History history, Random random, List<CompletableFuture<Void>> working) {
        var victims = new ArrayList<>(new TreeSet<>(stack.info().pids().keySet()));
        victims.remove("simulator");
        Collections.shuffle(victims, random);
        int step = REQUESTS / (KILLS + 1);
        for (int kill = 0; kill < KILLS; kill++) {
            int due = history.accepted.size() + step / 2;
            int share = step * (kill + 1);
            eventually().atMost(PATIENCE).until(() -> {
                working.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
                return history.accepted.size() >= Math.max(due, share);
            });
            repeatMessages(history, random);
            String victim = victims.get(kill % victims.size());
            ProcessHandle process = stack.process(victim);
            assertThat(process.destroyForcibly()).isTrue();
            history.count("kills");
            eventually().until(() -> stack.info().pids().get(victim) != process.pid());
        }
    }

    /** Half of them are recent, and half from any time. */
    private void repeatMessages(History history, Random random) {
        Topic topic = List.of(Topic.COMMANDS, Topic.ACQUISITION_REQUESTS, Topic.ACQUISITION_RESULTS, Topic.OBSERVATIONS)
                .get(history.counts.getOrDefault("kills", new LongAdder()).intValue() % 4);
        List<ConsumerRecord<String, String>> all = Topics.read(stack, topic).stream()
                .sorted(Comparator.comparingLong(ConsumerRecord::timestamp))
                .toList();
        List<ConsumerRecord<String, String>> chosen = random.doubles(REPEATED)
                .mapToObj(share -> (int) (share * (random.nextBoolean() ? all.size() : Math.min(all.size(), REPEATED))))
                .limit(all.size())
                .map(back -> all.get(all.size() - 1 - back))
                .toList();
        Topics.repeat(stack, chosen);
        chosen.forEach(record -> history.count("repeated messages"));
    }
}
