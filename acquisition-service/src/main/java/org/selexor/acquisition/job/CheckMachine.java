package org.selexor.acquisition.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.lease.Reply;
import org.selexor.acquisition.plan.Inspector;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.model.work.Unfit;

/** The course of a check job as pure functions: renew if asked to, see what is held, and judge it. */
final class CheckMachine {
    /**
     * A Seattle Clearinghouse renews for 7 days. A lease within a minute of that is fresh, and cannot be made longer.
     */
    private static final Duration RENEWED_FOR = Duration.ofDays(7).minusMinutes(1);

    private CheckMachine() {}

    /** A renewal may have been sent already, and can be sent again. */
    static Transition resume(JobRun run, boolean interrupted) {
        return Transition.to(interrupted && run.step() instanceof Step.Renew ? run.called() : run, run.step());
    }

    /**
     * Whether this job can reuse a reply that another job got. A reply from before this job was stored is dated by two
     * machines' clocks, so it is not reused if it shows a vessel as lost.
     */
    static boolean canGoBy(JobRun run, AccountReplyCache.Answer answer, Instant storedAt) {
        Job.Check job = (Job.Check) run.job();
        boolean showsALoss = answer.reply() instanceof Reply.AccountHoldings standing
                && !run.lostAccordingTo(standing).isEmpty();
        boolean renewalRefused = run.step() instanceof Step.Confirm confirm
                && confirm.notRenewed() != null
                && confirm.notRenewed().reason() == Reason.NOT_ENOUGH_CREDITS;
        return (!job.renew() || renewalRefused)
                && (answer.askedAt().isAfter(storedAt)
                        || (job.dueAt() != null && !answer.askedAt().isBefore(job.dueAt()) && !showsALoss));
    }

    static Transition onReply(JobRun run, Reply reply, Instant now) {
        if (reply instanceof Reply.LoginRefused) {
            return unconfirmed(run, JobMachine.LOGIN_REFUSED, now);
        } else if (run.step() instanceof Step.Confirm confirm) {
            return reply instanceof Reply.AccountHoldings standing
                    ? confirmed(run, standing.held(), confirm.notRenewed(), now)
                            .after(JobMachine.observations(
                                    run.lostAccordingTo(standing), Observation.Fact.RELEASED, now))
                    : unconfirmed(run, failure(reply), now);
        }
        return Transition.to(run.called(), new Step.Confirm(reply instanceof Reply.Done ? null : failure(reply)));
    }

    static Transition onInspection(JobRun run, Inspector.Findings findings, Instant now) {
        return done(run, findings.groups(), findings.unfit(), ((Step.Inspect) run.step()).notRenewed(), now);
    }

    private static Transition confirmed(
            JobRun run, Map<VesselHandle, Reply.Lease> leases, @Nullable Explanation notRenewed, Instant now) {
        JobRun next = run.holding(Group.updating(
                run.held(),
                vessel -> Optional.ofNullable(leases.get(vessel.handle()))
                        .map(lease -> vessel.heldUntil(lease.expiresAt()))));
        if (run.request().keepFor() == null) {
            return done(next, next.held(), List.of(), notRenewed, now);
        }
        Set<VesselHandle> inactive = Group.handlesOf(next.held()).stream()
                .filter(handle -> !requireNonNull(leases.get(handle)).nodeActive())
                .collect(toSet());
        return Transition.to(next, new Step.Inspect(inactive, notRenewed));
    }

    private static Explanation failure(Reply reply) {
        return reply instanceof Reply.NotEnoughCredits
                ? Explanation.of(
                        Reason.NOT_ENOUGH_CREDITS,
                        "The Clearinghouse will not renew, because you hold more vessels than you have credits. Release some.")
                : Explanation.of(
                        Reason.CLEARINGHOUSE_FAILED,
                        "The Clearinghouse did not confirm the leases: "
                                + Reply.asFailure(reply).cause());
    }

    private static Transition unconfirmed(JobRun run, Explanation why, Instant now) {
        return done(run, null, List.of(), why, now);
    }

    private static Transition done(
            JobRun run, @Nullable List<Group> groups, List<Unfit> unfit, @Nullable Explanation failure, Instant now) {
        return Transition.to(
                run,
                new Step.Done(failure),
                new JobResult.Checked(
                        run.job().id(), groups, unfit, failure, run.calls() > 0, now.plus(RENEWED_FOR), List.of()));
    }
}
