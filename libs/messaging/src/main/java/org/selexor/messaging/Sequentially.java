package org.selexor.messaging;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Supplier;

/** Asynchronous work on one item after another. */
public final class Sequentially {
    private Sequentially() {}

    /** Stops at the first failure. */
    public static <T> Uni<Void> each(Collection<T> items, Function<T, Uni<?>> work) {
        return items.isEmpty()
                ? Uni.createFrom().voidItem()
                : Multi.createFrom().iterable(items).call(work).onItem().ignoreAsUni();
    }

    /** Does one batch after another, until one has fewer than {@code size} items. A batch returns how many it had. */
    public static Uni<Void> inBatches(int size, Supplier<Uni<Integer>> batch) {
        return Uni.createFrom()
                .<Integer>deferred(batch::get)
                .repeat()
                .whilst(count -> count >= size)
                .onItem()
                .ignoreAsUni();
    }
}
