package org.selexor.gateway;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.selexor.gateway.limit.Quotas;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.login.Login;
import org.selexor.gateway.login.Logins;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.model.account.Account;

/** The routes that change nothing: each is relayed to the one service that owns the answer. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class QuestionResource {
    private final ServiceClients services;
    private final Logins logins;
    private final Caller caller;

    private final Quotas quotas;

    QuestionResource(ServiceClients services, Logins logins, Caller caller, Quotas quotas) {
        this.quotas = quotas;
        this.services = services;
        this.logins = logins;
        this.caller = caller;
    }

    @POST
    @Path("plans")
    @Consumes(MediaType.APPLICATION_JSON)
    public Uni<String> plan(byte[] request) {
        return quotas.dryRuns()
                .within(caller.user(), () -> services.acquisition().post("/plans", request));
    }

    @POST
    @Path("previews")
    @Consumes(MediaType.APPLICATION_JSON)
    public Uni<String> preview(byte[] request) {
        return quotas.dryRuns()
                .within(caller.user(), () -> services.acquisition().post("/previews", request));
    }

    @GET
    @Path("rules")
    public Uni<String> rules() {
        return services.acquisition().get("/rules");
    }

    @GET
    @Path("account")
    public Uni<Account> account() {
        Login login = caller.login();
        return quotas.calls().within(login.user(), () -> logins.account(login));
    }
}
