package org.selexor.catalog.inventory;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.PoolMachine;
import org.selexor.catalog.store.NodeStore;
import org.selexor.catalog.store.VesselSearch;
import org.selexor.fleet.Fleet;
import org.selexor.fleet.FleetFile;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.http.HttpProblem;
import org.selexor.model.catalog.FleetSummary;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.http.BadInput;
import org.selexor.model.vessel.Lending;
import org.selexor.outbox.Relay;

/** Loads an inventory: checks it against the present one, saves it, and updates the stored nodes to match. */
@Singleton
class Loader {
    /**
     * A file to load.
     *
     * @param source where it came from, in words for the user
     * @param fileDigest that of the configured file at the time, if it can be read. That content is not loaded later,
     *     so an upload also overrides an edit that no pass has seen yet.
     * @param preview for a dry run, how the file was read; else null
     */
    record Load(
            Inventory inventory,
            String source,
            @Nullable String fileDigest,
            boolean force,
            @Nullable FleetSummary preview) {}

    private static final Duration PUBLISHING = Duration.ofSeconds(30);

    private final InventoryTable table;
    private final NodeStore store;
    private final VesselSearch search;
    private final Relay relay;
    private final Duration retention;

    Loader(InventoryTable table, NodeStore store, VesselSearch search, Relay relay, CatalogConfig config) {
        this.table = table;
        this.store = store;
        this.search = search;
        this.relay = relay;
        this.retention = config.retention();
    }

    /** Parses a fleet file. A large one takes seconds, so call this on a worker thread. Throws {@link BadInput}. */
    static Fleet read(String name, byte[] file, ReadOptions options) {
        try {
            return FleetFile.read(name, new ByteArrayInputStream(file), options);
        } catch (IOException e) {
            throw new BadInput(name, "it cannot be read: " + e.getMessage());
        }
    }

    /** Parses options with names such as {@code column.city}. Throws {@link BadInput} for an unknown name. */
    static ReadOptions options(Map<String, String> given) {
        var left = new TreeMap<>(given);
        boolean strict = flag(left, "strict");
        ReadOptions options = ReadOptions.takeFrom(left);
        if (!left.isEmpty()) {
            throw new BadInput(
                    left.firstKey(),
                    "there is no such option. Use column.ROLE, type.COLUMN, from-tag.COLUMN, list or strict.");
        }
        return new ReadOptions(options.columns(), options.types(), options.fromTags(), options.list(), strict);
    }

    /** Removes a boolean from the settings and returns it. The default is false. */
    static boolean flag(Map<String, String> settings, String name) {
        String value = requireNonNullElse(settings.remove(name), "false");
        if (!value.matches("true|false")) {
            throw new BadInput(name, "must be true or false.");
        }
        return value.equals("true");
    }

    /** Fails with a 409 if the load looks like a mistake, unless it is forced or a dry run. */
    Uni<InventoryChanges> load(Load load) {
        return table.load().chain(present -> {
            Difference difference = Difference.between(present.inventory(), load.inventory);
            return (load.force ? Uni.createFrom().item(Optional.<String>empty()) : doubt(difference))
                    .chain(doubt -> load.preview != null
                            ? changes(load, difference, doubt)
                            : save(load, present, difference, doubt));
        });
    }

    /**
     * Why the load must be forced, if it must. One reason is the renaming of a machine that is in use: it would be lent
     * at once under its new name, whoever holds it under the old one.
     */
    private Uni<Optional<String>> doubt(Difference difference) {
        return difference.doubt().isPresent() || difference.renamed().isEmpty()
                ? Uni.createFrom().item(difference.doubt())
                : search.unlendableAmong(difference.renamed())
                        .map(names -> names.stream()
                                .findFirst()
                                .map(name -> "It gives the host of " + name + " to a new machine, while " + name
                                        + " is held, drained or not yet clean."));
    }

    private Uni<InventoryChanges> save(
            Load load, InventoryTable.Revision present, Difference difference, Optional<String> doubt) {
        if (doubt.isPresent()) {
            throw new HttpProblem(
                    409,
                    doubt.get()
                            + " Nothing was changed. If that is meant, load it with --force (in the API, ?force=true).");
        }
        return table.save(present, load.inventory, load.source, load.fileDigest)
                .chain(saved -> saved
                        ? settle(present.number() + 1, load.inventory, difference.touched())
                                .chain(this::published)
                                .chain(() -> changes(load, difference, doubt))
                        : load(load));
    }

    /** Waits, for a limited time, until the outbox is empty, so that a request after the load finds its machines. */
    private Uni<Void> published() {
        return Multi.createBy()
                .repeating()
                .uni(relay::backlog)
                .withDelay(Duration.ofMillis(50))
                .until(waiting -> waiting == 0)
                .onItem()
                .ignoreAsUni()
                .ifNoItem()
                .after(PUBLISHING)
                .recoverWithUni(Uni.createFrom().voidItem());
    }

    private Uni<InventoryChanges> changes(Load load, Difference difference, Optional<String> doubt) {
        return (difference.removed().isEmpty() ? Uni.createFrom().item(Set.<String>of()) : search.heldNodes())
                .map(held -> new InventoryChanges(
                        load.inventory.machines().size(),
                        difference.added(),
                        difference.changed(),
                        difference.removed(),
                        difference.removed().stream().filter(held::contains).toList(),
                        Stream.concat(
                                        load.inventory.warnings().stream(),
                                        doubt.map(why -> why + " That needs --force.").stream())
                                .toList(),
                        load.preview == null,
                        load.preview));
    }

    /** Applies the inventory to every node. This completes a load that was interrupted. */
    Uni<Void> applyToAll(InventoryTable.Revision present) {
        return store.allKeys().chain(stored -> {
            var keys = new LinkedHashSet<>(present.inventory().machines().keySet());
            keys.addAll(stored);
            return settle(present.number(), present.inventory(), keys);
        });
    }

    /**
     * Applies the inventory to these nodes, skipping the batches that come after a later load was saved. That load is
     * then applied to the same nodes, so it has the last word.
     */
    private Uni<Void> settle(long revision, Inventory inventory, Collection<String> keys) {
        return apply(revision, inventory, keys)
                .chain(table::revisionNumber)
                .chain(latest -> latest == revision
                        ? Uni.createFrom().voidItem()
                        : table.load().chain(later -> settle(later.number(), later.inventory(), keys)));
    }

    private Uni<Void> apply(long revision, Inventory inventory, Collection<String> keys) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        Uni<Boolean> isLatest = Uni.createFrom().deferred(table::revisionNumber).map(latest -> latest == revision);
        return store.editWhile(isLatest, keys, (key, known) -> {
            Inventory.Machine listed = inventory.machines().get(key);
            if (listed == null) {
                return known.flatMap(node -> removed(node, now));
            }
            return known.map(node -> node.with(listed.site(), listed.lent(lendingOf(node))))
                    .or(() -> Optional.of(KnownNode.first(key, listed.site(), listed.lent(Lending.none(key)), now)));
        });
    }

    /**
     * The next state of a node that the inventory does not list. Its row is deleted once there has been no news of a
     * lease for the retention time. A drained machine's row stays, so that its drain is kept.
     */
    private Optional<KnownNode> removed(KnownNode node, Instant now) {
        PoolMachine machine = node.machine();
        boolean forgotten = machine == null
                || (!node.isListed()
                        && machine.lending().drain() == null
                        && node.presence().history().firstSeen().plus(retention).isBefore(now)
                        && Instant.ofEpochMilli(machine.lending().version())
                                .plus(retention)
                                .isBefore(now));
        return forgotten
                ? Optional.empty()
                : Optional.of(node.with(node.site(), requireNonNull(machine).removed()));
    }

    private static Lending lendingOf(KnownNode node) {
        PoolMachine machine = node.machine();
        return machine == null ? Lending.none(node.key()) : machine.lending();
    }
}
