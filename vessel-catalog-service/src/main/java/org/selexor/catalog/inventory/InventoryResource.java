package org.selexor.catalog.inventory;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.catalog.store.Passes;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.http.PoolMode;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.catalog.InventoryStatus;
import org.selexor.outbox.Relay;

/** Routes for a pool's inventory. The gateway lets only operators load one. */
@Path("/")
@PoolMode.Only
public class InventoryResource {
    private static final Duration PUBLISHING = Duration.ofSeconds(30);

    private final InventoryTable table;
    private final Loader loader;
    private final Passes passes;
    private final Relay relay;

    InventoryResource(InventoryTable table, Loader loader, Passes passes, Relay relay) {
        this.table = table;
        this.loader = loader;
        this.passes = passes;
        this.relay = relay;
    }

    @GET
    @Path("/inventory")
    public Uni<InventoryStatus> status() {
        return table.status();
    }

    /** Loads an upload, then asks for a pass, which repairs what concurrent or interrupted loads may have left. */
    @PUT
    @Path("/operators/{operator}/inventory")
    public Uni<InventoryChanges> load(@RestPath String operator, UriInfo uri, byte[] file) {
        var options = new TreeMap<String, String>();
        uri.getQueryParameters().forEach((name, values) -> options.put(name, values.get(0)));
        boolean force = Loader.flag(options, "force");
        boolean dryRun = Loader.flag(options, "dryRun");
        ReadOptions reading = Loader.options(options);
        return Uni.createFrom()
                .item(() -> Loader.read("inventory", file, reading))
                .map(fleet -> new Loader.Load(
                        Inventory.of("inventory", fleet),
                        "an upload by " + operator,
                        null,
                        force,
                        dryRun ? fleet.summary() : null))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(loader::load)
                .call(() -> dryRun ? Uni.createFrom().voidItem() : published())
                .eventually(() -> dryRun ? Uni.createFrom().voidItem() : passes.request());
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
}
