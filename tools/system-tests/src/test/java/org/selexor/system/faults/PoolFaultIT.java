package org.selexor.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Refused;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselState;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/**
 * Clients compete for a pool while its processes are killed or frozen, the network fails, messages are repeated, an
 * operator drains and reloads, and clients and janitors die. {@code tools/system-tests/long-fault-run} sets the
 * properties for a long run.
 */
class PoolFaultIT {
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int REQUESTS = Integer.getInteger("faults.requests", 150);
    private static final int KILLS = Integer.getInteger("faults.kills", 4);
    private static final int OUTAGES = Integer.getInteger("faults.outages", 2);
    private static final int FREEZES = Integer.getInteger("faults.freezes", 1);
    private static final int REPLICAS = Integer.getInteger("faults.replicas", 1);
    private static final int CLIENTS = 10;
    private static final int JANITORS = 4;

    @FunctionalInterface
    private interface Step {
        /** Gives how long to rest, in milliseconds. */
        int take(Gateway gateway, Random random) throws IOException;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Random seeds = new Random(SEED);
    private final AtomicBoolean over = new AtomicBoolean();
    private Stack stack;
    private Network network;

    @AfterEach
    void stop() throws IOException {
        over.set(true);
        threads.shutdownNow();
        if (stack != null) {
            stack.down();
        }
        if (network != null) {
            network.close();
        }
    }

    @Test
    void theJudgeFindsTwoAtOnceAndAMissingCleaning() {
        var first = new Uses.Use("m", Uses.Kind.WORK, 0, 10, "a");
        var second = new Uses.Use("m", Uses.Kind.WORK, 20, 30, "b");

        assertThat(Uses.faultsIn(List.of(first, new Uses.Use("m", Uses.Kind.CLEANING, 11, 19, "j"), second)))
                .isEmpty();
        assertThat(Uses.faultsIn(List.of(first, new Uses.Use("m", Uses.Kind.CLEANING, 9, 19, "j"), second)))
                .hasSize(1);
        assertThat(Uses.faultsIn(List.of(first, new Uses.Use("m", Uses.Kind.UNFINISHED_CLEANING, 11, 19, "j"), second)))
                .hasSize(1);
    }

    @Test
    void noMachineIsSharedHandedOnDirtyOrLeakedWhateverFails(@TempDir Path folder) throws Exception {
        stack = new Stack(
                "--inventory=" + Files.writeString(folder.resolve("lab.csv"), PoolCrew.inventory(-1, "n")),
                "--replicas=" + REPLICAS,
                "--set=selexor.ledger.cleaning=true",
                "--set=selexor.ledger.cleaning-pause=100ms",
                "--set=selexor.ledger.cleaning-attempts=2",
                "--set=selexor.ledger.cleaning-time=1s",
                "--set=selexor.ledger.default-lease=90s",
                "--set=selexor.ledger.janitor-heartbeat=15s",
                "--set=selexor.gateway.storing-wait=3s",
                "--set=selexor.requests.repair-pause=1s");
        stack.up();
        network = new Network(stack);
        var uses = new Uses(Files.createDirectory(folder.resolve("uses")));
        var crew = new PoolCrew(stack, uses);
        List<Gateway> operator = crew.gateways(stack.info().users().get(0));
        var working = new ArrayList<CompletableFuture<Void>>();
        for (int n = 0; n < CLIENTS; n++) {
            working.add(
                    keepOn(crew.gateways(stack.user(0).newUser("user" + n, 20).login()), (gateway, random) -> {
                        crew.work(gateway, random);
                        return 300;
                    }));
        }
        for (int n = 0; n < JANITORS; n++) {
            working.add(keepOn(operator, (gateway, random) -> crew.clean(gateway, random, false) ? 0 : 500));
        }
        working.add(keepOn(operator, (gateway, random) -> {
            crew.operate(gateway, random);
            return 3_000;
        }));
        working.add(keepOn(operator, (gateway, random) -> {
            crew.killARealOne(crew.counts.of("clients killed") > crew.counts.of("janitors killed"));
            return 15_000;
        }));

        Havoc.wreak(
                new Havoc(stack, network, crew.counts, seeds).plan(KILLS, OUTAGES, FREEZES),
                REQUESTS,
                crew.accepted::size,
                working);
        eventually()
                .atMost(Duration.ofMinutes(6))
                .until(() -> crew.accepted.size() >= REQUESTS && crew.counts.of("janitors killed") > 0);
        over.set(true);
        working.forEach(CompletableFuture::join);

        awaitThatNothingLeaks(crew, operator.get(0));
        List<Uses.Use> recorded = uses.all();
        System.out.println("Pool fault run: seed " + SEED + ", " + crew.accepted.size() + " requests, "
                + recorded.size() + " uses, " + crew.counts);
        assertThat(Uses.faultsIn(recorded)).isEmpty();
        assertNoRequestWasLostAndNoRuleBroken(crew);
        assertThat(Topics.read(stack, Topic.DEAD_LETTERS)).isEmpty();
        assertThat(crew.counts.of("outcome fulfilled")).as("it served some").isGreaterThan(REQUESTS / 10);
        assertThat(crew.counts.of("bookings that started")).isPositive();
        assertThat(crew.counts.of("extensions")).isPositive();
    }

    /** An outage or a refusal is no fault here. The next step goes to any gateway. */
    private CompletableFuture<Void> keepOn(List<Gateway> gateways, Step step) {
        var random = new Random(seeds.nextLong());
        return CompletableFuture.runAsync(
                () -> {
                    while (!over.get()) {
                        int rest = 1_000;
                        try {
                            rest = step.take(gateways.get(random.nextInt(gateways.size())), random);
                        } catch (Refused refused) {
                            assertThat(refused).hasMessageMatching(".*(has ended|has no vessel with that id).*");
                        } catch (IOException away) {
                            assertThat(away).hasMessageNotContaining("Something went wrong");
                        }
                        long until = System.nanoTime() + rest * 1_000_000L;
                        eventually().until(() -> over.get() || System.nanoTime() > until);
                    }
                },
                threads);
    }

    /** Once every request has ended by itself and all is cleaned, one request can have every machine. */
    private void awaitThatNothingLeaks(PoolCrew crew, Gateway operator) {
        eventually()
                .atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptionsInstanceOf(IOException.class)
                .untilAsserted(() -> {
                    operator.upload(
                            "/inventory",
                            Map.of(),
                            PoolCrew.inventory(-1, "n").getBytes(UTF_8),
                            InventoryChanges.class);
                    PoolCrew.undrainAll(
                            operator,
                            operator.page("/vessels", VesselDetails.class).items());
                    while (crew.clean(operator, seeds, true)) {
                        crew.counts.add("cleanings at the end");
                    }
                    assertThat(operator.page("/requests/all?open=true", RequestState.class)
                                    .items())
                            .isEmpty();
                    assertThat(operator.page("/vessels", VesselDetails.class).items())
                            .hasSize(PoolCrew.MACHINES)
                            .allMatch(vessel -> vessel.state() == VesselState.FREE);
                });
        Client admin = stack.user(0);
        admin.awaitStatus(admin.ask(PoolCrew.MACHINES + " machines; wait up to 1 minute"), "fulfilled");
    }

    private void assertNoRequestWasLostAndNoRuleBroken(PoolCrew crew) {
        var ended = new HashSet<String>();
        for (ConsumerRecord<String, String> record : Topics.read(stack, Topic.REQUESTS)) {
            JsonNode request = Json.read(record.value(), JsonNode.class).path("data");
            String status = request.path("status").asText();
            String sentence = crew.accepted.get(record.key());
            if (status.matches("released|failed|cancelled|expired")) {
                ended.add(record.key());
            } else if (sentence != null
                    && status.equals("fulfilled")
                    && !each(request, "id").isEmpty()) {
                assertThat(request.path("groups"))
                        .as("%s", request)
                        .allMatch(group -> group.path("vessels").size()
                                == group.path("count").asInt());
                assertThat(PoolCrew.meets(sentence, request.path("groups")))
                        .as("%s", request)
                        .isTrue();
            } else if (sentence != null && request.has("booked")) {
                assertThat(PoolCrew.meets(sentence, request.path("booked")))
                        .as("%s", request)
                        .isTrue();
            }
        }
        assertThat(crew.accepted.keySet())
                .as("requests that were accepted and never ended")
                .allMatch(ended::contains);
    }
}
