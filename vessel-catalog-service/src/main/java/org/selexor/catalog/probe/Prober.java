package org.selexor.catalog.probe;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.selexor.catalog.store.NodeStore;

/** Runs a pass over the fleet at start, and then at every refresh. */
@ApplicationScoped
public class Prober {
    private static final int BATCH = 200;

    private final Fleet fleet;
    private final NodeStore store;
    private volatile boolean loaded;

    Prober(Fleet fleet, NodeStore store) {
        this.fleet = fleet;
        this.store = store;
    }

    /** Whether there is a catalog to serve, from this run or an earlier one. */
    public boolean isLoaded() {
        return loaded;
    }

    @Scheduled(
            every = "${selexor.catalog.refresh:10m}",
            delayed = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> pass() {
        long start = System.nanoTime();
        return store.all().chain(known -> {
            loaded |= !known.isEmpty();
            var roll = new RollCall(known);
            return fleet.survey(known)
                    .select()
                    .where(roll::admit)
                    .group()
                    .intoLists()
                    .of(BATCH)
                    .onItem()
                    .transformToUniAndConcatenate(store::saveSightings)
                    .onItem()
                    .ignoreAsUni()
                    .chain(() -> inBatches(roll.moved(), store::saveSightings))
                    .chain(() -> inBatches(roll.missing(), store::saveMisses))
                    .invoke(() -> {
                        loaded = true;
                        Log.infof(
                                "Probed in %d ms: %d nodes answered, %d known ones did not",
                                Duration.ofNanos(System.nanoTime() - start).toMillis(),
                                roll.answered(),
                                roll.missing().size());
                    });
        });
    }

    private static <T> Uni<Void> inBatches(List<T> items, Function<List<T>, Uni<? extends Void>> save) {
        return Multi.createFrom()
                .iterable(items)
                .group()
                .intoLists()
                .of(BATCH)
                .onItem()
                .transformToUniAndConcatenate(save)
                .onItem()
                .ignoreAsUni();
    }
}
