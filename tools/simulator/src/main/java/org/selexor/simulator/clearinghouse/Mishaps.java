package org.selexor.simulator.clearinghouse;

import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.selexor.simulator.rpc.RpcEndpoint;
import org.selexor.simulator.testbed.User;

/** Accidents that a test has ordered for a user's coming calls. */
public final class Mishaps {
    public enum Mishap {
        /** The call is run, and the connection closed in place of an answer. */
        DROP_REPLY,
        /** The connection is closed at once, and the call is run all the same. */
        HANG_UP_EARLY,
        /** The call is run, and answered with an internal error. */
        FAULT_AFTER,
        /** The call is answered with an internal error, and not run. */
        FAULT_BEFORE
    }

    private final Map<List<String>, Deque<Mishap>> ordered = new HashMap<>();

    public void order(String user, String method, Mishap mishap) {
        ordered.computeIfAbsent(List.of(user, method), unused -> new ArrayDeque<>())
                .add(mishap);
    }

    Future<Object> around(User user, String method, Supplier<Future<Object>> call) {
        Deque<Mishap> queue = ordered.get(List.of(user.name(), method));
        if (queue == null || queue.isEmpty()) {
            return call.get();
        }
        Mishap mishap = queue.remove();
        Future<Object> run = mishap == Mishap.FAULT_BEFORE ? Future.succeededFuture() : call.get();
        return switch (mishap) {
            case DROP_REPLY -> run.transform(done -> Future.failedFuture(new RpcEndpoint.HangUp()));
            case HANG_UP_EARLY -> Future.failedFuture(new RpcEndpoint.HangUp());
            case FAULT_AFTER, FAULT_BEFORE ->
                run.transform(done -> Future.failedFuture(new IllegalStateException("ordered")));
        };
    }
}
