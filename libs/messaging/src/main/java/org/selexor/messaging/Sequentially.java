package org.selexor.messaging;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.function.Function;

/** Asynchronous work on one item after another. */
public final class Sequentially {
    private Sequentially() {}

    /** Stops at the first failure. */
    public static <T> Uni<Void> each(Collection<T> items, Function<T, Uni<?>> work) {
        return items.isEmpty()
                ? Uni.createFrom().voidItem()
                : Multi.createFrom().iterable(items).call(work).onItem().ignoreAsUni();
    }
}
