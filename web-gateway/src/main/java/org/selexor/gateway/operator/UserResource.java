package org.selexor.gateway.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.login.Logins;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;

/** A pool's accounts, what they have used, and the record of its operators. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class UserResource {
    private final ServiceClient acquisition;
    private final Caller caller;
    private final Logins logins;
    private final Audit audit;

    UserResource(ServiceClients services, Caller caller, Logins logins, Audit audit) {
        this.acquisition = services.acquisition();
        this.caller = caller;
        this.logins = logins;
        this.audit = audit;
    }

    @GET
    @Path("users")
    public Uni<String> list() {
        caller.operator();
        return acquisition.get("/users");
    }

    @POST
    @Path("users")
    @ResponseStatus(201)
    public Uni<String> add(byte[] json) {
        return audit.recording(
                caller.operator(), "add a user " + new String(json, UTF_8), () -> acquisition.post("/users", json));
    }

    @PATCH
    @Path("users/{name}")
    public Uni<String> set(@RestPath String name, byte[] json) {
        return audit.recording(
                        caller.operator(),
                        "change the user " + name + " " + new String(json, UTF_8),
                        () -> acquisition.post("/users/" + ServiceClient.segment(name), json))
                .invoke(() -> logins.forget(name));
    }

    /** Anyone may replace their own key. */
    @POST
    @Path("users/{name}/key")
    public Uni<String> rotate(@RestPath String name) {
        String by = name.equalsIgnoreCase(caller.user()) ? caller.user() : caller.operator();
        return audit.recording(
                        by,
                        "rotate the key of " + name,
                        () -> acquisition.post("/users/" + ServiceClient.segment(name) + "/key", new byte[0]))
                .invoke(() -> logins.forget(name));
    }

    @GET
    @Path("usage")
    public Uni<String> usage(HttpServerRequest http) {
        caller.operator();
        return acquisition.get("/usage" + ServiceClient.query(http));
    }

    @GET
    @Path("operator-actions")
    public Uni<String> actions(HttpServerRequest http) {
        caller.operator();
        return acquisition.get("/operator-actions" + ServiceClient.query(http));
    }
}
