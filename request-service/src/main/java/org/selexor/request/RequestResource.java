package org.selexor.request;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.selexor.http.HttpProblem;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestState;
import org.selexor.request.life.Life;
import org.selexor.request.store.Heartbeats;
import org.selexor.request.store.RequestSearch;

/** Answers the gateway, which has checked who the user is. */
@Path("/")
public class RequestResource {
    private static final String OWN = "/users/{user}/requests";

    private final RequestSearch search;

    private final Heartbeats heartbeats;

    RequestResource(RequestSearch search, Heartbeats heartbeats) {
        this.heartbeats = heartbeats;
        this.search = search;
    }

    @GET
    @Path(OWN)
    public Uni<Page<RequestState>> list(
            @RestPath String user,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String open,
            UriInfo uri) {
        return page(user, after, limit, open, uri);
    }

    /** For operators. */
    @GET
    @Path("/requests")
    public Uni<Page<RequestState>> listAll(
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String open,
            UriInfo uri) {
        return page(null, after, limit, open, uri);
    }

    @GET
    @Path("/requests/{id}")
    public Uni<RequestState> getAny(@RestPath String id) {
        return search.findAny(id)
                .map(life -> life.orElseThrow(() -> new HttpProblem(404, "There is no request with that id."))
                        .shown());
    }

    @POST
    @Path("/pulse")
    public Uni<Void> pulse() {
        return heartbeats.pulse();
    }

    @POST
    @Path(OWN + "/{id}/heartbeat")
    public Uni<RequestState> heartbeat(@RestPath String user, @RestPath String id) {
        return heartbeats
                .beat(user, id)
                .chain(beat -> beat.map(RequestResource::accepted)
                        .map(Uni.createFrom()::item)
                        .orElseGet(() -> missing(id)))
                .map(Life::shown);
    }

    private static Life accepted(Heartbeats.Beat beat) {
        Life life = beat.life();
        if (beat.accepted()) {
            return life;
        } else if (life.shown().request().heartbeat() == null) {
            throw new HttpProblem(409, "The request was made without \"heartbeat\", so it needs none.");
        }
        throw new HttpProblem(
                409,
                life.notice() == null
                        ? "The request has ended, or is ending."
                        : life.notice().message());
    }

    private Uni<Page<RequestState>> page(
            @Nullable String user, @Nullable String after, @Nullable String limit, @Nullable String open, UriInfo uri) {
        for (String name : uri.getQueryParameters().keySet()) {
            if (!Set.of("after", "limit", "open").contains(name)) {
                throw new BadInput(name, "there is no such parameter. Use after, limit and open.");
            }
        }
        if (open != null && !open.matches("true|false")) {
            throw new BadInput("open", "must be true or false.");
        }
        return search.list(user, "true".equals(open), after, Page.limit(limit));
    }

    @GET
    @Path(OWN + "/open/count")
    public Uni<String> countOpen(@RestPath String user) {
        return search.countOpen(user).map(String::valueOf);
    }

    @GET
    @Path(OWN + "/{id}")
    public Uni<RequestState> get(@RestPath String user, @RestPath String id) {
        return find(user, id).map(Life::shown);
    }

    @GET
    @Path(OWN + "/{id}/history")
    public Uni<Page<HistoryEntry>> history(@RestPath String user, @RestPath String id) {
        return find(user, id)
                .map(life -> new Page<>(life.history(), life.history().size(), null));
    }

    private Uni<Life> find(String user, String id) {
        return search.find(user, id)
                .chain(life -> life.map(Uni.createFrom()::item).orElseGet(() -> missing(id)));
    }

    private Uni<Life> missing(String id) {
        return search.wasPruned(id).map(pruned -> {
            throw pruned
                    ? new HttpProblem(410, "The request ended long ago, and is no longer kept.")
                    : new HttpProblem(404, "You have no request with that id.");
        });
    }
}
