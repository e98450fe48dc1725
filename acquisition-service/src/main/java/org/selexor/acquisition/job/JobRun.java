package org.selexor.acquisition.job;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.acquisition.lease.Reply;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/**
 * A job and how far it has come. It is stored as JSON.
 *
 * @param avoid vessels that this job will not ask for: the user had them already, or they were refused
 * @param calls how many acquire or renew calls have been answered or have failed
 * @param failures how many acquire calls have failed
 * @param pauses how often it has backed off, which sets the length of the next pause
 * @param wipeWaits how many seconds it has waited for vessels to be wiped
 */
public record JobRun(
        Job job,
        Step step,
        List<Group> held,
        Set<VesselHandle> avoid,
        int calls,
        int failures,
        int pauses,
        int wipeWaits) {
    public static JobRun start(Job job) {
        if (job instanceof Job.Acquire acquire) {
            Step first = acquire.purpose() == Job.Purpose.FIRST ? new Step.CheckCredits() : new Step.Look();
            return new JobRun(job, first, acquire.held(), Set.copyOf(acquire.unfit()), 0, 0, 0, 0);
        } else if (job instanceof Job.Check check) {
            return new JobRun(
                    job, check.renew() ? new Step.Renew() : new Step.Confirm(null), check.held(), Set.of(), 0, 0, 0, 0);
        }
        return new JobRun(
                job,
                new Step.Release(((Job.Release) job).handles(), new Step.Done(null)),
                List.of(),
                Set.of(),
                0,
                0,
                0,
                0);
    }

    RequestSpec request() {
        return job instanceof Job.Check check ? check.request() : ((Job.Acquire) job).request();
    }

    /** A held vessel is taken to stay until its request's own end, or else until its lease runs out. */
    Instant expectedEnd(VesselDetails vessel, Instant now) {
        Instant kept = job instanceof Job.Check check ? check.keepUntil() : ((Job.Acquire) job).keepUntil();
        Duration keepFor = request().keepFor();
        return kept != null ? kept : keepFor != null ? now.plus(keepFor) : requireNonNullElse(vessel.expiresAt(), now);
    }

    boolean isRepair() {
        return job instanceof Job.Acquire acquire && acquire.purpose() == Job.Purpose.REPAIR;
    }

    /** The held vessels that count towards the rules. */
    List<Group> fit() {
        Set<VesselHandle> unfit = Set.copyOf(((Job.Acquire) job).unfit());
        return Group.keeping(held, vessel -> !unfit.contains(vessel.handle()));
    }

    /** The vessels of a plan that are not held. */
    List<VesselHandle> missingFrom(List<Group> plan) {
        Set<VesselHandle> own = Set.copyOf(Group.handlesOf(held));
        return Group.handlesOf(plan).stream()
                .filter(handle -> !own.contains(handle))
                .toList();
    }

    /** The held vessels that have expired or been taken away. */
    List<VesselHandle> lostAccordingTo(Reply.AccountHoldings standing) {
        return Group.handlesOf(held).stream()
                .filter(handle -> !standing.held().containsKey(handle))
                .toList();
    }

    /** The vessels that it came with, which were the request's when the job was issued. */
    List<VesselHandle> inherited() {
        return job instanceof Job.Release release
                ? release.handles()
                : Group.handlesOf(job instanceof Job.Check check ? check.held() : ((Job.Acquire) job).held());
    }

    /** Forgets vessels that have passed to another request, so that it neither counts nor releases them. */
    JobRun without(Set<VesselHandle> passedOn) {
        Step next = step instanceof Step.Release release
                ? new Step.Release(
                        release.handles().stream()
                                .filter(handle -> !passedOn.contains(handle))
                                .toList(),
                        release.then())
                : step;
        return holding(Group.keeping(held, vessel -> !passedOn.contains(vessel.handle())))
                .at(next);
    }

    JobRun at(Step next) {
        return new JobRun(job, next, held, avoid, calls, failures, pauses, wipeWaits);
    }

    JobRun holding(List<Group> groups) {
        return new JobRun(job, step, groups, avoid, calls, failures, pauses, wipeWaits);
    }

    JobRun avoiding(Collection<VesselHandle> more) {
        return new JobRun(
                job,
                step,
                held,
                Stream.concat(avoid.stream(), more.stream()).collect(toSet()),
                calls,
                failures,
                pauses,
                wipeWaits);
    }

    JobRun called() {
        return new JobRun(job, step, held, avoid, calls + 1, failures, pauses, wipeWaits);
    }

    JobRun failed() {
        return new JobRun(job, step, held, avoid, calls, failures + 1, pauses, wipeWaits);
    }

    JobRun pausing(int times) {
        return new JobRun(job, step, held, avoid, calls, failures, times, wipeWaits);
    }

    JobRun awaitingAWipe() {
        return new JobRun(job, new Step.AwaitWipe(), held, avoid, calls, failures, pauses, wipeWaits + 1);
    }
}
