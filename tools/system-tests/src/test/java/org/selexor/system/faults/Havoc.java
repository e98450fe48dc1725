package org.selexor.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.selexor.model.Topic;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.TcpProxy;
import org.selexor.system.harness.Topics;

/** The harm that the fault test does. Each method returns once its harm is over, though the system may still be recovering. */
final class Havoc {
    /** Longer than a shift, a Kafka session and a database time-out, so that the others carry on without it. */
    private static final Duration FREEZE = Duration.ofSeconds(14);

    private static final Duration PATIENCE = Duration.ofMinutes(6);
    private static final int REPEATED = 30;
    private static final int REFUSED_CONNECTIONS = 8;

    private final Stack stack;
    private final Network network;
    private final Counts counts;
    private final Random random;
    private int repeats;

    Havoc(Stack stack, Network network, Counts counts, Random random) {
        this.stack = stack;
        this.network = network;
        this.counts = counts;
        this.random = random;
    }

    /** In a random order. Each process, and each fault of each server, has its turn before any has a second. */
    List<Runnable> plan(int kills, int outages, int freezes) {
        var processes = new TreeSet<>(stack.info().pids().keySet());
        processes.remove("simulator");
        var plan = new ArrayList<Runnable>();
        plan.addAll(inTurn(kills, processes.stream().map(victim -> () -> kill(victim))));
        plan.addAll(inTurn(
                outages,
                network.proxies.values().stream()
                        .flatMap(
                                proxy -> Stream.of(TcpProxy.Fault.values()).map(fault -> () -> cutOff(proxy, fault)))));
        plan.addAll(inTurn(freezes, Network.servicesOf(stack).stream().map(victim -> () -> freeze(victim))));
        Collections.shuffle(plan, random);
        return plan;
    }

    /** Spreads the harm evenly over the requests. */
    static void wreak(List<Runnable> plan, int requests, IntSupplier accepted, List<CompletableFuture<Void>> working) {
        int step = requests / (plan.size() + 1);
        for (int n = 0; n < plan.size(); n++) {
            int due = Math.max(accepted.getAsInt() + step / 2, step * (n + 1));
            eventually().atMost(PATIENCE).until(() -> {
                working.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
                return accepted.getAsInt() >= due;
            });
            plan.get(n).run();
        }
    }

    private List<Runnable> inTurn(int count, Stream<Runnable> kinds) {
        var shuffled = new ArrayList<>(kinds.toList());
        Collections.shuffle(shuffled, random);
        return IntStream.range(0, count)
                .mapToObj(n -> shuffled.get(n % shuffled.size()))
                .toList();
    }

    private void kill(String victim) {
        repeatMessages();
        ProcessHandle process = running(victim);
        assertThat(process.destroyForcibly()).isTrue();
        counts.add("kills");
        eventually().until(() -> stack.info().pids().get(victim) != process.pid());
    }

    private void cutOff(TcpProxy proxy, TcpProxy.Fault fault) {
        proxy.inject(fault);
        eventually()
                .atMost(Duration.ofMinutes(3))
                .until(() -> proxy.harmed() >= (fault == TcpProxy.Fault.SILENCE ? 1 : REFUSED_CONNECTIONS));
        proxy.heal();
        counts.add("outages");
    }

    private void freeze(String victim) {
        running(victim);
        stack.signal(victim, "STOP");
        Instant end = Instant.now().plus(FREEZE);
        try {
            eventually().until(() -> Instant.now().isAfter(end));
        } finally {
            stack.signal(victim, "CONT");
        }
        counts.add("freezes");
    }

    /** A service that starts during an outage ends, and is started again. */
    private ProcessHandle running(String name) {
        return eventually()
                .ignoreException(NoSuchElementException.class)
                .until(() -> stack.process(name), ProcessHandle::isAlive);
    }

    /** Half of them are recent, and half from any time. */
    private void repeatMessages() {
        Topic topic = List.of(Topic.COMMANDS, Topic.ACQUISITION_REQUESTS, Topic.ACQUISITION_RESULTS, Topic.OBSERVATIONS)
                .get(repeats++ % 4);
        List<ConsumerRecord<String, String>> all = Topics.read(stack, topic).stream()
                .sorted(Comparator.comparingLong(ConsumerRecord::timestamp))
                .toList();
        List<ConsumerRecord<String, String>> chosen = random.doubles(REPEATED)
                .mapToObj(share -> (int) (share * (random.nextBoolean() ? all.size() : Math.min(all.size(), REPEATED))))
                .limit(all.size())
                .map(back -> all.get(all.size() - 1 - back))
                .toList();
        Topics.repeat(stack, chosen);
        chosen.forEach(record -> counts.add("repeated messages"));
    }
}
