package org.selexor.gateway.request;

import static java.util.Objects.requireNonNull;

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
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.operator.Audit;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.http.HttpProblem;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.JsonBody;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.work.Command;
import org.selexor.model.work.Extension;

@Path("/requests")
@Produces(MediaType.APPLICATION_JSON)
public class RequestResource {

    private static final int MAX_REASON = 500;

    private final Requests requests;
    private final Caller caller;

    private final Audit audit;

    RequestResource(Requests requests, Caller caller, Audit audit) {
        this.audit = audit;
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
        return requests.list(caller.user(), ServiceClient.query(http));
    }

    @GET
    @Path("/all")
    public Uni<String> listAll(HttpServerRequest http) {
        caller.operator();
        return requests.listAll(ServiceClient.query(http));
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

    @POST
    @Path("/{id}/heartbeat")
    public Uni<String> heartbeat(@RestPath String id) {
        return requests.heartbeat(caller.user(), id);
    }

    /**
     * Asks the lender first, so that the caller gets any refusal. The response waits until the new end time is stored,
     * since the next extension counts from it.
     */
    @POST
    @Path("/{id}/extend")
    public Uni<Response> extend(@RestPath String id, byte[] body) {
        SealedCredential credential = caller.credential();
        Duration by = new JsonBody(body, "by").requiredDuration("by");
        if (by.compareTo(Duration.ofDays(36_500)) > 0) {
            throw new BadInput("by", "is longer than any lease.");
        }
        return requests.find(credential.user(), id)
                .chain(request -> {
                    Instant until = endOf(served(request)).plus(by);
                    return requests.agreeTo(new Extension(
                                    credential.user(),
                                    id,
                                    until,
                                    request.request().timeZone()))
                            .chain(() -> requests.send(new Command.Extend(id, credential, Instant.now(), until)))
                            .chain(() -> requests.once(
                                    request,
                                    next -> next.keepUntil() != null
                                            && !next.keepUntil().isBefore(until)));
                })
                .map(RequestResource::accepted);
    }

    private static Instant endOf(RequestState request) {
        if (request.status().ended()) {
            throw new HttpProblem(409, "The request has ended, so it holds nothing to keep.");
        } else if (request.keepUntil() == null && request.request().heartbeat() != null) {
            throw new HttpProblem(409, "The request is kept for as long as its heartbeats come.");
        }
        return Optional.ofNullable(request.keepUntil())
                .or(() -> Group.vesselsOf(request.groups()).stream()
                        .map(vessel -> requireNonNull(vessel.expiresAt()))
                        .min(Comparator.naturalOrder()))
                .orElseThrow(() -> new HttpProblem(409, "The request holds nothing to keep."));
    }

    @POST
    @Path("/{id}/end")
    public Uni<Response> end(@RestPath String id, byte[] body) {
        String operator = caller.operator();
        String reason = new JsonBody(body, "reason").requiredText("reason", MAX_REASON);
        return requests.findAny(id)
                .call(request -> {
                    if (request.status().ended()) {
                        throw new HttpProblem(409, "The request has ended already.");
                    }
                    return audit.recording(
                            operator,
                            "end request " + id + " of " + request.user() + ": " + reason,
                            () -> requests.send(new Command.End(id, request.user(), Instant.now(), operator, reason)));
                })
                .map(RequestResource::accepted);
    }

    @GET
    @Path("/{id}/history")
    public Uni<String> history(@RestPath String id) {
        return requests.history(caller.user(), id);
    }

    private static RequestState served(RequestState request) {
        if (request.booked() != null) {
            throw new HttpProblem(
                    409, "The booking has not started. Until then it can only be cancelled, and made anew.");
        } else if (request.status().underWay()) {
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
