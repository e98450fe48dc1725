package org.selexor.simulator.clearinghouse;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.selexor.simulator.rpc.RpcEndpoint;
import org.selexor.simulator.testbed.User;

/** Failures that a test has queued for injection into a user's next calls. */
public final class InjectedFailures {
    public enum Mishap {
        NONE,
        /** The call is run, and the connection closed in place of an answer. */
        DROP_REPLY,
        /** The connection is closed at once, and the call is run all the same. */
        HANG_UP_EARLY,
        /** The call is run, and answered with an internal error. */
        FAULT_AFTER,
        /** The call is answered with an internal error, and not run. */
        FAULT_BEFORE,
        /** The connection is closed at once, and the call takes three seconds longer. */
        GRANT_LATE,
        /** The call is run for the first half of its vessels, and answered with an internal error. */
        IN_PART,
        /** The call is run for none of its vessels, and answered as usual. */
        SKIP,
        /** The call is not run until {@link InjectedFailures#letGo} is called. */
        HOLD;

        <T> List<T> share(List<T> vessels) {
            return vessels.subList(0, this == IN_PART ? (vessels.size() + 1) / 2 : this == SKIP ? 0 : vessels.size());
        }

        Duration delay() {
            return Duration.ofSeconds(this == GRANT_LATE ? 3 : 0);
        }
    }

    private final Map<List<String>, Deque<Mishap>> ordered = new HashMap<>();
    private final Map<String, Promise<Void>> held = new HashMap<>();

    private final Map<List<String>, Integer> calls = new HashMap<>();

    /** How many calls of that method have arrived from the user with a valid login. */
    public int callsOf(String user, String method) {
        return calls.getOrDefault(List.of(user, method), 0);
    }

    /** Whether a call of the user is waiting to be let go. */
    public boolean isHolding(String user) {
        return held.containsKey(user);
    }

    public void letGo(String user) {
        Optional.ofNullable(held.remove(user)).ifPresent(Promise::complete);
    }

    public void order(String user, String method, Mishap mishap) {
        ordered.computeIfAbsent(List.of(user, method), unused -> new ArrayDeque<>())
                .add(mishap);
    }

    Future<Object> around(User user, String method, Function<Mishap, Future<Object>> call) {
        calls.merge(List.of(user.name(), method), 1, Integer::sum);
        Deque<Mishap> queue = ordered.get(List.of(user.name(), method));
        Mishap mishap = queue == null || queue.isEmpty() ? Mishap.NONE : queue.remove();
        Future<Object> run = switch (mishap) {
            case FAULT_BEFORE -> Future.succeededFuture();
            case HOLD ->
                held.computeIfAbsent(user.name(), unused -> Promise.promise())
                        .future()
                        .compose(go -> call.apply(mishap));
            default -> call.apply(mishap);
        };
        return switch (mishap) {
            case NONE, SKIP, HOLD -> run;
            case DROP_REPLY -> run.transform(done -> Future.failedFuture(new RpcEndpoint.HangUp()));
            case HANG_UP_EARLY, GRANT_LATE -> Future.failedFuture(new RpcEndpoint.HangUp());
            case FAULT_AFTER, FAULT_BEFORE, IN_PART ->
                run.transform(done -> Future.failedFuture(new IllegalStateException("ordered")));
        };
    }
}
