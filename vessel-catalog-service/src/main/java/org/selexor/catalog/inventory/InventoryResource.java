package org.selexor.catalog.inventory;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.catalog.store.Passes;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.http.PoolMode;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.catalog.InventoryStatus;

/** Routes for a pool's inventory. The gateway lets only operators load one. */
@Path("/")
@PoolMode.Only
public class InventoryResource {
    private final InventoryTable table;
    private final Loader loader;
    private final Passes passes;
    private final InventoryConfig config;

    InventoryResource(InventoryTable table, Loader loader, Passes passes, InventoryConfig config) {
        this.table = table;
        this.loader = loader;
        this.passes = passes;
        this.config = config;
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
                        dryRun ? null : InventoryFile.presentDigest(config).orElse(null),
                        force,
                        dryRun ? fleet.summary() : null))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(loader::load)
                .eventually(() -> dryRun ? Uni.createFrom().voidItem() : passes.request());
    }
}
