package org.selexor.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.client.Refused;
import org.selexor.cli.process.HeartbeatSender;
import org.selexor.cli.process.HeldRequest;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.Cleaning;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselState;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Stack;

/**
 * Those who use a pool in the fault run. Most are threads, on the same client classes that {@code run} and
 * {@code janitor} use, since a JVM for each request would take hours. Some are those commands themselves.
 */
final class PoolCrew {
    static final int MACHINES = 40;
    private static final Duration HEARTBEAT = Duration.ofSeconds(20);

    /** By sentence, a check of its rules that owes nothing to the engine. */
    private static final Map<String, Predicate<JsonNode>> ASKS = new TreeMap<>(Map.of(
            "1 machine", request -> true,
            "2 machines in different racks",
                    request -> Set.copyOf(request.findValuesAsText("rack")).size() == 2,
            "2 machines in the same rack",
                    request -> Set.copyOf(request.findValuesAsText("rack")).size() == 1,
            "1 machine with model gpu",
                    request -> request.findValuesAsText("model").equals(List.of("gpu")),
            "a: 1 machine with model gpu; b: 1 machine with model pi in the same rack as a",
                    request -> request.findValuesAsText("model").equals(List.of("gpu", "pi"))
                            && Set.copyOf(request.findValuesAsText("rack")).size() == 1));

    final Counts counts = new Counts();
    final Map<String, String> accepted = new ConcurrentHashMap<>();
    private final Stack stack;
    private final Uses uses;
    private final StackInfo info;

    PoolCrew(Stack stack, Uses uses) {
        this.stack = stack;
        this.uses = uses;
        this.info = stack.info();
    }

    /** The machines have no hosts. The one numbered {@code without} is left out. */
    static String inventory(int without, String note) {
        return "name,rack,model,note\n"
                + IntStream.range(0, MACHINES)
                        .filter(n -> n != without)
                        .mapToObj(n -> "m%d,r%d,%s,%s%n".formatted(n, n % 4, n < 12 ? "gpu" : "pi", note))
                        .collect(joining());
    }

    static boolean meets(String sentence, JsonNode groups) {
        List<String> nodes = groups.findValuesAsText("node");
        return ASKS.get(sentence).test(groups) && Set.copyOf(nodes).size() == nodes.size();
    }

    List<Gateway> gateways(StackInfo.User user) throws IOException {
        var gateways = new ArrayList<Gateway>();
        for (String url : info.gateways()) {
            gateways.add(new Gateway(new Login(url, user.username(), user.apiKey(), null)));
        }
        return gateways;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Makes one request, uses its machines for as long as it may, and releases them or falls silent. */
    void work(Gateway gateway, Random random) throws IOException {
        String sentence = pick(List.copyOf(ASKS.keySet()), random);
        String waiting = random.nextInt(4) == 0 ? "; wait up to 5 seconds" : "";
        if (random.nextInt(10) == 0) {
            // Nobody looks after this one, and it is repaired if it loses a machine.
            accepted.put(
                    gateway.submit(Gateway.json(Map.of("text", sentence + waiting + "; keep for 4 seconds")))
                            .id(),
                    sentence);
            return;
        }
        int kind = random.nextInt(12);
        boolean booking = kind < 2;
        String time = booking
                ? " in " + (1 + random.nextInt(3)) + " seconds for 30 seconds"
                : kind == 2 ? "; keep for 30 seconds" + waiting : waiting;
        if (kind == 3) {
            bookAndForget(gateway, sentence, random);
            return;
        }
        var request = new HeldRequest(
                gateway, Gateway.json(Map.of("text", sentence + time, "heartbeat", HEARTBEAT)), state -> {});
        HeartbeatSender heartbeats = request.heartbeats();
        accepted.put(request.latest().id(), sentence);
        CompletableFuture.anyOf(request.served(), heartbeats.lost()).join();
        RequestState state = request.served().getNow(request.latest());
        counts.add("outcome " + state.status().wireName());
        if (state.status() == Status.FULFILLED && heartbeats.send()) {
            heartbeats.guard();
            if (booking) {
                counts.add("bookings that started");
            }
            if (state.keepUntil() != null) {
                extend(gateway, state);
            }
            hold(
                    Group.vesselsOf(state.groups()),
                    Uses.Kind.WORK,
                    random.nextInt(20) == 0 ? 8_000 : 200,
                    heartbeats,
                    state.id());
        }
        if (random.nextInt(40) == 0) {
            counts.add("clients that fell silent");
            heartbeats.close();
        } else {
            request.release();
        }
    }

    /** It is in the way of leases and extensions, and exposed to drains, until it starts. */
    private void bookAndForget(Gateway gateway, String sentence, Random random) throws IOException {
        String time = " in " + (5 + random.nextInt(40)) + " seconds for 2 seconds";
        accepted.put(
                gateway.submit(Gateway.json(Map.of("text", sentence + time))).id(), sentence);
        counts.add("bookings left alone");
    }

    private void extend(Gateway gateway, RequestState request) {
        try {
            gateway.post(
                    "/requests/" + request.id() + "/extend",
                    Gateway.json(Map.of("by", "PT1M")),
                    RequestState.class,
                    Duration.ofSeconds(3));
            counts.add("extensions");
        } catch (Refused refused) {
            assertThat(refused.isAConflict()).as(refused.getMessage()).isTrue();
            counts.add("extensions refused");
        } catch (IOException away) {
            assertThat(away).hasMessageNotContaining("Something went wrong");
        }
    }

    /** Whether it could stay for the whole time. */
    private boolean hold(
            List<VesselDetails> vessels, Uses.Kind kind, long millis, HeartbeatSender heartbeats, String by) {
        if (heartbeats.lost().isDone()) {
            return false;
        }
        long from = System.currentTimeMillis();
        boolean stayed = heartbeats
                .lost()
                .copy()
                .completeOnTimeout("", millis, TimeUnit.MILLISECONDS)
                .join()
                .isEmpty();
        long to = System.currentTimeMillis();
        vessels.forEach(vessel -> uses.add(new Uses.Use(
                vessel.label(),
                !stayed && kind == Uses.Kind.CLEANING ? Uses.Kind.UNFINISHED_CLEANING : kind,
                from,
                to,
                by)));
        if (!stayed) {
            counts.add("uses that had to stop");
        }
        return stayed;
    }

    /** Cleans one machine, fails to, or falls silent. Gives whether there was one. */
    boolean clean(Gateway gateway, Random random, boolean reliably) throws IOException {
        String claim = "/cleanings/" + UUID.randomUUID();
        long begun = System.nanoTime();
        Cleaning work = gateway.post(claim, new byte[0], Cleaning.class, HEARTBEAT);
        if (work.vessel() == null) {
            return false;
        }
        int fate = reliably ? 99 : random.nextInt(50);
        try (var heartbeats = new HeartbeatSender(
                work.heartbeat(), begun, limit -> gateway.post(claim + "/heartbeat", new byte[0], limit))) {
            heartbeats.guard();
            boolean stayed = hold(
                    List.of(work.vessel()),
                    fate < 4 ? Uses.Kind.UNFINISHED_CLEANING : Uses.Kind.CLEANING,
                    20,
                    heartbeats,
                    claim);
            counts.add(fate == 0 ? "janitors that fell silent" : fate < 4 ? "failed cleanings" : "cleanings");
            if (stayed && fate > 0) {
                gateway.post(claim + "/result", Gateway.json(Map.of("clean", fate >= 4)), HEARTBEAT);
            }
        }
        return true;
    }

    /** Drains a machine for a moment, ends a request, or loads an inventory that lacks a machine. */
    void operate(Gateway gateway, Random random) throws IOException {
        int choice = random.nextInt(4);
        if (choice == 0) {
            gateway.upload(
                    "/inventory",
                    Map.of(),
                    inventory(random.nextInt(MACHINES), "n" + random.nextInt(3)).getBytes(UTF_8),
                    InventoryChanges.class);
            counts.add("reloads");
            return;
        }
        List<VesselDetails> vessels =
                gateway.page("/vessels", VesselDetails.class).items();
        List<VesselDetails> held =
                vessels.stream().filter(vessel -> vessel.holder() != null).toList();
        VesselDetails chosen = pick(held.isEmpty() ? vessels : held, random);
        undrainAll(gateway, vessels);
        if (choice == 1 && chosen.holder() != null) {
            gateway.post(
                    "/requests/" + chosen.holder().request() + "/end",
                    Gateway.json(Map.of("reason", "Test")),
                    RequestState.class);
            counts.add("requests that an operator ended");
        } else {
            gateway.post(
                    "/vessels/" + chosen.id() + "/drain",
                    Gateway.json(Map.of("reason", "Test", "now", random.nextBoolean())),
                    VesselDetails.class);
            counts.add("drains");
        }
    }

    static void undrainAll(Gateway gateway, List<VesselDetails> vessels) throws IOException {
        for (VesselDetails vessel : vessels) {
            if (vessel.state() == VesselState.OFFLINE
                    && !String.valueOf(vessel.reason()).contains("removed")) {
                gateway.delete("/vessels/" + vessel.id() + "/drain", VesselDetails.class);
            }
        }
    }

    /** Starts the real command, and kills it outright once it is on a machine. */
    void killARealOne(boolean janitor) throws IOException {
        String name = (janitor ? "janitor" : "run") + counts.of("commands started");
        counts.add("commands started");
        var arguments = new ArrayList<>(
                janitor ? List.of("janitor") : List.of("run", "--heartbeat=20s", "--wait=30s", "2 machines"));
        arguments.addAll(List.of(
                "--data", stack.data().toString(), "--", "sh", "-c", Uses.SCRIPT, uses.folder.toString(), name, "600"));
        Process process = Cli.command(arguments.toArray(String[]::new))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            eventually()
                    .atMost(Duration.ofMinutes(5))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> !process.isAlive() || hasBegun(name));
            if (process.isAlive()) {
                counts.add(janitor ? "janitors killed" : "clients killed");
            }
        } finally {
            process.destroyForcibly();
        }
    }

    private boolean hasBegun(String name) throws IOException {
        try (Stream<Path> files = Files.list(uses.folder)) {
            return files.anyMatch(file -> file.getFileName().toString().startsWith(name + "-"));
        }
    }
}
