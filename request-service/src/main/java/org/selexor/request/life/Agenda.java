package org.selexor.request.life;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.Unfit;

/** Compares what a request has with what it should have, and issues the one job that is most pressing. */
final class Agenda {
    /** Only a Seattle Clearinghouse refuses a stored key. Its leases are no longer than this, so by then all have run out. */
    private static final Duration LOCKED_OUT_FOR_GOOD = Duration.ofDays(7);

    private static final Explanation LOCKED_OUT = Explanation.of(
            Explanation.Reason.LOGIN_REFUSED,
            "The Clearinghouse no longer accepts the API key, so nothing can be acquired, renewed or released. Log in with the current key to resume.");

    private Agenda() {}

    static Change proceed(Draft next) {
        passDeadlines(next);
        if (next.phase == Phase.ENDING) {
            next.leaving.addAll(Group.handlesOf(next.groups));
        }
        Set<VesselHandle> staying = Set.copyOf(Group.handlesOf(next.staying()));
        next.unfit = next.unfit.stream()
                .filter(unfit -> staying.contains(unfit.handle()))
                .toList();
        if (next.running == null) {
            if (next.lockedOutAt != null) {
                goByTheClock(next, next.lockedOutAt);
            }
            if (next.phase == Phase.HOLDING && Group.vesselsOf(next.groups).isEmpty() && !mayRepair(next)) {
                next.end(next.isRepaired() ? Status.FAILED : Status.EXPIRED);
            }
            if (next.phase == Phase.ENDING && next.leaving.isEmpty()) {
                return finish(next, requireNonNull(next.ending));
            }
            if (next.lockedOutAt == null) {
                issue(next);
            }
        }
        Optional<Explanation> trouble = trouble(next);
        return next.done(
                trouble.isPresent() && next.phase != Phase.WAITING ? Status.DEGRADED : status(next),
                trouble.orElse(next.shortfall),
                Waits.of(next).orElse(null),
                dueAt(next).orElse(null));
    }

    private static void passDeadlines(Draft next) {
        if (next.phase == Phase.HOLDING && hasCome(next, next.keepUntil) && next.hasHeartbeats()) {
            next.giveNotice("The time to keep it is over.");
        } else if (next.phase == Phase.HOLDING && hasCome(next, next.keepUntil)) {
            next.note(Kind.RELEASING, "The time to keep it is over.");
            next.end(Status.RELEASED);
        } else if (next.phase == Phase.WAITING && next.running == null && hasCome(next, next.before.waitUntil())) {
            next.phase = Phase.SEEKING;
        }
        if (next.phase == Phase.SEEKING && next.lockedOutAt != null) {
            next.shortfall = Explanation.of(
                    Explanation.Reason.LOGIN_REFUSED,
                    "The Clearinghouse no longer accepts the API key that it was made with.");
            next.end(Status.FAILED);
        }
    }

    /** With no login the Clearinghouse cannot be asked, so a lease is taken to end when it was known to. */
    private static void goByTheClock(Draft next, Instant lockedOutAt) {
        List<VesselDetails> lapsed = Group.vesselsOf(next.groups).stream()
                .filter(vessel -> hasCome(next, vessel.expiresAt()))
                .toList();
        Results.lapse(next, lapsed);
        for (VesselDetails vessel : lapsed) {
            if (next.renewalUnconfirmed) {
                next.leaving.add(vessel.handle());
            } else {
                next.leaving.remove(vessel.handle());
            }
        }
        if (hasCome(next, lockedOutAt.plus(LOCKED_OUT_FOR_GOOD))
                && Group.vesselsOf(next.groups).isEmpty()) {
            next.leaving.clear();
        }
    }

    private static void issue(Draft next) {
        if (!next.leaving.isEmpty()) {
            next.issue((id, credential) -> new Job.Release(id, credential, List.copyOf(next.leaving)));
        } else if (next.phase == Phase.SEEKING) {
            attempt(next, Job.Purpose.FIRST, null);
        } else if (next.phase == Phase.HOLDING) {
            boolean renew = next.renewAsked || hasCome(next, renewAt(next).orElse(null));
            // A repair goes by what the last check found, so that comes first.
            if (renew || next.recheck || hasCome(next, next.checkAt)) {
                next.renewAsked = false;
                Instant dueAt = next.recheck ? null : next.checkAt;
                next.recheck = false;
                next.issue((id, credential) ->
                        new Job.Check(id, credential, next.wantedRequest(), next.groups, renew, dueAt, next.keepUntil));
            } else if (mayRepair(next) && hasCome(next, next.repairAt)) {
                List<VesselHandle> unfit =
                        next.unfit.stream().map(Unfit::handle).toList();
                next.issue((id, credential) -> new Job.Acquire(
                        id,
                        credential,
                        Job.Purpose.REPAIR,
                        next.wantedRequest(),
                        next.groups,
                        unfit,
                        null,
                        next.keepUntil));
            }
        }
    }

    /** A request holds nothing while it may wait, so only its last attempt can be partial. */
    static void attempt(Draft next, Job.Purpose purpose, @Nullable Instant round) {
        RequestSpec asked = next.before.request();
        RequestSpec request = mayWait(next) ? asked.withMode(RequestSpec.Mode.ALL_OR_NOTHING) : asked;
        next.issue((id, credential) ->
                new Job.Acquire(id, credential, purpose, request, next.groups, List.of(), round, null));
    }

    static boolean mayWait(Draft next) {
        return next.before.waitUntil() != null && !hasCome(next, next.before.waitUntil());
    }

    private static boolean mayRepair(Draft next) {
        return next.isRepaired() && next.missing() > 0 && next.failedRepairs < next.policy.maxRepairs();
    }

    private static Optional<Instant> renewAt(Draft next) {
        Instant end = next.keepUntil;
        return next.firstExpiry()
                .filter(expiry -> next.notice == null && (end == null ? next.hasHeartbeats() : expiry.isBefore(end)))
                .map(expiry -> next.renewAt);
    }

    private static Optional<Instant> dueAt(Draft next) {
        var times = new ArrayList<Instant>();
        Waits.overdueAt(next).ifPresent(times::add);
        if (next.phase == Phase.HOLDING && next.keepUntil != null && next.notice == null) {
            times.add(next.keepUntil);
        }
        if (next.running == null && next.phase == Phase.WAITING) {
            times.add(requireNonNull(next.before.waitUntil()));
        }
        if (next.running == null && next.lockedOutAt != null) {
            Instant lockedOutAt = next.lockedOutAt;
            next.firstExpiry()
                    .or(() -> next.leaving.isEmpty()
                            ? Optional.empty()
                            : Optional.of(lockedOutAt.plus(LOCKED_OUT_FOR_GOOD)))
                    .ifPresent(times::add);
        } else if (next.running == null && next.phase == Phase.HOLDING) {
            times.add(next.checkAt);
            renewAt(next).ifPresent(times::add);
            if (mayRepair(next)) {
                times.add(next.repairAt);
            }
        }
        return times.stream().min(Comparator.naturalOrder());
    }

    private static Optional<Explanation> trouble(Draft next) {
        if (next.lockedOutAt != null && next.hasWork()) {
            return Optional.of(LOCKED_OUT);
        }
        if (next.notice != null && next.phase == Phase.HOLDING) {
            return Optional.of(next.notice);
        }
        if (next.isRepaired() && next.phase == Phase.HOLDING && next.missing() <= 0) {
            next.loss = null;
        }
        return Optional.ofNullable(next.loss).or(() -> Optional.ofNullable(next.notRenewed));
    }

    private static Status status(Draft next) {
        if (next.phase == Phase.WAITING) {
            return Group.vesselsOf(next.groups).isEmpty() ? Status.WAITING : Status.WORKING;
        } else if (next.phase == Phase.HOLDING) {
            return next.shortfall == null ? Status.FULFILLED : Status.PARTIAL;
        }
        boolean begun = next.running != null && next.running.step() > 0;
        return begun && next.before.status().underWay() ? Status.WORKING : next.before.status();
    }

    private static Change finish(Draft next, Status status) {
        Explanation why = next.notice != null
                ? next.notice
                : switch (status) {
                    case CANCELLED -> null;
                    case FAILED, EXPIRED -> trouble(next).orElse(next.shortfall);
                    default -> next.shortfall;
                };
        next.note(
                Kind.ENDED,
                "It ended as " + status.wireName() + "."
                        + (status == Status.FAILED && why != null ? " " + why.message() : ""));
        next.credential = null;
        return next.done(status, why, null, null);
    }

    static boolean hasCome(Draft next, @Nullable Instant time) {
        return time != null && !time.isAfter(next.now);
    }
}
