package org.selexor.catalog;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.catalog.store.VesselFilter;
import org.selexor.catalog.store.VesselSearch;
import org.selexor.http.HttpProblem;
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
        var query = new TreeMap<String, String>();
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1) {
                throw new BadInput(name, "may be given only once.");
            }
            query.put(name, values.get(0));
        });
        query.values().removeIf(String::isBlank);
        int limit = Page.limit(query.remove("limit"));
        String after = query.remove("after");
        if (after != null && !ID.matcher(after).matches()) {
            throw new BadInput("after", "is not the \"next\" of an earlier page.");
        }
        return search.page(VesselFilter.of(query), requireNonNullElse(after, ""), limit);
    }

    @GET
    @Path("/{id}")
    public Uni<VesselDetails> get(@RestPath String id) {
        var notFound = new HttpProblem(404, "The catalog has no vessel with that id.");
        if (!ID.matcher(id).matches()) {
            throw notFound;
        }
        return search.page(VesselFilter.byId(id), "", 1)
                .map(page -> page.items().stream().findFirst().orElseThrow(() -> notFound));
    }
}
