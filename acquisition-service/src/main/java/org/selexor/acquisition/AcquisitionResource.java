package org.selexor.acquisition;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Supplier;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.acquisition.lease.Lender;
import org.selexor.acquisition.plan.DryRuns;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.host.SearchQueue;
import org.selexor.http.HttpProblem;
import org.selexor.messaging.Sealer;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Preview;
import org.selexor.model.plan.RuleDescription;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.work.Extension;

/** Answers the gateway's questions about rules, plans and accounts. */
@Path("/")
public class AcquisitionResource {
    private final Rules rules;
    private final DryRuns dryRuns;
    private final VesselFeed feed;
    private final Lender lender;
    private final Sealer sealer;

    AcquisitionResource(Rules rules, DryRuns dryRuns, VesselFeed feed, Lender lender, Sealer sealer) {
        this.rules = rules;
        this.dryRuns = dryRuns;
        this.feed = feed;
        this.lender = lender;
        this.sealer = sealer;
    }

    @GET
    @Path("rules")
    public Page<RuleDescription> rules() {
        List<RuleDescription> all = rules.describe();
        return new Page<>(all, all.size(), null);
    }

    /** Reads a request as the user wrote it, and gives it back complete. */
    @POST
    @Path("checks")
    public Uni<CheckedRequest> check(byte[] request) {
        return onceLoaded(() -> dryRuns.check(request));
    }

    @POST
    @Path("plans")
    public Uni<Plan> plan(byte[] request) {
        return onceLoaded(() -> dryRuns.plan(request));
    }

    @POST
    @Path("previews")
    public Uni<Preview> preview(byte[] request) {
        return onceLoaded(() -> dryRuns.preview(request))
                .onFailure(BadInput.class)
                .recoverWithItem(bad ->
                        Preview.of(new HttpProblem(400, String.valueOf(bad.getMessage()), bad.field()).problem()));
    }

    @POST
    @Path("accounts")
    public Uni<Account> account(SealedCredential sealed) {
        Credential credential =
                sealer.open(sealed).orElseThrow(() -> new HttpProblem(500, "The services do not share a sealing key."));
        return lender.account(credential);
    }

    @POST
    @Path("extensions")
    public Uni<Void> extend(Extension extension) {
        return lender.extend(extension);
    }

    /** Tells a gateway that logins can be checked. */
    @GET
    @Path("pulse")
    public Uni<Void> pulse() {
        return Uni.createFrom().voidItem();
    }

    /** Succeeds if this replica has applied all that the catalog has published so far. */
    @GET
    @Path("catalog/current")
    public Uni<Void> current() {
        return feed.isCurrent().invoke(AcquisitionResource::requireCatalog).replaceWithVoid();
    }

    private <T> Uni<T> onceLoaded(Supplier<Uni<? extends T>> search) {
        return feed.isLoaded()
                .invoke(AcquisitionResource::requireCatalog)
                .chain(search)
                .onFailure(SearchQueue.Full.class)
                .transform(failure -> new HttpProblem(429, String.valueOf(failure.getMessage())))
                .onFailure(RuleFailure.class)
                .transform(failure -> new HttpProblem(422, String.valueOf(failure.getMessage())));
    }

    private static void requireCatalog(boolean loaded) {
        if (!loaded) {
            throw new HttpProblem(503, "The catalog is still loading. Try again shortly.");
        }
    }
}
