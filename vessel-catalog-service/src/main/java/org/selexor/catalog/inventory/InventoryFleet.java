package org.selexor.catalog.inventory;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.selexor.catalog.probe.Fleet;
import org.selexor.catalog.probe.Progress;
import org.selexor.http.HttpProblem;
import org.selexor.messaging.Envelope;
import org.selexor.model.Topic;
import org.selexor.model.http.BadInput;
import org.selexor.outbox.PolledGauge;
import org.selexor.outbox.Statements;

/** A pool's fleet, as its inventory lists it. Between the configured file and an upload, the later change wins. */
@Singleton
@Typed(InventoryFleet.class)
public class InventoryFleet implements Fleet {
    private final InventoryConfig config;
    private final InventoryTable table;
    private final Loader loader;
    private final PortProbe probe;
    private final Statements statements;
    private final PolledGauge refused =
            new PolledGauge("selexor.inventory.refused", "1 while the inventory file, as it is now, cannot be loaded");

    InventoryFleet(
            InventoryConfig config, InventoryTable table, Loader loader, PortProbe probe, Statements statements) {
        this.config = config;
        this.table = table;
        this.loader = loader;
        this.probe = probe;
        this.statements = statements;
    }

    @Override
    public String kind() {
        return "Pool";
    }

    @Override
    public Uni<Void> refresh(Progress progress) {
        return reread().chain(() -> refused.update(table.status().map(status -> status.problem() == null ? 0 : 1)))
                .chain(table::load)
                // The acquisition service treats an empty topic as lost and would wait for ever, so write one record.
                .chain(present -> present.inventory().machines().isEmpty()
                        ? statements.emit(Envelope.tombstone(Topic.VESSELS, ""))
                        : loader.applyToAll(present).chain(() -> probe.all(present.inventory(), progress)));
    }

    /** A file that cannot be loaded changes nothing, and is tried again at each refresh. */
    private Uni<Void> reread() {
        return config.file()
                .map(file -> table.load()
                        .chain(present -> loadIfChanged(file, present))
                        .chain(() -> table.noteProblem(null))
                        .onFailure(failure -> failure instanceof BadInput || failure instanceof HttpProblem)
                        .recoverWithUni(failure -> {
                            Log.warnf("The inventory file was not loaded: %s", failure.getMessage());
                            return table.noteProblem(failure.getMessage());
                        }))
                .orElseGet(() -> table.noteProblem(null));
    }

    /** Blocks on the file. That is safe, since {@link InventoryTable#load} emits on a worker thread. */
    private Uni<?> loadIfChanged(Path file, InventoryTable.Revision present) {
        InventoryFile found = InventoryFile.read(file, config);
        String digest = found.digest();
        if (digest.equals(present.fileDigest())) {
            return Uni.createFrom().voidItem();
        }
        return loader.load(new Loader.Load(found.inventory(), file.toString(), digest, false, null))
                .invoke(changes -> Log.infof(
                        "Loaded %s: %d added, %d changed, %d removed",
                        file,
                        changes.added().size(),
                        changes.changed().size(),
                        changes.removed().size()));
    }
}
