package org.selexor.catalog.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.selexor.catalog.node.KnownNode;
import org.selexor.model.http.Page;
import org.selexor.model.vessel.Lending;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.outbox.Database;

/** Read-only queries of the catalog's vessels and machines. */
@ApplicationScoped
public class VesselSearch {
    private static final int KEYS_AT_ONCE = 1_000;

    private final Database database;

    VesselSearch(Database database) {
        this.database = database;
    }

    /** A page of the vessels that pass the filter, in order of id. */
    public Uni<Page<VesselDetails>> page(VesselFilter filter, String after, int limit) {
        return database.read(session -> filter.query(
                        session, "v, n", " and v.id > :after order by v.id", Object[].class)
                .setParameter("after", after)
                .setMaxResults(limit + 1)
                .getResultList()
                .chain(rows -> filter.query(session, "count(*)", "", Long.class)
                        .getSingleResult()
                        .map(total -> Page.of(
                                rows.stream().map(row -> onlyVessel(node(row))).toList(),
                                limit,
                                total,
                                VesselDetails::id))));
    }

    /** The vessel's node, with that vessel alone. */
    public Uni<Optional<KnownNode>> nodeWith(String vesselId) {
        return database.read(session -> VesselFilter.byId(vesselId)
                        .query(session, "v, n", "", Object[].class)
                        .getResultList())
                .map(rows -> rows.stream().findFirst().map(VesselSearch::node));
    }

    /**
     * The keys of a pool's machines that somebody holds. Only a holder has an "until" field in the JSON, so matching
     * that text avoids parsing the other rows.
     */
    public Uni<Set<String>> heldNodes() {
        return database.read(session -> session.createSelectionQuery(
                                "from NodeRow where machine like '%\"until\"%'", NodeRow.class)
                        .getResultList())
                .map(rows -> rows.stream()
                        .filter(row -> !requireNonNull(row.read(List.of()).machine())
                                .lending()
                                .holders()
                                .isEmpty())
                        .map(row -> row.nodeKey)
                        .collect(toSet()));
    }

    /** Those of a pool's machines that are held, drained or not yet clean. */
    public Uni<List<String>> unlendableAmong(List<String> keys) {
        return Multi.createFrom()
                .iterable(keys)
                .group()
                .intoLists()
                .of(KEYS_AT_ONCE)
                .onItem()
                .transformToUniAndConcatenate(some -> database.read(
                        session -> session.createSelectionQuery("from NodeRow where nodeKey in :keys", NodeRow.class)
                                .setParameter("keys", some)
                                .getResultList()))
                .onItem()
                .transformToIterable(rows -> rows)
                .filter(row -> {
                    Lending lending =
                            requireNonNull(row.read(List.of()).machine()).lending();
                    return lending.drain() != null
                            || !lending.holders().isEmpty()
                            || !lending.cleaning().isEmpty();
                })
                .map(row -> row.nodeKey)
                .collect()
                .asList();
    }

    private static KnownNode node(Object[] row) {
        return ((NodeRow) row[1]).read(List.of((VesselRow) row[0]));
    }

    public static VesselDetails onlyVessel(KnownNode node) {
        NodeState state = node.state();
        return state.details(state.vessels().get(0));
    }
}
