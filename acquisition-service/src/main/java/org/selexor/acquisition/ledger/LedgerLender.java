package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.job.JobLease;
import org.selexor.acquisition.lease.Lender;
import org.selexor.acquisition.plan.DryRuns;
import org.selexor.acquisition.plan.Inspector;
import org.selexor.acquisition.plan.Searches;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Extension;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/**
 * Lends a pool's machines. The ledger is in this service's own database, so a job needs none of the journal's steps: it
 * reads, decides, and settles in one statement.
 */
@Singleton
@Typed(LedgerLender.class)
public class LedgerLender implements Lender {
    private record Decision(Leases.Settlement change, JobResult result) {
        Decision(JobResult result) {
            this(Leases.Settlement.ending(List.of()), result);
        }
    }

    static final Explanation CANCELLED = Explanation.of(Explanation.Reason.CANCELLED, "The request was cancelled.");

    private final Leases leases;
    private final Accounts accounts;
    private final Searches searches;
    private final DryRuns dryRuns;
    private final BookingJobs bookings;
    private final Extensions extensions;
    private final LiveCatalog catalog;
    private final LendingPublisher news;
    private final LeaseTerms terms;

    LedgerLender(
            Leases leases,
            Accounts accounts,
            Searches searches,
            DryRuns dryRuns,
            BookingJobs bookings,
            Extensions extensions,
            LiveCatalog catalog,
            LendingPublisher news,
            LedgerConfig config) {
        this.leases = leases;
        this.accounts = accounts;
        this.searches = searches;
        this.dryRuns = dryRuns;
        this.bookings = bookings;
        this.extensions = extensions;
        this.catalog = catalog;
        this.news = news;
        this.terms = LeaseTerms.of(config);
    }

    @Override
    public Uni<Account> account(Credential credential) {
        return accounts.logIn(credential);
    }

    @Override
    public boolean settlesAtOnce(Job.Acquire job) {
        return job.queuedAt() == null && job.request().startAt() == null;
    }

    /** A job that loses a vessel to another user's job starts again. */
    @Override
    public Uni<Void> serve(JobLease jobLease) {
        return Multi.createBy()
                .repeating()
                .uni(() -> attempt(jobLease))
                .whilst(ended -> !ended)
                .onItem()
                .ignoreAsUni()
                .invoke(news::wake);
    }

    private Uni<Boolean> attempt(JobLease jobLease) {
        return leases.standing(jobLease).chain(standing -> {
            if (standing.isEmpty()) {
                return Uni.createFrom().item(true);
            } else if (jobLease.job() instanceof Job.Acquire job
                    && job.purpose() == Job.Purpose.FIRST
                    && job.request().startAt() != null) {
                return bookings.attempt(jobLease, job, standing.get());
            }
            return decide(jobLease.job(), standing.get())
                    .chain(decision -> leases.settle(jobLease, decision.change, decision.result));
        });
    }

    private Uni<Decision> decide(Job job, RequestLedgerState standing) {
        if (job instanceof Job.Acquire acquire) {
            return acquire(acquire, standing);
        } else if (job instanceof Job.Check check) {
            return check(check, standing);
        }
        return Uni.createFrom()
                .item(new Decision(
                        Leases.Settlement.ending(((Job.Release) job).handles()),
                        new JobResult.Released(job.id(), null)));
    }

    private Uni<Decision> acquire(Job.Acquire job, RequestLedgerState standing) {
        List<Group> held = standing.held(job.held());
        if (standing.isAborted()) {
            return Uni.createFrom().item(unchanged(job, held, CANCELLED));
        }
        Instant now = now();
        int count = job.request().vesselCount();
        Optional<Explanation> refusal =
                standing.refusal(count, now, terms.wanted(job.request(), job.keepUntil(), now), now);
        if (refusal.isPresent()) {
            if (standing.disabled() || count > standing.credits()) {
                return Uni.createFrom().item(unchanged(job, held, refusal.get()));
            }
            Uni<Optional<Instant>> start = job.request().waitFor() == null && job.purpose() == Job.Purpose.FIRST
                    ? dryRuns.forecast(job.request(), standing.creditsOverTime(now))
                    : Uni.createFrom().item(Optional.empty());
            return start.map(
                    time -> refused(job, held, refusal.get(), new JobResult.Prospect(true, time.orElse(null))));
        }
        Set<VesselHandle> unfit = Set.copyOf(job.unfit());
        List<Group> fit = Group.keeping(held, vessel -> !unfit.contains(vessel.handle()));
        return searches.choose(
                        job, (chooser, budget) -> chooser.choose(job.request(), fit, unfit, node -> false, budget))
                .chain(plan -> settle(job, held, plan, standing))
                .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                .recoverWithItem(failure -> unchanged(
                        job,
                        held,
                        Explanation.of(Explanation.Reason.RULE_FAILED, String.valueOf(failure.getMessage()))));
    }

    private Uni<Decision> settle(Job.Acquire job, List<Group> held, Plan plan, RequestLedgerState standing) {
        RequestSpec request = job.request();
        boolean nothing = Group.vesselsOf(plan.groups()).isEmpty();
        if (plan.outcome() != Outcome.FOUND && job.purpose() == Job.Purpose.REPAIR) {
            return Uni.createFrom().item(unchanged(job, held, requireNonNull(plan.explanation())));
        } else if (nothing && plan.outcome() == Outcome.BUSY && request.waitFor() == null) {
            return dryRuns.withForecast(plan, standing.creditsOverTime(now()))
                    .map(told -> refused(
                            job,
                            held,
                            requireNonNull(told.explanation()),
                            new JobResult.Prospect(true, told.expectedAt())));
        } else if (plan.outcome() == Outcome.IMPOSSIBLE
                && request.waitFor() != null
                && request.mode() != RequestSpec.Mode.PARTIAL) {
            return searches.choose(
                            job,
                            (chooser, budget) ->
                                    chooser.supposingAllOnline().choose(request, held, Set.of(), node -> false, budget))
                    .map(atBest -> {
                        Explanation why = requireNonNull(plan.explanation());
                        boolean hopeless = atBest.outcome() == Outcome.IMPOSSIBLE;
                        return refused(
                                job,
                                held,
                                hopeless
                                        ? why.withMessage(why.message()
                                                + " Waiting would not help, since the whole inventory cannot meet it.")
                                        : why,
                                new JobResult.Prospect(!hopeless, null));
                    });
        }
        return Uni.createFrom().item(grant(job, held, plan, standing));
    }

    private static Decision unchanged(Job.Acquire job, List<Group> held, Explanation why) {
        return refused(job, held, why, null);
    }

    private static Decision refused(
            Job.Acquire job, List<Group> held, Explanation why, JobResult.@Nullable Prospect prospect) {
        return new Decision(new JobResult.Acquired(job.id(), job.purpose(), held, why, List.of(), null, prospect));
    }

    /** In a repair, what is replaced goes in the same statement, so the user needs no spare credit. */
    private Decision grant(Job.Acquire job, List<Group> held, Plan plan, RequestLedgerState standing) {
        Instant until = terms.allowed(terms.wanted(job.request(), job.keepUntil(), now()), standing.since());
        Map<VesselHandle, VesselDetails> had =
                Group.vesselsOf(held).stream().collect(toMap(VesselDetails::handle, vessel -> vessel));
        List<Group> groups = Group.updating(
                plan.groups(), vessel -> Optional.of(had.getOrDefault(vessel.handle(), vessel.heldUntil(until))));
        Set<VesselHandle> planned = Set.copyOf(Group.handlesOf(groups));
        return new Decision(
                new Leases.Settlement(
                        had.keySet().stream()
                                .filter(handle -> !planned.contains(handle))
                                .toList(),
                        Group.vesselsOf(groups).stream()
                                .filter(vessel -> !had.containsKey(vessel.handle()))
                                .toList(),
                        until,
                        LeaseTerms.noticeOf(job.request()),
                        terms.marginOf(job.request())),
                new JobResult.Acquired(job.id(), job.purpose(), groups, plan.explanation(), List.of(), until));
    }

    private Uni<Decision> check(Job.Check job, RequestLedgerState standing) {
        Instant wanted = terms.wanted(job.request(), job.keepUntil(), now());
        if (!job.renew() || standing.disabled()) {
            return inspect(
                    job, standing, standing.held(job.held()), job.renew() ? RequestLedgerState.DISABLED : null, wanted);
        }
        return extensions
                .asFarAsPossible(new Extension(
                        job.id().user(),
                        job.id().request(),
                        wanted,
                        job.request().timeZone()))
                .chain(granted -> inspect(
                        job,
                        standing,
                        Group.updating(
                                standing.held(job.held()),
                                vessel -> Optional.of(
                                        granted.until().isAfter(requireNonNull(vessel.expiresAt()))
                                                ? vessel.heldUntil(granted.until())
                                                : vessel)),
                        granted.limit() == null
                                ? null
                                : Explanation.of(Explanation.Reason.NOT_RENEWED, granted.limit()),
                        wanted));
    }

    private Uni<Decision> inspect(
            Job.Check job,
            RequestLedgerState standing,
            List<Group> held,
            @Nullable Explanation failure,
            Instant wanted) {
        Uni<Inspector.Findings> findings = job.request().keepFor() == null
                ? Uni.createFrom().item(new Inspector.Findings(held, standing.taken(held, true)))
                : searches.inspect(job.request(), held, Set.of(), drained());
        return findings.map(found -> new Decision(new JobResult.Checked(
                job.id(),
                found.groups(),
                found.unfit(),
                failure,
                job.renew() && !standing.disabled(),
                failure == null ? null : wanted,
                standing.taken(job.held(), false))));
    }

    /** The vessels that have a condition, such as drained. Their holders may finish, so they do not count as unfit. */
    private Set<VesselHandle> drained() {
        return catalog.annotated()
                .filter(vessel -> vessel.condition() != null)
                .map(NodeState.ListedVessel::handle)
                .collect(toSet());
    }

    @Override
    public Uni<Void> extend(Extension extension) {
        return extensions.wholly(extension).invoke(news::wake);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
