package org.selexor.acquisition.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.lease.Reply;
import org.selexor.acquisition.plan.Chooser;
import org.selexor.engine.search.Budget;
import org.selexor.model.Event;
import org.selexor.model.account.Account;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.Observation.Fact;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/**
 * The course of a job as pure functions: check the credits, plan the whole request, acquire, and plan again around what
 * was granted until the request is met or cannot be.
 */
public final class JobMachine {
    /** Each unknown handle costs a call of its own, since a fault names only one. */
    static final int MAX_CALLS = 50;

    static final int MAX_FAILURES = 6;

    /** In seconds. A real wipe took up to 18 s, and the catalog needs two probes to be sure of it. */
    static final int MAX_WIPE_WAITS = 60;

    static final Explanation LOGIN_REFUSED =
            Explanation.of(Reason.LOGIN_REFUSED, "The Clearinghouse no longer accepts the API key.");

    private static final Step CHOOSE = new Step.Choose(null);
    private static final Step CHECK_CREDITS = new Step.CheckCredits();

    private JobMachine() {}

    /**
     * What to do with a stored job. If it was about to acquire, the call may have been made. And the user may have got
     * vessels elsewhere in the meantime, so what they hold is read again before anything is chosen.
     */
    public static Transition resume(JobRun run) {
        if (run.step() instanceof Step.Acquire acquire) {
            return afterAPause(go(run.called(), new Step.Release(run.missingFrom(acquire.plan()), CHECK_CREDITS)));
        }
        return go(
                run,
                run.step() instanceof Step.Release release
                        ? new Step.Release(release.handles(), reread(release.then()))
                        : reread(run.step()));
    }

    private static Step reread(Step step) {
        return step.equals(CHOOSE) ? CHECK_CREDITS : step;
    }

    /** The search that a job's step asks for. {@code claimed} are the vessels that other jobs have chosen. */
    public static Plan plan(
            JobRun run, Set<VesselHandle> claimed, Predicate<String> refusingNodes, Chooser chooser, Budget budget) {
        return run.step() instanceof Step.Choose choose && choose.givingUp() != null
                ? chooser.chooseAmong(run.request(), run.held(), budget)
                : chooser.choose(run.request(), run.fit(), run.avoiding(claimed).avoid(), refusingNodes, budget);
    }

    /**
     * Whether a job that finds its vessels taken may wait for those being wiped. Requests with {@code waitFor} and
     * repairs are retried anyway, so they wait only if the job itself may have released vessels.
     */
    static boolean mayAwaitWipes(JobRun run, Plan plan) {
        boolean comesAgain = run.isRepair() || run.request().waitFor() != null;
        return plan.outcome() == Outcome.BUSY
                && (run.step().equals(CHOOSE) || run.step() instanceof Step.AwaitWipe)
                && run.wipeWaits() < MAX_WIPE_WAITS
                && (!comesAgain || run.calls() > 0);
    }

    /** {@code onceWiped} is the plan that there would be if all that is being wiped were free. */
    static Transition onBusyPlan(JobRun run, Plan plan, Plan onceWiped) {
        boolean worthIt = onceWiped.outcome() == Outcome.FOUND
                || Group.vesselsOf(onceWiped.groups()).size()
                        > Group.vesselsOf(plan.groups()).size();
        return worthIt ? new Transition(run.awaitingAWipe(), List.of(), Duration.ofSeconds(1)) : onPlan(run, plan);
    }

    public static Transition onReply(JobRun run, Reply reply, Instant now) {
        if (run.step() instanceof Step.Release release) {
            return afterRelease(run, release, reply, now);
        }
        JobRun next = run.step() instanceof Step.Acquire ? run.called() : run;
        if (reply instanceof Reply.AccountHoldings standing) {
            return afterStanding(next, standing, now);
        } else if (reply instanceof Reply.Granted granted && run.step() instanceof Step.Acquire acquire) {
            return afterGrant(next, acquire.plan(), granted.leases(), now);
        } else if (reply instanceof Reply.UnknownHandle unknown) {
            return go(
                    next.avoiding(List.of(unknown.handle())),
                    CHOOSE,
                    List.of(new Observation(unknown.handle(), Fact.UNKNOWN_HANDLE, now)));
        } else if (reply instanceof Reply.NotEnoughCredits) {
            return go(
                    next,
                    givingUp(
                            next,
                            Explanation.of(
                                    Reason.NOT_ENOUGH_CREDITS,
                                    "Your credits ran out while the request was being served.")));
        } else if (reply instanceof Reply.LoginRefused) {
            return lockedOut(next, List.of(), now);
        }
        return afterFailure(next, Reply.asFailure(reply));
    }

    public static Transition onPlan(JobRun run, Plan plan) {
        if (run.step() instanceof Step.AwaitWipe) {
            return go(run, CHECK_CREDITS); // The user may have got vessels elsewhere in the meantime.
        }
        if (plan.outcome() != Outcome.FOUND && (run.isRepair() || run.step() instanceof Step.Look)) {
            return go(run, new Step.Done(plan.explanation()));
        }
        if (run.step() instanceof Step.Look) {
            return go(run, CHECK_CREDITS);
        }
        Explanation givingUp = ((Step.Choose) run.step()).givingUp();
        List<VesselHandle> missing = run.missingFrom(plan.groups());
        if (!missing.isEmpty() && run.calls() >= MAX_CALLS) {
            return go(
                    run,
                    givingUp(
                            run,
                            Explanation.of(
                                    Reason.REFUSED,
                                    "The Clearinghouse refused vessels that looked free " + MAX_CALLS
                                            + " times in a row.")));
        }
        Step then = missing.isEmpty()
                ? new Step.Done(givingUp != null && plan.explanation() != null ? givingUp : plan.explanation())
                : new Step.Acquire(plan.groups());
        Set<VesselHandle> planned = Set.copyOf(Group.handlesOf(plan.groups()));
        List<VesselHandle> surplus = Group.handlesOf(run.held()).stream()
                .filter(handle -> !planned.contains(handle))
                .toList();
        if (surplus.isEmpty()) {
            return go(run.holding(leased(plan.groups(), leases(run))), then);
        }
        // The surplus goes first, since the user may have no credit to spare.
        return go(run, new Step.Release(surplus, then instanceof Step.Done && planned.isEmpty() ? then : run.step()));
    }

    /** The request no longer wants what the job was issued for. */
    public static Transition onAbort(JobRun run) {
        return go(run, rollingBack(run, Explanation.of(Reason.CANCELLED, "The request was cancelled.")));
    }

    /** The request could not be planned at all: a rule failed, or is no longer there. */
    public static Transition onRuleFailure(JobRun run, String message) {
        return go(run, rollingBack(run, Explanation.of(Reason.RULE_FAILED, message)));
    }

    private static Transition afterStanding(JobRun run, Reply.AccountHoldings standing, Instant now) {
        List<Event> lost = observations(run.lostAccordingTo(standing), Fact.RELEASED, now);
        JobRun next = run.holding(
                        Group.keeping(run.held(), vessel -> standing.held().containsKey(vessel.handle())))
                .avoiding(standing.held().keySet())
                .pausing(0);
        Account account = standing.account();
        if (creditsSuffice(run, standing)) {
            return go(next, CHOOSE, lost);
        }
        int needed = run.request().vesselCount() - Group.vesselsOf(next.held()).size();
        Explanation why = Explanation.of(
                Reason.NOT_ENOUGH_CREDITS,
                "The request needs %d credits, and you have %d of %d left. Release vessels, or ask for fewer."
                        .formatted(Math.max(needed, 1), account.creditsLeft(), account.creditsTotal()));
        return go(next, Group.vesselsOf(next.held()).isEmpty() ? new Step.Done(why) : givingUp(next, why), lost);
    }

    /** The job releases surplus vessels before it acquires, so a user at the limit needs no spare credit. */
    private static boolean creditsSuffice(JobRun run, Reply.AccountHoldings standing) {
        long own = Group.handlesOf(run.held()).stream()
                .filter(standing.held()::containsKey)
                .count();
        return standing.held().size() - own + run.request().vesselCount()
                <= standing.account().creditsTotal();
    }

    /**
     * Whether a queued job can reuse an earlier reply. Several of a user's requests may leave the queue at once, and
     * one reply since then that shows too few credits can refuse them all.
     */
    static boolean canGoBy(JobRun run, AccountReplyCache.Answer answer, Instant turnAt) {
        return run.job() instanceof Job.Acquire job
                && job.queuedAt() != null
                && run.calls() == 0
                && !answer.askedAt().isBefore(turnAt)
                && answer.reply() instanceof Reply.AccountHoldings standing
                && !creditsSuffice(run, standing);
    }

    private static Transition afterGrant(
            JobRun run, List<Group> plan, Map<VesselHandle, Instant> granted, Instant now) {
        List<VesselHandle> asked = run.missingFrom(plan);
        List<VesselHandle> refused =
                asked.stream().filter(handle -> !granted.containsKey(handle)).toList();
        var leases = new HashMap<>(granted);
        leases.putAll(leases(run));
        JobRun next = run.holding(leased(plan, leases)).avoiding(refused);
        var events = new ArrayList<Event>();
        asked.forEach(handle ->
                events.add(new Observation(handle, granted.containsKey(handle) ? Fact.ACQUIRED : Fact.REFUSED, now)));
        if (leases.size() == run.request().vesselCount() && refused.isEmpty()) {
            return go(next, new Step.Done(null), events);
        }
        events.add(new JobResult.Progress(run.job().id(), 1 + run.calls(), next.held()));
        return go(next, CHOOSE, events);
    }

    /**
     * Only a release waits for an acquire that is still running, so a release is what settles an unknown outcome. The
     * job waits out a Clearinghouse outage. It gives up only if acquire calls keep failing while other calls succeed.
     */
    private static Transition afterFailure(JobRun run, Reply.Failed failure) {
        if (!(run.step() instanceof Step.Acquire acquire)) {
            return afterAPause(go(run, run.step()));
        }
        JobRun next = run.failed().pausing(run.failures());
        Step then = next.failures() >= MAX_FAILURES
                ? givingUp(
                        next,
                        Explanation.of(
                                Reason.CLEARINGHOUSE_FAILED, "The Clearinghouse kept failing: " + failure.cause()))
                : CHECK_CREDITS;
        return afterAPause(
                go(next, failure.mayHaveRun() ? new Step.Release(run.missingFrom(acquire.plan()), then) : then));
    }

    /** A release is tried until it succeeds, unless it never can. */
    private static Transition afterRelease(JobRun run, Step.Release release, Reply reply, Instant now) {
        if (reply instanceof Reply.LoginRefused) {
            return lockedOut(run, release.handles(), now);
        }
        if (!(reply instanceof Reply.Done)) {
            return afterAPause(go(run, new Step.Release(release.handles(), reread(release.then()))));
        }
        Set<VesselHandle> released = Set.copyOf(release.handles());
        // A vessel that it only may have held needs its wipe too.
        return go(
                run.holding(Group.keeping(run.held(), vessel -> !released.contains(vessel.handle()))),
                release.then(),
                observations(release.handles(), Fact.RELEASED, now));
    }

    static List<Event> observations(List<VesselHandle> handles, Fact fact, Instant now) {
        return handles.stream()
                .<Event>map(handle -> new Observation(handle, fact, now))
                .toList();
    }

    /** Nothing can be released without a login, so the request is told what is left for it to release. */
    private static Transition lockedOut(JobRun run, List<VesselHandle> unsettled, Instant now) {
        var events = new ArrayList<>(observations(unsettled, Fact.ACQUIRED, now));
        events.add(result(run, LOGIN_REFUSED, unsettled));
        return new Transition(run.at(new Step.Done(LOGIN_REFUSED)), events, Duration.ZERO);
    }

    private static JobResult result(JobRun run, @Nullable Explanation shortfall, List<VesselHandle> stranded) {
        return run.job() instanceof Job.Acquire job
                ? new JobResult.Acquired(job.id(), job.purpose(), run.held(), shortfall, stranded, null)
                : new JobResult.Released(run.job().id(), shortfall);
    }

    private static Step givingUp(JobRun run, Explanation why) {
        return run.request().mode() == RequestSpec.Mode.PARTIAL ? new Step.Choose(why) : rollingBack(run, why);
    }

    private static Step rollingBack(JobRun run, Explanation why) {
        List<VesselHandle> held = Group.handlesOf(run.held());
        return held.isEmpty() || run.isRepair() ? new Step.Done(why) : new Step.Release(held, new Step.Done(why));
    }

    private static Map<VesselHandle, Instant> leases(JobRun run) {
        return Group.vesselsOf(run.held()).stream()
                .collect(toMap(VesselDetails::handle, vessel -> requireNonNull(vessel.expiresAt())));
    }

    /** The vessels of the plan that have a lease. */
    private static List<Group> leased(List<Group> plan, Map<VesselHandle, Instant> leases) {
        return Group.updating(
                plan, vessel -> Optional.ofNullable(leases.get(vessel.handle())).map(vessel::heldUntil));
    }

    private static Transition go(JobRun run, Step next) {
        return go(run, next, List.of());
    }

    private static Transition go(JobRun run, Step next, List<Event> news) {
        var events = new ArrayList<>(news);
        if (next instanceof Step.Done done) {
            events.add(result(run, done.shortfall(), List.of()));
        }
        return new Transition(run.at(next), events, Duration.ZERO);
    }

    private static Transition afterAPause(Transition transition) {
        int pauses = transition.run().pauses();
        return new Transition(
                transition.run().pausing(pauses + 1),
                transition.events(),
                Duration.ofMillis(500L << Math.min(pauses, 4)));
    }
}
