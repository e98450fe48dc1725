package org.selexor.simulator.clearinghouse;

import static java.util.stream.Collectors.toSet;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.simulator.SimulatorSettings;
import org.selexor.simulator.testbed.Leases;
import org.selexor.simulator.testbed.Node.Condition;
import org.selexor.simulator.testbed.User;
import org.selexor.simulator.testbed.Vessel;
import org.selexor.simulator.timing.Delay;
import org.selexor.simulator.timing.Locks;

/** The calls that change who holds what. Each locks the user and the nodes, and saves before it answers. */
final class LendingCalls {
    private static final int BATCH = 10;
    private static final Set<Condition> GRANTING = Set.of(Condition.HEALTHY, Condition.BROKEN);

    private final Vertx vertx;
    private final Leases leases;
    private final SimulatorSettings behaviour;
    private final Supplier<Future<Void>> save;
    private final Locks<Object> locks = new Locks<>();

    LendingCalls(Vertx vertx, Leases leases, SimulatorSettings behaviour, Supplier<Future<Void>> save) {
        this.vertx = vertx;
        this.leases = leases;
        this.behaviour = behaviour;
        this.save = save;
    }

    /** Returns the handles that were granted. The others are left out, with no reason given. */
    Future<Set<String>> acquire(User user, List<Vessel> vessels, Duration delay) {
        return locked(user, vessels, () -> {
            if (leases.heldBy(user.name()).size() + vessels.size() > user.credits()) {
                throw new Fault(
                        Faults.NOT_ENOUGH_CREDITS,
                        "You do not have enough vessel credits to acquire the number of vessels requested.");
            }
            return Delay.of(
                            vertx,
                            behaviour
                                    .latency()
                                    .plus(delay)
                                    .plus(behaviour.hungNodeWait().multipliedBy(batchesWithAHungNode(vessels))))
                    .map(waited -> grant(user, vessels));
        });
    }

    private static long batchesWithAHungNode(List<Vessel> vessels) {
        return IntStream.range(0, vessels.size())
                .filter(i -> Set.of(Condition.HUNG, Condition.BABBLING)
                        .contains(vessels.get(i).node().condition()))
                .map(i -> i / BATCH)
                .distinct()
                .count();
    }

    private Set<String> grant(User user, List<Vessel> vessels) {
        Set<String> granted =
                vessels.stream().filter(this::isAvailable).map(Vessel::handle).collect(toSet());
        granted.forEach(handle -> leases.grant(handle, user.name(), behaviour.lease()));
        if (vessels.stream().anyMatch(vessel -> vessel.node().condition() == Condition.KEY_LOST)) {
            throw new IllegalStateException("cannot load an owner key");
        }
        return granted;
    }

    boolean isAvailable(Vessel vessel) {
        return GRANTING.contains(vessel.node().condition())
                && leases.holder(vessel.handle()).isEmpty();
    }

    Future<Object> release(User user, List<Vessel> vessels) {
        return locked(user, vessels, () -> forEachHeld(user, vessels, leases::end));
    }

    Future<Object> renew(User user, List<Vessel> vessels) {
        return locked(user, vessels, () -> {
            int held = leases.heldBy(user.name()).size();
            if (held > user.credits()) {
                throw new Fault(
                        Faults.NOT_ENOUGH_CREDITS,
                        "Vessels cannot be renewed because you are currently over your vessel credit limit: Requested 0 vessels, already acquired %d, max allowed is %d"
                                .formatted(held, user.credits()));
            }
            return forEachHeld(user, vessels, handle -> leases.grant(handle, user.name(), behaviour.renewal()));
        });
    }

    private Future<Object> forEachHeld(User user, List<Vessel> vessels, Consumer<String> action) {
        vessels.stream()
                .map(Vessel::handle)
                .filter(handle -> leases.holder(handle).equals(Optional.of(user.name())))
                .forEach(action);
        return Future.succeededFuture(0);
    }

    private <T> Future<T> locked(User user, List<Vessel> vessels, Supplier<Future<T>> work) {
        List<Object> keys = Stream.<Object>concat(
                        Stream.of(user.name()), vessels.stream().map(Vessel::node))
                .toList();
        return locks.holding(keys, work).eventually(save);
    }
}
