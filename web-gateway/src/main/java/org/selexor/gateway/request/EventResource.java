package org.selexor.gateway.request;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.selexor.gateway.limit.Quotas;
import org.selexor.gateway.login.Caller;
import org.selexor.model.Json;

/** A request's changes as server-sent events, each the whole request. The stream ends when the request does. */
@Path("/requests/{id}/events")
public class EventResource {
    /** Often enough to keep a proxy from closing a quiet stream. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    @interface OfOwnRequest {}

    private final Requests requests;
    private final Caller caller;

    private final Quotas quotas;
    private final BroadcastProcessor<OutboundSseEvent> stopping = BroadcastProcessor.create();

    EventResource(Requests requests, Caller caller, Quotas quotas) {
        this.quotas = quotas;
        this.requests = requests;
        this.caller = caller;
    }

    /** A stream has sent its status before its first item, so a 404 or a 429 has to come from a filter. */
    @OfOwnRequest
    @ServerRequestFilter
    Uni<Void> requireOwnRequest(UriInfo uri, RoutingContext call) {
        Runnable giveBack = quotas.eventStreams().take(caller.user());
        call.addEndHandler(end -> giveBack.run());
        if (call.response().closed()) {
            giveBack.run();
        }
        return requests.find(caller.user(), uri.getPathParameters().getFirst("id"))
                .replaceWithVoid();
    }

    @GET
    @OfOwnRequest
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> events(@RestPath String id, @Context Sse sse) {
        OutboundSseEvent end = sse.newEventBuilder().comment("end").build();
        Multi<OutboundSseEvent> changes = requests.follow(caller.user(), id, HEARTBEAT)
                .onItem()
                .transformToIterable(state -> {
                    OutboundSseEvent event = sse.newEventBuilder()
                            .id(String.valueOf(state.version()))
                            .data(Json.write(state))
                            .build();
                    return state.status().ended() ? List.of(event, end) : List.of(event);
                });
        Multi<OutboundSseEvent> heartbeats = Multi.createFrom()
                .ticks()
                .startingAfter(HEARTBEAT)
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .map(tick -> sse.newEventBuilder().comment("still here").build());
        return Multi.createBy()
                .merging()
                .streams(changes, heartbeats, stopping.onCompletion().continueWith(end))
                .select()
                .first(event -> !event.equals(end));
    }

    /** Ends all streams, which would otherwise delay shutdown to its limit. Clients reconnect to another replica. */
    void endStreams(@Observes ShutdownDelayInitiatedEvent shutdown) {
        stopping.onComplete();
    }
}
