package org.selexor.catalog.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.selexor.model.http.Page;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.outbox.Database;

/** Reads the catalog for people. */
@ApplicationScoped
public class VesselSearch {
    private final Database database;

    VesselSearch(Database database) {
        this.database = database;
    }

    /** In order of id. */
    public Uni<Page<VesselDetails>> page(VesselFilter filter, String after, int limit) {
        return database.read(session -> filter.query(
                        session, "v, n", " and v.id > :after order by v.id", Object[].class)
                .setParameter("after", after)
                .setMaxResults(limit + 1)
                .getResultList()
                .chain(rows -> filter.query(session, "count(*)", "", Long.class)
                        .getSingleResult()
                        .map(total -> Page.of(
                                rows.stream()
                                        .map(row -> details((VesselRow) row[0], (NodeRow) row[1]))
                                        .toList(),
                                limit,
                                total,
                                VesselDetails::id))));
    }

    private static VesselDetails details(VesselRow vessel, NodeRow node) {
        NodeState state = node.read(List.of(vessel)).state();
        return state.details(state.vessels().get(0));
    }
}
