package org.selexor.request.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.selexor.model.Durations;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.Status;

/** The part of a {@link RequestDraft} that decides that a request ends, with which status, and why. */
final class Ending {
    private final RequestDraft next;
    private @Nullable Status status;
    private @Nullable Explanation notice;

    Ending(RequestDraft next, Life life) {
        this.next = next;
        status = life.ending();
        notice = life.notice();
    }

    @Nullable
    Status status() {
        return status;
    }

    @Nullable
    Explanation notice() {
        return notice;
    }

    /** Starts ending the request with this status, unless it is ending already. */
    void end(Status status) {
        if (next.phase != Phase.ENDING) {
            next.phase = Phase.ENDING;
            this.status = status;
            next.abortAcquiring();
        }
    }

    /**
     * Ends the request although its owner has not asked. A request with heartbeats keeps its vessels until the client
     * releases them or a heartbeat is overdue.
     */
    void giveNotice(String why) {
        if (next.phase == Phase.ENDING || notice != null) {
            return;
        }
        notice = Explanation.of(Explanation.Reason.VESSEL_LOST, why);
        next.note(HistoryEntry.Kind.RELEASING, why);
        if (next.phase != Phase.HOLDING || !next.hasHeartbeats()) {
            giveUp();
        }
    }

    void giveUp() {
        end(next.phase == Phase.HOLDING ? Status.RELEASED : Status.CANCELLED);
    }

    void onOverdueHeartbeat() {
        if (next.phase != Phase.ENDING) {
            String why = "No heartbeat came for "
                    + Durations.inWords(requireNonNull(next.before.request().heartbeat())) + ".";
            next.note(Kind.RELEASING, why);
            notice = requireNonNullElse(notice, Explanation.of(Explanation.Reason.VESSEL_LOST, why));
            giveUp();
        }
    }
}
