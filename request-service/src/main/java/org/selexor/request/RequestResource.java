package org.selexor.request;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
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
import org.selexor.request.store.RequestSearch;

/** Answers the gateway, which has checked who the user is. */
@Path("/users/{user}/requests")
public class RequestResource {
    private final RequestSearch search;

    RequestResource(RequestSearch search) {
        this.search = search;
    }

    @GET
    public Uni<Page<RequestState>> list(
            @RestPath String user,
            @RestQuery @Nullable String after,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String open,
            UriInfo uri) {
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
    @Path("/open/count")
    public Uni<String> countOpen(@RestPath String user) {
        return search.countOpen(user).map(String::valueOf);
    }

    @GET
    @Path("/{id}")
    public Uni<RequestState> get(@RestPath String user, @RestPath String id) {
        return find(user, id).map(Life::shown);
    }

    @GET
    @Path("/{id}/history")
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
