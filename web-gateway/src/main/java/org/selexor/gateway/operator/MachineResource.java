package org.selexor.gateway.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.model.Json;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.VesselDetails;

/** What operators do to a pool's machines: load the inventory, drain and clean. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class MachineResource {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);
    private static final Duration SHOWING = Duration.ofSeconds(5);
    private static final Duration INDEXING = Duration.ofSeconds(30);

    private final ServiceClient catalog;
    private final ServiceClient acquisition;
    private final Caller caller;
    private final Audit audit;

    /** An inventory may be large, so a caller who is no operator is refused before it is read. */
    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    @interface ForOperators {}

    MachineResource(ServiceClients services, Caller caller, Audit audit) {
        this.catalog = services.catalog();
        this.acquisition = services.acquisition();
        this.caller = caller;
        this.audit = audit;
    }

    @ForOperators
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void requireAnOperator() {
        caller.operator();
    }

    @GET
    @Path("inventory")
    public Uni<String> inventory() {
        return catalog.get("/inventory");
    }

    @PUT
    @Path("inventory")
    @ForOperators
    public Uni<String> load(HttpServerRequest http, byte[] file) {
        String path = "/operators/" + ServiceClient.segment(caller.user()) + "/inventory" + ServiceClient.query(http);
        if ("true".equals(http.getParam("dryRun"))) {
            return catalog.put(path, file);
        }
        return audit.recording(
                        caller.user(),
                        "load an inventory " + ServiceClient.query(http),
                        () -> catalog.put(path, file),
                        MachineResource::summary)
                .call(() -> indexed(INDEXING));
    }

    private static String summary(String json) {
        InventoryChanges changes = Json.read(json, InventoryChanges.class);
        return "done: " + changes.added().size() + " added, "
                + changes.changed().size() + " changed, " + changes.removed().size() + " removed";
    }

    @POST
    @Path("vessels/{id}/drain")
    @ForOperators
    public Uni<VesselDetails> drain(@RestPath String id, byte[] json) {
        String operator = caller.user();
        return vessel(id)
                .call(vessel -> audit.recording(
                        operator,
                        "drain " + vessel.label() + " " + new String(json, UTF_8),
                        () -> acquisition.post("/drains?node=" + ServiceClient.segment(vessel.node()), json)))
                .chain(before -> shown(before, vessel -> vessel.condition() == Condition.DRAINED));
    }

    @DELETE
    @Path("vessels/{id}/drain")
    @ForOperators
    public Uni<VesselDetails> undrain(@RestPath String id) {
        String operator = caller.user();
        return vessel(id)
                .call(vessel -> audit.recording(
                        operator,
                        "undrain " + vessel.label(),
                        () -> acquisition.post(
                                "/drains/lifted?node=" + ServiceClient.segment(vessel.node()), new byte[0])))
                .chain(before -> shown(before, vessel -> !hasSameDrain(vessel, before)))
                .call(() -> indexed(SHOWING));
    }

    /** Looks at the drain alone, since news of the last holder's release may arrive first. */
    private static boolean hasSameDrain(VesselDetails vessel, VesselDetails before) {
        return (before.condition() == Condition.DRAINED || before.condition() == Condition.QUARANTINED)
                && vessel.condition() == before.condition()
                && Objects.equals(vessel.reason(), before.reason());
    }

    /** Waits up to {@code patience} for the acquisition service's searches to catch up with the catalog. */
    private Uni<String> indexed(Duration patience) {
        return acquisition
                .get("/catalog/current")
                .onFailure()
                .retry()
                .withBackOff(BETWEEN_LOOKS, Duration.ofMillis(500))
                .expireIn(patience.toMillis())
                .onFailure()
                .recoverWithNull();
    }

    private Uni<VesselDetails> vessel(String id) {
        return catalog.get("/vessels/" + ServiceClient.segment(id)).map(json -> Json.read(json, VesselDetails.class));
    }

    /**
     * Returns the vessel once the catalog shows the change, or as it was after a timeout. The change holds either way.
     */
    private Uni<VesselDetails> shown(VesselDetails before, Predicate<VesselDetails> changed) {
        return Multi.createBy()
                .repeating()
                .uni(() -> vessel(before.id()))
                .withDelay(BETWEEN_LOOKS)
                .indefinitely()
                .select()
                .where(changed)
                .toUni()
                .ifNoItem()
                .after(SHOWING)
                .recoverWithItem(before)
                .onFailure()
                .recoverWithItem(before);
    }

    @POST
    @Path("cleanings/{claim}")
    @ForOperators
    public Uni<String> claim(@RestPath String claim, byte[] json) {
        return acquisition.post("/cleanings/" + ServiceClient.segment(claim), json);
    }

    @POST
    @Path("cleanings/{claim}/heartbeat")
    @ForOperators
    public Uni<Void> heartbeat(@RestPath String claim) {
        return acquisition
                .post("/cleanings/" + ServiceClient.segment(claim) + "/heartbeat", new byte[0])
                .replaceWithVoid();
    }

    @POST
    @Path("cleanings/{claim}/result")
    @ForOperators
    public Uni<Void> result(@RestPath String claim, byte[] json) {
        return acquisition
                .post("/cleanings/" + ServiceClient.segment(claim) + "/result", json)
                .replaceWithVoid();
    }
}
