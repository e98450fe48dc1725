package org.selexor.request.life;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.selexor.model.request.Group;
import org.selexor.model.request.Wait;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/** Says what a request is held up by. */
final class WaitReasons {
    /** When a silent job is overdue. The acquisition service reports on a job after 5 s, and then about every 5 s. */
    private static final Duration SILENCE = Duration.ofSeconds(15);

    private WaitReasons() {}

    static Optional<Wait> of(RequestDraft next) {
        if (next.lockedOutAt != null && next.hasWork()) {
            return Optional.of(new Wait(
                    Wait.Cause.LOGIN, next.lockedOutAt, "Waiting for you to log in with the current API key."));
        }
        return next.booking()
                .filter(any -> next.phase != Phase.ENDING)
                .map(booking -> new Wait(
                        Wait.Cause.VESSELS, next.before.createdAt(), Bookings.describe(next.before.request(), booking)))
                .or(() -> awaitedJob(next).flatMap(running -> ofJob(next, running)))
                .or(() -> forVessels(next));
    }

    /** When the job becomes overdue if it sends no more reports. Empty if that time has passed. */
    static Optional<Instant> overdueAt(RequestDraft next) {
        return awaitedJob(next)
                .flatMap(WaitReasons::lastWord)
                .map(heard -> heard.plus(SILENCE))
                .filter(next.now::isBefore);
    }

    /** Nobody waits for a routine check, unless other work is queued behind it. */
    private static Optional<RunningJob> awaitedJob(RequestDraft next) {
        boolean moreToDo = next.renewals.isAsked()
                || !next.leaving.isEmpty()
                || next.phase == Phase.ENDING
                || (next.isRepaired() && next.repairs.missing() > 0);
        return Optional.ofNullable(next.running)
                .filter(running -> moreToDo || !(running.job() instanceof Job.Check check) || check.renew());
    }

    private static Optional<Wait> ofJob(RequestDraft next, RunningJob running) {
        return lastWord(running)
                .filter(heard -> next.hasCome(heard.plus(SILENCE)))
                .map(heard -> new Wait(
                        Wait.Cause.ACQUISITION_SERVICE,
                        heard,
                        "Waiting for SeleXor's acquisition service, which has sent no word of the job."))
                .or(() -> Optional.ofNullable(running.delay()).map(JobResult.Delayed::waitingOn));
    }

    private static Optional<Instant> lastWord(RunningJob running) {
        if (running.isParked()) {
            return Optional.empty();
        }
        return Optional.ofNullable(running.delay())
                .map(JobResult.Delayed::at)
                .or(() -> Optional.ofNullable(running.issuedAt()));
    }

    private static Optional<Wait> forVessels(RequestDraft next) {
        return next.phase == Phase.WAITING && Group.vesselsOf(next.groups).isEmpty()
                ? Optional.of(
                        new Wait(Wait.Cause.VESSELS, next.before.createdAt(), "Waiting for its turn in the queue."))
                : Optional.empty();
    }
}
