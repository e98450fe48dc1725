package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.selexor.http.PoolMode;
import org.selexor.model.http.JsonBody;
import org.selexor.model.vessel.Condition;
import org.selexor.outbox.Database;

/** Takes machines out of service, and back. Drains are kept beside the leases, so that no grant can miss one. */
@Path("/drains")
@PoolMode.Only
public class DrainResource {
    private static final int MAX_REASON = 500;

    private final Database database;
    private final Leases leases;
    private final Cleanings cleanings;
    private final LendingPublisher news;
    private final BookingScheduler keeper;

    DrainResource(
            Database database, Leases leases, Cleanings cleanings, LendingPublisher news, BookingScheduler keeper) {
        this.keeper = keeper;
        this.database = database;
        this.leases = leases;
        this.cleanings = cleanings;
        this.news = news;
    }

    @POST
    public Uni<Void> drain(@RestQuery String node, byte[] json) {
        var body = new JsonBody(json, "reason", "now");
        var row = new DrainRow();
        row.node = node;
        row.condition = Condition.DRAINED;
        row.reason = body.requiredText("reason", MAX_REASON);
        row.evicts = body.flag("now").orElse(false);
        return database.change(session -> session.merge(row))
                .invoke(keeper::wake)
                .chain(leases::evict)
                .invoke(news::wake);
    }

    /** This ends a quarantine too. The machine is still not clean, so its cleaning is tried anew. */
    @POST
    @Path("/lifted")
    public Uni<Void> undrain(@RestQuery String node) {
        return cleanings
                .beginAnew(node)
                .chain(() -> database.change(
                        session -> session.createMutationQuery("delete from DrainRow where node = :node")
                                .setParameter("node", node)
                                .executeUpdate()))
                .invoke(news::wake)
                .replaceWithVoid();
    }
}
