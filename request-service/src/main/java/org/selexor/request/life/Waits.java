package org.selexor.request.life;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.selexor.model.request.Group;
import org.selexor.model.request.Wait;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/** Says what a request is held up by. */
final class Waits {
    /** The acquisition service speaks of every job that it has had for 5 s. */
    private static final Duration SILENCE = Duration.ofSeconds(15);

    private Waits() {}

    static Optional<Wait> of(Draft next) {
        if (next.lockedOutAt != null && next.hasWork()) {
            return Optional.of(new Wait(
                    Wait.Cause.LOGIN, next.lockedOutAt, "Waiting for you to log in with the current API key."));
        }
        return awaitedJob(next).flatMap(running -> ofJob(next, running)).or(() -> forVessels(next));
    }

    /** When a job that has said nothing is to be called overdue, if that is still to come. */
    static Optional<Instant> overdueAt(Draft next) {
        return awaitedJob(next)
                .filter(running -> running.delay() == null)
                .map(Running::issuedAt)
                .map(issued -> issued.plus(SILENCE))
                .filter(next.now::isBefore);
    }

    /** Nobody waits for a routine check, unless other work is queued behind it. */
    private static Optional<Running> awaitedJob(Draft next) {
        boolean moreToDo = next.renewAsked
                || !next.leaving.isEmpty()
                || next.phase == Phase.ENDING
                || (next.isKept() && next.missing() > 0);
        return Optional.ofNullable(next.running)
                .filter(running -> moreToDo || !(running.job() instanceof Job.Check check) || check.renew());
    }

    private static Optional<Wait> ofJob(Draft next, Running running) {
        return Optional.ofNullable(running.delay())
                .map(JobResult.Delayed::waitingOn)
                .or(() -> Optional.ofNullable(running.issuedAt())
                        .filter(issued -> Agenda.hasCome(next, issued.plus(SILENCE)))
                        .map(issued -> new Wait(
                                Wait.Cause.ACQUISITION_SERVICE,
                                issued,
                                "Waiting for SeleXor's acquisition service, which has not taken the job up.")));
    }

    private static Optional<Wait> forVessels(Draft next) {
        return next.phase == Phase.WAITING && Group.vesselsOf(next.groups).isEmpty()
                ? Optional.of(new Wait(
                        Wait.Cause.VESSELS, next.before.createdAt(), "Waiting for vessels to appear or come free."))
                : Optional.empty();
    }
}
