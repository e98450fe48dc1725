package org.selexor.gateway;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.operator.Audit;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;

/** The catalog's routes, relayed to the catalog service. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class CatalogResource {
    private final ServiceClient catalog;
    private final Caller caller;
    private final Audit audit;

    CatalogResource(ServiceClients services, Caller caller, Audit audit) {
        this.catalog = services.catalog();
        this.caller = caller;
        this.audit = audit;
    }

    @GET
    @Path("vessels")
    public Uni<String> vessels(HttpServerRequest http) {
        return catalog.get("/vessels" + ServiceClient.query(http));
    }

    @GET
    @Path("vessels/{id}")
    public Uni<String> vessel(@RestPath String id) {
        return catalog.get("/vessels/" + ServiceClient.segment(id));
    }

    @GET
    @Path("vessels/{id}/node")
    public Uni<String> node(@RestPath String id) {
        return catalog.get("/vessels/" + ServiceClient.segment(id) + "/node");
    }

    @GET
    @Path("catalog")
    public Uni<String> status() {
        return catalog.get("/catalog");
    }

    @GET
    @Path("catalog/{summary}")
    public Uni<String> summary(@RestPath String summary, HttpServerRequest http) {
        return catalog.get("/catalog/" + ServiceClient.segment(summary) + ServiceClient.query(http));
    }

    @POST
    @Path("catalog/{action}")
    @ResponseStatus(202)
    public Uni<String> act(@RestPath String action) {
        return audit.recording(
                caller.operator(),
                action + " the catalog",
                () -> catalog.post("/catalog/" + ServiceClient.segment(action), new byte[0]));
    }
}
