package org.selexor.request.life;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/** Applies a job's progress reports and result to its request. */
final class Results {
    private static final int MAX_NAMED = 5;

    private Results() {}

    static void apply(RequestDraft next, JobResult result) {
        RunningJob running = next.running;
        if (running == null || !running.job().id().equals(result.job())) {
            return;
        }
        Job job = running.job();
        if (result instanceof JobResult.Progress progress) {
            if (progress.step() > running.step()) {
                next.running = running.at(progress.step());
                next.groups = progress.groups();
            }
            return;
        }
        if (result instanceof JobResult.Delayed delay) {
            next.running = running.delayedBy(delay);
            return;
        }
        if (result instanceof JobResult.Booked booked) {
            Bookings.hear(next, running, booked);
            return;
        }
        next.running = null;
        if (result instanceof JobResult.Released released) {
            if (!refusedLogin(next, job, released.failure())) {
                released(next, ((Job.Release) job).handles());
            }
        } else if (result instanceof JobResult.Checked checked) {
            next.renewals.checked((Job.Check) job, checked);
        } else if (result instanceof JobResult.Acquired acquired) {
            acquired(next, (Job.Acquire) job, acquired);
        }
    }

    /**
     * Returns whether the login was refused. The request is locked out only if the job used its current credential. If
     * the credential or its seal has changed since, the work is retried with the new one.
     */
    static boolean refusedLogin(RequestDraft next, Job job, @Nullable Explanation failure) {
        boolean refused = failure != null && failure.reason() == Reason.LOGIN_REFUSED;
        if (refused && job.credential().equals(next.credential)) {
            next.lockedOutAt = next.now;
            next.note(Kind.LOGIN_REFUSED, "The Clearinghouse no longer accepts the API key.");
        }
        return refused;
    }

    private static void released(RequestDraft next, List<VesselHandle> handles) {
        Set<VesselHandle> gone = Set.copyOf(handles);
        List<VesselDetails> vessels = Group.vesselsOf(next.groups).stream()
                .filter(vessel -> gone.contains(vessel.handle()))
                .toList();
        if (!vessels.isEmpty()) {
            next.note(Kind.RELEASED, "Released " + names(vessels) + ".");
        }
        next.leaving.removeAll(gone);
        next.groups = Group.keeping(next.groups, vessel -> !gone.contains(vessel.handle()));
    }

    private static void acquired(RequestDraft next, Job.Acquire job, JobResult.Acquired result) {
        Explanation shortfall = result.shortfall();
        boolean interrupted =
                refusedLogin(next, job, shortfall) || (shortfall != null && shortfall.reason() == Reason.CANCELLED);
        next.groups = result.groups();
        next.leaving.addAll(result.stranded());
        if (next.phase == Phase.ENDING) {
            return;
        }
        if (job.purpose() == Job.Purpose.REPAIR) {
            next.repairs.dropSurplus();
            if (!interrupted) {
                next.repairs.repaired(job, shortfall);
            }
        } else if (interrupted) {
            next.leaving.addAll(Group.handlesOf(next.groups));
        } else if (shortfall != null && Group.vesselsOf(next.groups).isEmpty()) {
            next.seeking.fellShort(job, shortfall, result.prospect());
        } else {
            hold(next, shortfall, result.keepUntil());
        }
    }

    private static void hold(RequestDraft next, @Nullable Explanation shortfall, @Nullable Instant grantedUntil) {
        next.phase = Phase.HOLDING;
        next.seeking.succeeded(shortfall);
        next.repairs.settleForWhatIsHeld();
        next.renewals.begin(grantedUntil);
        next.note(
                Kind.ACQUIRED,
                "Acquired " + names(Group.vesselsOf(next.groups)) + "."
                        + (shortfall == null ? "" : " " + shortfall.message()));
    }

    static String names(List<VesselDetails> vessels) {
        return vessels.size() > MAX_NAMED
                ? vessels.size() + (vessels.get(0).goesByLabel() ? " machines" : " vessels")
                : vessels.stream()
                        .map(vessel -> vessel.goesByLabel()
                                ? vessel.label()
                                : vessel.id() + (vessel.city() == null ? "" : " (" + vessel.city() + ")"))
                        .collect(joining(", "));
    }
}
