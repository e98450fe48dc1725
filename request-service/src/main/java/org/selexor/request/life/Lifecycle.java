package org.selexor.request.life;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;

/** The life of a request as pure functions. Every message may arrive twice, and the second time changes nothing. */
public final class Lifecycle {
    private Lifecycle() {}

    public static Change accept(Command.Submit submit) {
        SealedCredential credential = submit.credential();
        RequestState shown =
                RequestState.accepted(submit.requestId(), credential.user(), submit.request(), submit.at());
        var job = new Job.Acquire(new JobId(credential.user(), submit.requestId(), 1), credential, submit.request());
        return new Change(new Life(shown, credential, 1, 0, false, Map.of(), List.of()), List.of(shown, job));
    }

    public static Change on(Life life, Command command, Instant now) {
        var next = new Draft(life);
        if (command instanceof Command.Submit
                || next.status.ended()
                || !command.credential().user().equals(life.shown().user())) {
            return next.done(now);
        }
        next.credential = command.credential();
        if (next.acquiring == null) {
            next.release(command instanceof Command.Release release ? release.handles() : Group.handlesOf(next.groups));
        } else if (command instanceof Command.Cancel && !next.cancelled) {
            next.abort();
        }
        return next.done(now);
    }

    public static Change on(Life life, JobResult result, Instant now) {
        var next = new Draft(life);
        if (result instanceof JobResult.Released released) {
            released(next, released);
        } else if (result instanceof JobResult.Acquired acquired && next.acquiring != null) {
            acquired(next, acquired);
        } else if (result instanceof JobResult.Progress progress
                && next.acquiring != null
                && progress.step() > next.acquiring) {
            next.acquiring = progress.step();
            next.status = Status.WORKING;
            next.groups = progress.groups();
        }
        return next.done(now);
    }

    /** Drops the vessels whose lease has run out. */
    public static Change onTime(Life life, Instant now) {
        var next = new Draft(life);
        if (life.dueAt().filter(due -> !due.isAfter(now)).isPresent()) {
            next.groups = Group.keeping(
                    next.groups,
                    vessel -> vessel.expiresAt() == null || vessel.expiresAt().isAfter(now));
            next.endIfEmpty(Status.EXPIRED);
        }
        return next.done(now);
    }

    private static void acquired(Draft next, JobResult.Acquired result) {
        next.acquiring = null;
        next.groups = result.groups();
        next.stranded.addAll(result.stranded());
        if (next.cancelled) {
            next.status = Status.WORKING;
            next.release(Group.handlesOf(next.groups));
        } else {
            next.status = !result.stranded().isEmpty()
                    ? Status.DEGRADED
                    : result.shortfall() == null ? Status.FULFILLED : Status.PARTIAL;
            next.explanation = result.shortfall();
        }
        next.endIfEmpty(Status.FAILED);
    }

    private static void released(Draft next, JobResult.Released result) {
        List<VesselHandle> handles = next.releasing.remove(result.job().number());
        if (handles == null || next.status.ended()) {
            return;
        }
        if (result.failure() != null) {
            next.explanation = result.failure();
            next.status = next.status.underWay() ? Status.DEGRADED : next.status;
        } else {
            next.stranded.removeAll(handles);
            if (next.explanation != null && next.explanation.reason() == Explanation.Reason.LOGIN_REFUSED) {
                next.explanation = null;
            }
            next.groups = Group.keeping(next.groups, vessel -> !handles.contains(vessel.handle()));
            next.endIfEmpty(Status.RELEASED);
        }
    }
}
