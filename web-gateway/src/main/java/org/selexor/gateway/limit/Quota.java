package org.selexor.gateway.limit;

import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.selexor.http.HttpProblem;

/** Limits how much of something each user has under way. */
public final class Quota {
    private final int most;
    private final String what;
    private final Map<String, Integer> inUse = new ConcurrentHashMap<>();

    public Quota(int most, String what) {
        this.most = most;
        this.what = what;
    }

    /** Runs the work within the user's quota. Fails with a 429 if the quota is used up. */
    public <T> Uni<T> within(String user, Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().deferred(() -> {
            Runnable giveBack = take(user);
            return Uni.createFrom().<T>deferred(work).onTermination().invoke(giveBack);
        });
    }

    /**
     * Takes one unit of the user's quota, and returns an idempotent action that gives it back. Throws a 429 if none is
     * left.
     */
    public Runnable take(String user) {
        inUse.compute(user, (name, before) -> {
            int count = before == null ? 1 : before + 1;
            if (count > most) {
                throw new HttpProblem(429, "You may have at most " + most + " " + what + " at once.");
            }
            return count;
        });
        var ended = new AtomicBoolean();
        return () -> {
            if (!ended.getAndSet(true)) {
                inUse.computeIfPresent(user, (name, count) -> count == 1 ? null : count - 1);
            }
        };
    }
}
