package org.selexor.catalog.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Sighting;
import org.selexor.catalog.node.Trust;
import org.selexor.model.Topic;
import org.selexor.model.vessel.Observation;
import org.selexor.outbox.Database;

/** Applies news to stored nodes, and emits the state of each that changed. */
@ApplicationScoped
public class NodeStore {
    private static final int BATCH = 200;

    private final Database database;
    private final CatalogConfig config;
    private final Trust trust;

    NodeStore(Database database, CatalogConfig config) {
        this.database = database;
        this.config = config;
        this.trust = new Trust(config.withholdRefused(), config.withholdUnknown());
    }

    /** By key. It is read a batch at a time, so that no one step holds an event loop for long. */
    public Uni<Map<String, KnownNode>> all() {
        var all = new ConcurrentHashMap<String, KnownNode>();
        return inBatches(
                        keys(),
                        keys -> database.read(session -> load(session, keys, ""))
                                .invoke(rows ->
                                        keys.forEach(key -> rows.read(key).ifPresent(node -> all.put(key, node))))
                                .replaceWithVoid())
                .replaceWith(all);
    }

    /** No node may come twice. */
    public Uni<Void> saveSightings(Multi<Sighting> sightings) {
        return inBatches(sightings, batch -> {
            Map<String, Sighting> byKey = batch.stream().collect(toMap(Sighting::node, sighting -> sighting));
            return change(byKey.keySet(), (key, known) -> {
                Sighting sighting = requireNonNull(byKey.get(key));
                return known.map(node -> node.seen(sighting)).or(() -> Optional.of(KnownNode.first(sighting)));
            });
        });
    }

    public Uni<Void> saveMisses(List<String> keys, Instant at) {
        return inBatches(
                Multi.createFrom().iterable(keys),
                batch -> change(
                        batch,
                        (key, known) ->
                                known.flatMap(node -> node.missed(at, config.offlineAfter(), config.retention()))));
    }

    public Uni<Void> saveObservations(List<Observation> observations) {
        Map<String, List<Observation>> byNode = observations.stream()
                .collect(groupingBy(observation -> observation.handle().node()));
        return change(byNode.keySet(), (key, known) -> {
            for (Observation observation : requireNonNull(byNode.get(key))) {
                known = known.map(node -> node.observed(observation, trust));
            }
            return known;
        });
    }

    /** Emits every node again, under a new version. */
    public Uni<Void> republish() {
        return inBatches(keys(), batch -> change(batch, (key, known) -> known.map(KnownNode::nextVersion)));
    }

    private Multi<String> keys() {
        return database.read(session -> session.createSelectionQuery("select nodeKey from NodeRow", String.class)
                        .getResultList())
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable);
    }

    private static <T> Uni<Void> inBatches(Multi<T> items, Function<List<T>, Uni<? extends Void>> work) {
        return items.group()
                .intoLists()
                .of(BATCH)
                .onItem()
                .transformToUniAndConcatenate(work)
                .onItem()
                .ignoreAsUni();
    }

    /** {@code news} gives a node's next state, or nothing if it is not to be in the catalog. */
    private Uni<Void> change(
            Collection<String> keys, BiFunction<String, Optional<KnownNode>, Optional<KnownNode>> news) {
        return database.writePatiently(transaction -> load(transaction.session(), keys, " for update")
                .chain(rows -> {
                    for (String key : keys) {
                        Optional<KnownNode> before = rows.read(key);
                        Optional<KnownNode> after = news.apply(key, before);
                        after.ifPresentOrElse(rows::write, () -> rows.remove(key));
                        if (!before.map(KnownNode::version).equals(after.map(KnownNode::version))) {
                            after.ifPresentOrElse(
                                    node -> transaction.emit(List.of(node.state())),
                                    () -> transaction.emitTombstone(Topic.VESSELS, key));
                        }
                    }
                    return rows.save(transaction.session());
                }));
    }

    private static Uni<Rows> load(Mutiny.Session session, Collection<String> keys, String lock) {
        // Hibernate would translate a query with a list of parameters anew each time.
        String ids = keys.stream().map(NodeRow::idOf).collect(Collectors.joining(","));
        return session.createNativeQuery(
                        "select * from nodes where id = any(string_to_array(?1, ',')) order by id" + lock,
                        NodeRow.class)
                .setParameter(1, ids)
                .getResultList()
                .chain(nodes -> session.createNativeQuery(
                                "select * from vessels where node_id = any(string_to_array(?1, ','))", VesselRow.class)
                        .setParameter(1, ids)
                        .getResultList()
                        .map(vessels ->
                                new Rows(nodes, vessels.stream().collect(groupingBy(vessel -> vessel.nodeId)))));
    }
}
