package org.selexor.simulator.timing;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.Supplier;

/** Locks that wait with no time limit, and are granted in order of asking. For one event loop. */
public final class Locks<K> {
    private final Map<K, Future<Void>> lastInLine = new HashMap<>();

    /** Joins the line for every key at once, so two callers cannot wait for each other. */
    public <T> Future<T> holding(Collection<? extends K> keys, Supplier<Future<T>> work) {
        Promise<Void> released = Promise.promise();
        var ahead = new ArrayList<Future<Void>>();
        for (K key : new HashSet<K>(keys)) {
            Future<Void> previous = lastInLine.put(key, released.future());
            if (previous != null) {
                ahead.add(previous);
            }
        }
        return Future.all(ahead).compose(turn -> work.get()).andThen(done -> {
            keys.forEach(key -> lastInLine.remove(key, released.future()));
            released.complete();
        });
    }
}
