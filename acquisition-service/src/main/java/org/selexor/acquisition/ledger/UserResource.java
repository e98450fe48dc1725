package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.http.PoolMode;
import org.selexor.model.account.User;
import org.selexor.model.http.JsonBody;
import org.selexor.model.http.Page;

/** A pool's accounts. The gateway sees to it that only operators get here. */
@Path("/users")
@PoolMode.Only
public class UserResource {
    private static final int MAX_NAME = 64;

    private final Accounts accounts;

    UserResource(Accounts accounts) {
        this.accounts = accounts;
    }

    @GET
    public Uni<Page<User>> list() {
        return accounts.list().map(all -> new Page<>(all, all.size(), null));
    }

    @POST
    public Uni<User> add(byte[] json) {
        var body = new JsonBody(json, "username", "credits", "operator");
        return accounts.add(
                body.requiredText("username", MAX_NAME),
                body.count("credits"),
                body.flag("operator").orElse(false));
    }

    @POST
    @Path("/{name}")
    public Uni<User> set(@RestPath String name, byte[] json) {
        var body = new JsonBody(json, "credits", "operator", "disabled");
        return accounts.set(name, body.count("credits"), body.flag("operator"), body.flag("disabled"));
    }

    @POST
    @Path("/{name}/key")
    public Uni<User> rotate(@RestPath String name) {
        return accounts.rotate(name);
    }
}
