package org.selexor.request.life;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.Status;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/**
 * The part of a {@link RequestDraft} that acquires a request's first vessels: at once, from the queue, or in a last attempt.
 */
final class InitialAcquisition {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(16);
    private static final Set<Reason> WORTH_WAITING =
            Set.of(Reason.IMPOSSIBLE, Reason.BUSY, Reason.UNDECIDED, Reason.REFUSED, Reason.CLEARINGHOUSE_FAILED);

    private final RequestDraft next;
    private @Nullable Explanation shortfall;
    private @Nullable QueueAttempts turns;

    /**
     * When a request that was just refused could be met. The request ends in the same change, so this is not stored.
     */
    private @Nullable Instant wouldWorkAt;

    InitialAcquisition(RequestDraft next, Life life) {
        this.next = next;
        shortfall = life.shortfall();
        turns = life.turns();
    }

    @Nullable
    Explanation shortfall() {
        return shortfall;
    }

    @Nullable
    QueueAttempts turns() {
        return turns;
    }

    @Nullable
    Instant wouldWorkAt() {
        return wouldWorkAt;
    }

    /**
     * A request whose waiting time is over leaves the queue, and then makes its last attempt. A request that is already
     * receiving its vessels continues.
     */
    void passDeadlines() {
        if (next.phase == Phase.WAITING && !mayWait()) {
            if (Group.vesselsOf(next.groups).isEmpty()) {
                next.abortAcquiring();
            }
            next.phase = next.running == null ? Phase.SEEKING : Phase.WAITING;
        }
        if (next.phase == Phase.SEEKING && next.lockedOutAt != null) {
            shortfall = Explanation.of(
                    Reason.LOGIN_REFUSED, "The Clearinghouse no longer accepts the API key that it was made with.");
            next.ending.end(Status.FAILED);
        }
    }

    /** A request holds nothing while it may wait, so only its last attempt can be partial. */
    void attempt() {
        boolean queued = next.phase == Phase.WAITING;
        if (!queued || turns == null || next.hasCome(turns.rejoinAt())) {
            RequestSpec asked = next.before.request();
            RequestSpec request = mayWait() ? asked.withMode(RequestSpec.Mode.ALL_OR_NOTHING) : asked;
            next.issue((id, credential) -> new Job.Acquire(
                    id,
                    credential,
                    queued ? Job.Purpose.RETRY : Job.Purpose.FIRST,
                    request,
                    next.groups,
                    List.of(),
                    queued ? next.before.createdAt() : null,
                    null));
        }
    }

    void succeeded(@Nullable Explanation inPart) {
        shortfall = inPart;
    }

    /**
     * Decides whether a request that got nothing waits, tries for a part, or fails. It waits for credits only if the
     * lender expects them back, or if it is waiting already.
     */
    void fellShort(Job.Acquire job, Explanation why, JobResult.@Nullable Prospect prospect) {
        boolean hopeless = prospect != null && !prospect.worthWaiting();
        shortfall = why;
        int missed = (turns == null ? 0 : turns.missed()) + (job.purpose() == Job.Purpose.RETRY ? 1 : 0);
        turns = next.before.waitUntil() == null
                ? null
                : new QueueAttempts(missed, next.now.plus(pauseAfter(missed)), hopeless);

        boolean mayPass = WORTH_WAITING.contains(why.reason())
                || ((next.phase == Phase.WAITING || prospect != null) && why.reason() == Reason.NOT_ENOUGH_CREDITS);
        boolean partialUntried = job.request().mode() != next.before.request().mode();
        if (mayPass && mayWait()) {
            if (next.phase != Phase.WAITING) {
                next.note(Kind.WAITING, "It has to wait. " + why.message());
            }
            next.phase = Phase.WAITING;
        } else if (mayPass && partialUntried) {
            next.phase = Phase.SEEKING;
        } else {
            wouldWorkAt = prospect == null ? null : prospect.expectedAt();
            next.ending.end(Status.FAILED);
        }
    }

    /**
     * The back-off before rejoining the queue. One missed turn is a lost race. Repeated misses have a cause that the
     * queue cannot see, and the request must not keep vessels idle meanwhile.
     */
    private static Duration pauseAfter(int missed) {
        return missed < 2
                ? Duration.ZERO
                : Duration.ofSeconds(Math.min(1L << Math.min(missed - 2, 10), LONGEST_PAUSE.toSeconds()));
    }

    private boolean mayWait() {
        Instant until = next.before.waitUntil();
        return until != null && !next.hasCome(until) && (turns == null || !turns.hopeless());
    }

    /** When a waiting request next needs attention. */
    Optional<Instant> dueAt() {
        Instant until = next.before.waitUntil();
        if (next.phase != Phase.WAITING || until == null || next.hasCome(until)) {
            return Optional.empty();
        }
        boolean pausing = next.running == null && next.lockedOutAt == null;
        return Optional.of(pausing && turns != null && turns.rejoinAt().isBefore(until) ? turns.rejoinAt() : until);
    }
}
