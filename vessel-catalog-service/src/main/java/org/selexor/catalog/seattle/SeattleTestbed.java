package org.selexor.catalog.seattle;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import org.selexor.catalog.probe.Fleet;
import org.selexor.catalog.probe.Progress;
import org.selexor.catalog.store.NodeStore;

/** The fleet of a Seattle testbed: the nodes that answer probes. */
@Singleton
@Typed(SeattleTestbed.class)
public class SeattleTestbed implements Fleet {
    private final SeattleNodeProber nodes;
    private final NodeStore store;

    SeattleTestbed(SeattleNodeProber nodes, NodeStore store) {
        this.nodes = nodes;
        this.store = store;
    }

    @Override
    public String kind() {
        return "Seattle testbed";
    }

    @Override
    public Uni<Void> refresh(Progress progress) {
        return store.all().chain(known -> {
            var roll = new PassResponses(known);
            // The buffer keeps the probes from waiting for the database.
            return store.saveSightings(nodes.survey(known, progress)
                            .select()
                            .where(roll::admit)
                            .onOverflow()
                            .bufferUnconditionally())
                    .chain(() -> store.saveSightings(Multi.createFrom().iterable(roll.moved())))
                    .chain(() ->
                            store.saveMisses(roll.missing(), progress.snapshot().startedAt()));
        });
    }
}
