package org.selexor.request.life;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/** Compares what a request has with what it should have, and issues the one job that is most pressing. */
final class RequestReconciler {
    /**
     * The longest Seattle lease. Only a Seattle Clearinghouse refuses a stored key, so this long after a refusal all
     * leases have expired.
     */
    private static final Duration LOCKED_OUT_FOR_GOOD = Duration.ofDays(7);

    private static final Explanation LOCKED_OUT = Explanation.of(
            Explanation.Reason.LOGIN_REFUSED,
            "The Clearinghouse no longer accepts the API key, so nothing can be acquired, renewed or released. Log in with the current key to resume.");

    private RequestReconciler() {}

    static Change proceed(RequestDraft next) {
        passDeadlines(next);
        if (next.phase == Phase.ENDING) {
            next.leaving.addAll(Group.handlesOf(next.groups));
        }
        next.repairs.forgetThoseLeaving();
        if (next.running == null) {
            if (next.lockedOutAt != null) {
                goByTheClock(next, next.lockedOutAt);
            }
            if (next.phase == Phase.HOLDING && Group.vesselsOf(next.groups).isEmpty() && !next.repairs.mayRepair()) {
                next.ending.end(next.isRepaired() ? Status.FAILED : Status.EXPIRED);
            }
            if (next.phase == Phase.ENDING && next.leaving.isEmpty()) {
                return finish(next, requireNonNull(next.ending.status()));
            }
            if (next.lockedOutAt == null) {
                issue(next);
            }
        }
        Optional<Explanation> trouble = trouble(next);
        return next.done(
                trouble.isPresent() && next.phase != Phase.WAITING ? Status.DEGRADED : status(next),
                trouble.or(() -> next.booking().map(JobResult.Booked::trouble)).orElse(next.seeking.shortfall()),
                WaitReasons.of(next).orElse(null),
                dueAt(next).orElse(null));
    }

    private static void passDeadlines(RequestDraft next) {
        if (next.phase == Phase.HOLDING && next.hasCome(next.renewals.keepUntil()) && next.hasHeartbeats()) {
            next.ending.giveNotice("The time to keep it is over.");
        } else if (next.phase == Phase.HOLDING && next.hasCome(next.renewals.keepUntil())) {
            next.note(Kind.RELEASING, "The time to keep it is over.");
            next.ending.end(Status.RELEASED);
        }
        next.seeking.passDeadlines();
    }

    /**
     * Without a valid login the Clearinghouse cannot be asked, so each lease is assumed to end at its last known
     * expiry.
     */
    private static void goByTheClock(RequestDraft next, Instant lockedOutAt) {
        List<VesselDetails> lapsed = Group.vesselsOf(next.groups).stream()
                .filter(vessel -> next.hasCome(vessel.expiresAt()))
                .toList();
        next.repairs.lapse(lapsed);
        for (VesselDetails vessel : lapsed) {
            if (next.renewals.isUnconfirmed()) {
                next.leaving.add(vessel.handle());
            } else {
                next.leaving.remove(vessel.handle());
            }
        }
        if (next.hasCome(lockedOutAt.plus(LOCKED_OUT_FOR_GOOD))
                && Group.vesselsOf(next.groups).isEmpty()) {
            next.leaving.clear();
        }
    }

    private static void issue(RequestDraft next) {
        if (!next.leaving.isEmpty()) {
            next.issue((id, credential) -> new Job.Release(id, credential, List.copyOf(next.leaving)));
        } else if (next.phase == Phase.SEEKING || next.phase == Phase.WAITING) {
            next.seeking.attempt();
        } else if (next.phase == Phase.HOLDING && !next.renewals.issueIfDue()) {
            // A repair relies on the last check's findings, so a due check comes first.
            next.repairs.issueIfDue();
        }
    }

    private static Optional<Instant> dueAt(RequestDraft next) {
        var times = new ArrayList<Instant>();
        WaitReasons.overdueAt(next).ifPresent(times::add);
        if (next.phase == Phase.HOLDING && next.renewals.keepUntil() != null && next.ending.notice() == null) {
            times.add(next.renewals.keepUntil());
        }
        next.seeking.dueAt().ifPresent(times::add);
        if (next.running == null && next.lockedOutAt != null) {
            Instant lockedOutAt = next.lockedOutAt;
            next.firstExpiry()
                    .or(() -> next.leaving.isEmpty()
                            ? Optional.empty()
                            : Optional.of(lockedOutAt.plus(LOCKED_OUT_FOR_GOOD)))
                    .ifPresent(times::add);
        } else if (next.running == null && next.phase == Phase.HOLDING) {
            times.add(next.renewals.dueAt());
            next.repairs.dueAt().ifPresent(times::add);
        }
        return times.stream().min(Comparator.naturalOrder());
    }

    private static Optional<Explanation> trouble(RequestDraft next) {
        if (next.lockedOutAt != null && next.hasWork()) {
            return Optional.of(LOCKED_OUT);
        }
        if (next.ending.notice() != null && next.phase == Phase.HOLDING) {
            return Optional.of(next.ending.notice());
        }
        return next.repairs.trouble().or(next.renewals::trouble);
    }

    private static Status status(RequestDraft next) {
        if (next.phase == Phase.WAITING || next.booking().isPresent()) {
            return Group.vesselsOf(next.groups).isEmpty() ? Status.WAITING : Status.WORKING;
        } else if (next.phase == Phase.HOLDING) {
            return next.seeking.shortfall() == null ? Status.FULFILLED : Status.PARTIAL;
        }
        boolean begun = next.running != null && next.running.step() > 0;
        return begun && next.before.status().underWay() ? Status.WORKING : next.before.status();
    }

    private static Change finish(RequestDraft next, Status status) {
        Explanation why = next.ending.notice() != null
                ? next.ending.notice()
                : switch (status) {
                    case CANCELLED -> null;
                    case FAILED, EXPIRED -> trouble(next).orElse(next.seeking.shortfall());
                    default -> next.seeking.shortfall();
                };
        next.note(
                Kind.ENDED,
                "It ended as " + status.wireName() + "."
                        + (status == Status.FAILED && why != null ? " " + why.message() : ""));
        next.credential = null;
        return next.done(status, why, null, null);
    }
}
