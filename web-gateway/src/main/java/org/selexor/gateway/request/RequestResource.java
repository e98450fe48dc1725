package org.selexor.gateway.request;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.relay.Service;
import org.selexor.http.HttpProblem;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.RequestState;
import org.selexor.model.work.Command;

@Path("/requests")
@Produces(MediaType.APPLICATION_JSON)
public class RequestResource {

    private final Requests requests;
    private final Caller caller;

    RequestResource(Requests requests, Caller caller) {
        this.requests = requests;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Uni<Response> submit(byte[] body, @RestHeader("Idempotency-Key") @Nullable String idempotencyKey) {
        return requests.submit(
                        caller.credential(),
                        body,
                        idempotencyKey == null || idempotencyKey.isBlank() ? null : idempotencyKey)
                .map(RequestResource::accepted);
    }

    @GET
    public Uni<String> list(HttpServerRequest http) {
        return requests.list(caller.user(), Service.query(http));
    }

    @GET
    @Path("/{id}")
    public Uni<RequestState> get(@RestPath String id) {
        return requests.find(caller.user(), id);
    }

    @DELETE
    @Path("/{id}")
    public Uni<Response> cancel(@RestPath String id) {
        SealedCredential credential = caller.credential();
        return command(id, request -> new Command.Cancel(id, credential, Instant.now()));
    }

    @POST
    @Path("/{id}/release")
    @Consumes(MediaType.APPLICATION_JSON)
    public Uni<Response> release(@RestPath String id, byte[] body) {
        SealedCredential credential = caller.credential();
        return command(id, request -> {
            Selection selection = Selection.of(body, served(request));
            return new Command.Release(id, credential, Instant.now(), selection.groups(), selection.vessels());
        });
    }

    @POST
    @Path("/{id}/renew")
    public Uni<Response> renew(@RestPath String id) {
        SealedCredential credential = caller.credential();
        return command(id, request -> {
            if (served(request).status().ended()) {
                throw new HttpProblem(409, "The request has ended, so it holds nothing to renew.");
            }
            return new Command.Renew(id, credential, Instant.now());
        });
    }

    @GET
    @Path("/{id}/history")
    public Uni<String> history(@RestPath String id) {
        return requests.history(caller.user(), id);
    }

    private static RequestState served(RequestState request) {
        if (request.status().underWay()) {
            throw new HttpProblem(409, "The request is still being served. Wait for it, or cancel it.");
        }
        return request;
    }

    private Uni<Response> command(String id, Function<RequestState, Command> command) {
        return requests.find(caller.user(), id)
                .call(request -> requests.send(command.apply(request)))
                .map(RequestResource::accepted);
    }

    private static Response accepted(RequestState request) {
        return Response.accepted(request)
                .header("Location", "/api/v1/requests/" + request.id())
                .build();
    }
}
