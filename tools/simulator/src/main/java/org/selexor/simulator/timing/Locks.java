package org.selexor.simulator.timing;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.Supplier;

/** Asynchronous locks by key, granted in FIFO order with no timeout. For use on one event loop. */
public final class Locks<K> {
    private final Map<K, Future<Void>> lastInLine = new HashMap<>();

    /** Runs the work while holding all the keys. It queues for them all at once, so callers cannot deadlock. */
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
