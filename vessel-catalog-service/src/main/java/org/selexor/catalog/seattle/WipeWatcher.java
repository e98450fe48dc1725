package org.selexor.catalog.seattle;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.node.Reprobe;
import org.selexor.catalog.store.NodeStore;

/** Probes the nodes whose vessels await their wipe. The due times are in the database, so any replica can do it. */
@ApplicationScoped
class WipeWatcher {
    private static final int MAX_AT_ONCE = 1_000;
    private static final Duration GATHERING = Duration.ofMillis(100);

    /** Resolved lazily, since a pool has no Seattle nodes and none of the settings that this bean needs. */
    private final Instance<SeattleNodeProber> fleet;

    private final NodeStore store;
    private final Duration claimFor;
    private final Set<String> underWay = ConcurrentHashMap.newKeySet();

    WipeWatcher(Instance<SeattleNodeProber> fleet, NodeStore store, CatalogConfig config) {
        this.fleet = fleet;
        this.store = store;
        this.claimFor = config.timeout().plusSeconds(2);
    }

    /** Starts the probes that are due. It does not wait for them, or one silent node would delay all later probes. */
    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> tick() {
        return store.claimReprobes(Math.max(0, MAX_AT_ONCE - underWay.size()), claimFor)
                .invoke(due -> probe(due.stream()
                        .filter(target -> underWay.add(target.node()))
                        .toList()))
                .replaceWithVoid();
    }

    private void probe(List<Reprobe.Target> targets) {
        if (targets.isEmpty()) {
            return;
        }
        Multi.createFrom()
                .iterable(targets)
                .onItem()
                .transformToUni(target -> fleet.get().reprobe(target).eventually(() -> underWay.remove(target.node())))
                .merge(targets.size())
                .group()
                .intoLists()
                .every(GATHERING)
                .onOverflow()
                .bufferUnconditionally()
                .call(store::saveReprobes)
                .subscribe()
                .with(saved -> {}, failure -> Log.error("Probes for wiped vessels were not stored", failure));
    }
}
