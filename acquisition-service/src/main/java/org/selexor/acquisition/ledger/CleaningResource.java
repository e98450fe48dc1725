package org.selexor.acquisition.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.acquisition.plan.Searches;
import org.selexor.http.HttpProblem;
import org.selexor.http.PoolMode;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.JsonBody;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.Cleaning;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/** Hands janitors their work. The gateway sees to it that only operators get here. */
@Path("/cleanings/{claim}")
@PoolMode.Only
public class CleaningResource {
    private static final int MAX_CLAUSES = 10_000;
    private static final int MAX_OUTPUT = 4_000;

    private final Cleanings cleanings;
    private final Searches searches;
    private final VesselFeed feed;
    private final LendingPublisher news;
    private final LedgerConfig config;

    CleaningResource(
            Cleanings cleanings, Searches searches, VesselFeed feed, LendingPublisher news, LedgerConfig config) {
        this.cleanings = cleanings;
        this.searches = searches;
        this.feed = feed;
        this.news = news;
        this.config = config;
    }

    @POST
    public Uni<Cleaning> claim(@RestPath String claim, byte[] json) {
        Optional<String> only = new JsonBody(json, "only").text("only", MAX_CLAUSES);
        if (!config.cleaning()) {
            throw new HttpProblem(409, "Cleaning is off in this pool. Turn it on with selexor.ledger.cleaning=true.");
        } else if (!feed.wasLoaded()) {
            throw new HttpProblem(503, "The catalog is still loading. Try again shortly.");
        }
        return cleanings
                .waiting()
                .chain(waiting -> only.isEmpty() ? Uni.createFrom().item(waiting) : matching(waiting, only.get()))
                .chain(choices -> cleanings.claim(checked(claim), choices))
                .chain(this::asItIsNow);
    }

    private Uni<List<Cleanings.Waiting>> matching(List<Cleanings.Waiting> waiting, String clauses) {
        return searches.ask((planner, budget) -> {
            RequestSpec filter = planner.read(
                    Json.write(Map.of("text", "1 machine, " + clauses)).getBytes(UTF_8), Instant.now(), budget);
            if (filter.groups().size() > 1) {
                throw new BadInput("only", "must describe one kind of machine, with no count.");
            }
            List<VesselDetails> vessels =
                    waiting.stream().map(Cleanings.Waiting::vessel).toList();
            Set<VesselHandle> others =
                    Set.copyOf(planner.misfits(filter, List.of(new Group("0", vessels.size(), vessels))));
            return waiting.stream()
                    .filter(each -> !others.contains(each.vessel().handle()))
                    .toList();
        });
    }

    /** Refreshes the vessel's details, since its address may have changed since it was lent. */
    private Uni<Cleaning> asItIsNow(Cleaning claimed) {
        VesselDetails lent = claimed.vessel();
        return lent == null
                ? Uni.createFrom().item(claimed)
                : searches.ask((planner, budget) -> new Cleaning(
                        planner.describe(lent.handle()).orElse(lent),
                        claimed.lastUser(),
                        claimed.attempt(),
                        claimed.heartbeat()));
    }

    @POST
    @Path("/heartbeat")
    public Uni<Void> heartbeat(@RestPath String claim) {
        return required(cleanings.renew(checked(claim)));
    }

    @POST
    @Path("/result")
    public Uni<Void> result(@RestPath String claim, byte[] json) {
        var body = new JsonBody(json, "clean", "output");
        boolean clean = body.flag("clean").orElseThrow(() -> JsonBody.missing("clean"));
        String output = body.text("output", MAX_OUTPUT).orElse("none");
        return required(clean ? cleanings.succeed(checked(claim)) : cleanings.fail(checked(claim), output))
                .invoke(news::wake);
    }

    private static String checked(String claim) {
        if (!claim.matches("[\\w-]{16,64}")) {
            throw new BadInput("claim", "must be 16 to 64 letters, digits and dashes, such as a new UUID.");
        }
        return claim;
    }

    private static Uni<Void> required(Uni<Boolean> held) {
        return held.chain(still -> still
                ? Uni.createFrom().voidItem()
                : Uni.createFrom().failure(new HttpProblem(409, "The claim has ended.")));
    }
}
