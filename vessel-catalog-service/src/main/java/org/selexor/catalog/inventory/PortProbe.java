package org.selexor.catalog.inventory;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetSocket;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.probe.Progress;
import org.selexor.catalog.store.NodeStore;
import org.selexor.model.http.BadInput;

/** Finds out which machines are alive, by whether one TCP port accepts a connection. Nothing is sent. */
@Singleton
class PortProbe {
    private final NetClient client;
    private final OptionalInt port;
    private final CatalogConfig config;
    private final NodeStore store;

    PortProbe(Vertx vertx, InventoryConfig inventory, CatalogConfig config, NodeStore store) {
        this.client = vertx.createNetClient(
                new NetClientOptions().setConnectTimeout((int) config.timeout().toMillis()));
        this.port = inventory.probePort();
        this.config = config;
        this.store = store;
        if (port.stream().anyMatch(number -> number < 1 || number > 65_535)) {
            throw new BadInput("selexor.inventory.probe-port", "must be from 1 to 65535.");
        }
    }

    /** Probes the machines. One that is not probed counts as alive, even if it was silent while probes were on. */
    Uni<Void> all(Inventory inventory, Progress progress) {
        Instant began = progress.snapshot().startedAt();
        var answers = new ConcurrentHashMap<String, Boolean>();
        progress.addresses.set(inventory.machines().size());
        return Multi.createFrom()
                .iterable(inventory.machines().entrySet())
                .select()
                .where(machine -> port.isPresent() && machine.getValue().hasHost())
                .onItem()
                .transformToUni(machine -> answers(machine.getValue().site().host())
                        .invoke(alive -> answers.put(machine.getKey(), alive))
                        .invoke(progress.probed::incrementAndGet))
                .merge(config.concurrency())
                .onItem()
                .ignoreAsUni()
                .invoke(() -> progress.answered.set(
                        inventory.machines().size() - Collections.frequency(answers.values(), false)))
                .chain(store::silentKeys)
                .chain(silent -> {
                    var keys = new HashSet<>(answers.keySet());
                    keys.addAll(silent);
                    return store.edit(
                            keys,
                            (key, known) -> known.map(node ->
                                    node.probed(answers.getOrDefault(key, true), began, config.offlineAfter())));
                });
    }

    private Uni<Boolean> answers(String host) {
        return Uni.createFrom()
                .completionStage(() -> client.connect(port.orElseThrow(), host)
                        .onSuccess(NetSocket::close)
                        .toCompletionStage())
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(false);
    }
}
