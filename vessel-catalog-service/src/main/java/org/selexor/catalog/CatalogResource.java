package org.selexor.catalog;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.api.text.Numbers;
import org.selexor.catalog.probe.Fleet;
import org.selexor.catalog.store.AttributeSummary;
import org.selexor.catalog.store.NodeStore;
import org.selexor.catalog.store.Passes;
import org.selexor.catalog.store.Summaries;
import org.selexor.model.catalog.CatalogStatus;
import org.selexor.model.catalog.FleetSummary;
import org.selexor.model.catalog.Tally;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;

/** Routes for the catalog as a whole. The gateway lets only operators refresh or republish it. */
@Path("/catalog")
public class CatalogResource {
    private final Summaries summaries;
    private final AttributeSummary attributes;
    private final Passes passes;
    private final NodeStore store;
    private final Fleet fleet;

    CatalogResource(Summaries summaries, AttributeSummary attributes, Passes passes, NodeStore store, Fleet fleet) {
        this.fleet = fleet;
        this.summaries = summaries;
        this.attributes = attributes;
        this.passes = passes;
        this.store = store;
    }

    @GET
    public Uni<CatalogStatus> status() {
        return summaries.status();
    }

    @GET
    @Path("/attributes")
    public Uni<FleetSummary> attributes() {
        return attributes.read(fleet.kind());
    }

    @GET
    @Path("/{summary}")
    public Uni<Page<Tally>> summary(@RestPath String summary, UriInfo uri) {
        var query = new Query(uri);
        Uni<List<Tally>> tallies = switch (summary) {
            case "points" -> {
                double degrees = Numbers.parse(requireNonNullElse(query.take("cell"), "1"))
                        .filter(size -> size >= 0.01 && size <= 90)
                        .orElseThrow(() -> new BadInput("cell", "must be from 0.01 to 90 degrees."));
                yield summaries.points(query.filter(), degrees);
            }
            case "countries", "cities" -> {
                String prefix = requireNonNullElse(query.take("prefix"), "");
                yield summary.equals("cities")
                        ? summaries.cities(query.filter(), prefix)
                        : summaries.countries(query.filter(), prefix);
            }
            case "types" -> summaries.types(query.filter());
            default -> throw new NotFoundException();
        };
        return tallies.map(items -> new Page<>(items, items.size(), null));
    }

    @POST
    @Path("/{action}")
    public Uni<CatalogStatus> act(@RestPath String action) {
        return switch (action) {
            case "refresh" -> passes.request().chain(summaries::status);
            case "republish" -> store.republish().chain(summaries::status);
            default -> throw new NotFoundException();
        };
    }
}
