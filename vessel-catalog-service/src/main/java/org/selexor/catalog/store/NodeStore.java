package org.selexor.catalog.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Sighting;
import org.selexor.catalog.node.Trust;
import org.selexor.model.vessel.Observation;
import org.selexor.outbox.Database;

/** Applies news to stored nodes, and emits the state of each that changed. */
@ApplicationScoped
public class NodeStore {
    private final Database database;
    private final Trust trust;

    NodeStore(Database database, CatalogConfig config) {
        this.database = database;
        this.trust = new Trust(config.withholdRefused(), config.withholdUnknown());
    }

    /** By key. */
    public Uni<Map<String, KnownNode>> all() {
        return database.writePatiently(transaction -> transaction
                .session()
                .setDefaultReadOnly(true)
                .createSelectionQuery("from NodeRow", NodeRow.class)
                .getResultList()
                .chain(nodes -> transaction
                        .session()
                        .createSelectionQuery("from VesselRow", VesselRow.class)
                        .getResultList()
                        .map(NodeStore::byNode)
                        .map(vessels -> nodes.stream()
                                .collect(toMap(
                                        node -> node.nodeKey,
                                        node -> node.read(vessels.getOrDefault(node.id, List.of())))))));
    }

    public Uni<Void> saveSightings(List<Sighting> sightings) {
        Map<String, Sighting> byKey = sightings.stream().collect(toMap(Sighting::node, sighting -> sighting));
        return change(byKey.keySet(), (key, known) -> {
            Sighting sighting = requireNonNull(byKey.get(key));
            return known.map(node -> node.seen(sighting)).or(() -> Optional.of(KnownNode.first(sighting)));
        });
    }

    public Uni<Void> saveMisses(List<String> keys) {
        return change(keys, (key, known) -> known.map(KnownNode::missed));
    }

    public Uni<Void> saveObservation(Observation observation) {
        return change(
                List.of(observation.handle().node()),
                (key, known) -> known.map(node -> node.observed(observation, trust)));
    }

    /** {@code news} gives a node's next state, or nothing to leave it as it is. */
    private Uni<Void> change(
            Collection<String> keys, BiFunction<String, Optional<KnownNode>, Optional<KnownNode>> news) {
        List<String> ids = keys.stream().map(NodeRow::idOf).toList();
        return database.writePatiently(transaction -> {
            Mutiny.Session session = transaction.session();
            return session.createSelectionQuery("from NodeRow where id in :ids order by id", NodeRow.class)
                    .setParameter("ids", ids)
                    .setLockMode(LockMode.PESSIMISTIC_WRITE)
                    .getResultList()
                    .chain(nodes -> session.createSelectionQuery("from VesselRow where nodeId in :ids", VesselRow.class)
                            .setParameter("ids", ids)
                            .getResultList()
                            .chain(vessels -> {
                                var rows = new Rows(nodes, byNode(vessels));
                                for (String key : keys) {
                                    Optional<KnownNode> before = rows.read(key);
                                    news.apply(key, before).ifPresent(after -> {
                                        rows.write(after);
                                        if (before.isEmpty() || before.get().version() != after.version()) {
                                            transaction.emit(List.of(after.state()));
                                        }
                                    });
                                }
                                return rows.save(session);
                            }));
        });
    }

    private static Map<String, List<VesselRow>> byNode(List<VesselRow> vessels) {
        return vessels.stream().collect(groupingBy(vessel -> vessel.nodeId));
    }
}
