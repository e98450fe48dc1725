package org.selexor.catalog;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.store.VesselSearch;
import org.selexor.http.HttpProblem;
import org.selexor.model.catalog.NodeDetails;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.model.vessel.VesselDetails;

@Path("/vessels")
public class VesselResource {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{16}");

    private final VesselSearch search;

    VesselResource(VesselSearch search) {
        this.search = search;
    }

    @GET
    public Uni<Page<VesselDetails>> list(UriInfo uri) {
        var query = new Query(uri);
        int limit = Page.limit(query.take("limit"));
        String after = query.take("after");
        if (after != null && !ID.matcher(after).matches()) {
            throw new BadInput("after", "is not the \"next\" of an earlier page.");
        }
        return search.page(query.filter(), requireNonNullElse(after, ""), limit);
    }

    @GET
    @Path("/{id}")
    public Uni<VesselDetails> get(@RestPath String id) {
        return find(id).map(VesselSearch::onlyVessel);
    }

    @GET
    @Path("/{id}/node")
    public Uni<NodeDetails> node(@RestPath String id) {
        return find(id).map(node -> node.details(Instant.now()));
    }

    private Uni<KnownNode> find(String id) {
        Uni<Optional<KnownNode>> found = ID.matcher(id).matches()
                ? search.nodeWith(id)
                : Uni.createFrom().item(Optional.empty());
        return found.map(
                node -> node.orElseThrow(() -> new HttpProblem(404, "The catalog has no vessel with that id.")));
    }
}
