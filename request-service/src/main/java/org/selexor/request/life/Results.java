package org.selexor.request.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Digests;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.model.work.Unfit;

/** What a request learns from its job. */
final class Results {
    /** The Clearinghouse gives whole seconds left, so two readings of one expiry differ a little. */
    private static final Duration SLACK = Duration.ofSeconds(2);

    private static final Duration AFTER_NO_ANSWER = Duration.ofSeconds(5);
    private static final Explanation NOT_EXTENDED =
            Explanation.of(Reason.NOT_RENEWED, "The Clearinghouse took the renewal, but did not extend every lease.");
    private static final int MAX_NAMED = 5;
    private static final Set<Reason> WORTH_WAITING =
            Set.of(Reason.IMPOSSIBLE, Reason.BUSY, Reason.UNDECIDED, Reason.REFUSED, Reason.CLEARINGHOUSE_FAILED);

    private Results() {}

    static void apply(Draft next, JobResult result) {
        Running running = next.running;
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
        next.running = null;
        if (result instanceof JobResult.Released released) {
            if (!refusedLogin(next, job, released.failure())) {
                released(next, ((Job.Release) job).handles());
            }
        } else if (result instanceof JobResult.Checked checked) {
            checked(next, (Job.Check) job, checked);
        } else if (result instanceof JobResult.Acquired acquired) {
            acquired(next, (Job.Acquire) job, acquired);
        }
    }

    /** If another credential or seal has come since the job was issued, the work is simply tried again with that. */
    private static boolean refusedLogin(Draft next, Job job, @Nullable Explanation failure) {
        boolean refused = failure != null && failure.reason() == Reason.LOGIN_REFUSED;
        if (refused && job.credential().equals(next.credential)) {
            next.lockedOutAt = next.now;
            next.note(Kind.LOGIN_REFUSED, "The Clearinghouse no longer accepts the API key.");
        }
        return refused;
    }

    private static void released(Draft next, List<VesselHandle> handles) {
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

    private static void acquired(Draft next, Job.Acquire job, JobResult.Acquired result) {
        Explanation shortfall = result.shortfall();
        boolean interrupted =
                refusedLogin(next, job, shortfall) || (shortfall != null && shortfall.reason() == Reason.CANCELLED);
        next.groups = result.groups();
        next.leaving.addAll(result.stranded());
        if (next.phase == Phase.ENDING) {
            return;
        }
        if (job.purpose() == Job.Purpose.REPAIR) {
            dropSurplus(next);
            if (!interrupted) {
                repaired(next, job, shortfall);
            }
        } else if (interrupted) {
            next.leaving.addAll(Group.handlesOf(next.groups));
        } else if (shortfall != null && Group.vesselsOf(next.groups).isEmpty()) {
            fellShort(next, job, shortfall);
        } else {
            hold(next, shortfall, result.keepUntil());
        }
    }

    /** A request that is waiting already also outwaits a lack of credits. */
    private static void fellShort(Draft next, Job.Acquire job, Explanation why) {
        next.shortfall = why;
        boolean mayPass = WORTH_WAITING.contains(why.reason())
                || (next.phase == Phase.WAITING && why.reason() == Reason.NOT_ENOUGH_CREDITS);
        boolean partialUntried = job.request().mode() != next.before.request().mode();
        if (mayPass && Agenda.mayWait(next)) {
            if (next.phase != Phase.WAITING) {
                next.note(Kind.WAITING, "Waiting for vessels. " + why.message());
            }
            next.phase = Phase.WAITING;
        } else if (mayPass && partialUntried) {
            next.phase = Phase.SEEKING;
        } else {
            next.end(Status.FAILED);
        }
    }

    private static void hold(Draft next, @Nullable Explanation shortfall, @Nullable Instant grantedUntil) {
        next.phase = Phase.HOLDING;
        next.shortfall = shortfall;
        IntStream.range(0, next.groups.size())
                .forEach(g -> next.wanted.set(g, next.groups.get(g).vessels().size()));
        next.keepUntil = Optional.ofNullable(next.before.request().keepFor())
                .map(time -> requireNonNullElse(grantedUntil, next.now.plus(time)))
                .orElse(null);
        next.renewAt = halfway(next);
        scheduleCheck(next);
        next.note(
                Kind.ACQUIRED,
                "Acquired " + names(Group.vesselsOf(next.groups)) + "."
                        + (shortfall == null ? "" : " " + shortfall.message()));
    }

    /** The user may have released a group while its repair was under way. */
    private static void dropSurplus(Draft next) {
        List<Group> staying = next.staying();
        for (int g = 0; g < staying.size(); g++) {
            staying.get(g).vessels().stream()
                    .skip(next.wanted.get(g))
                    .forEach(vessel -> next.leaving.add(vessel.handle()));
        }
    }

    private static void repaired(Draft next, Job.Acquire job, @Nullable Explanation shortfall) {
        Set<VesselHandle> earlier = Set.copyOf(Group.handlesOf(job.held()));
        List<VesselDetails> added = Group.vesselsOf(next.groups).stream()
                .filter(vessel -> !earlier.contains(vessel.handle()))
                .toList();
        if (!added.isEmpty()) {
            next.renewAt = Group.vesselsOf(next.groups).size() == added.size()
                    ? halfway(next)
                    : Collections.min(List.of(next.renewAt, halfway(next)));
            scheduleCheck(next);
        }
        if (shortfall == null) {
            next.failedRepairs = 0;
            next.note(Kind.REPAIRED, added.isEmpty() ? "Repaired." : "Repaired with " + names(added) + ".");
            return;
        }
        next.failedRepairs++;
        next.repairAt = next.now.plus(next.policy.pauseAfter(next.failedRepairs));
        String message = "No replacement could be had. " + shortfall.message()
                + (next.failedRepairs < next.policy.maxRepairs()
                        ? ""
                        : " That was the last of " + next.failedRepairs + " attempts; renewing begins them anew.");
        next.loss = new Explanation(Reason.VESSEL_LOST, message, shortfall.funnels(), List.of(), null);
        next.note(Kind.REPAIR_FAILED, message);
    }

    private static void checked(Draft next, Job.Check job, JobResult.Checked result) {
        List<Group> confirmed = result.groups();
        if (confirmed == null) {
            next.renewalUnconfirmed |= result.renewSent();
            next.renewAsked |= refusedLogin(next, job, result.failure()) && job.renew();
            next.checkAt = beat(next, Collections.min(List.of(AFTER_NO_ANSWER, next.policy.checkEvery())));
            if (job.renew()) {
                next.renewAt = next.checkAt;
                renewalFailed(next, requireNonNull(result.failure()));
            }
            return;
        }
        Optional<Instant> expiryBefore = next.firstExpiry();
        next.renewalUnconfirmed = false;
        reconcile(next, confirmed, result.lost());
        if (!next.hasHeartbeats()) {
            judge(next, result.unfit());
        } else if (!result.unfit().isEmpty()) {
            next.giveNotice(result.unfit().get(0).why());
        }
        boolean extended = next.firstExpiry()
                .filter(first -> expiryBefore
                        .filter(before -> first.isAfter(before.plus(SLACK)))
                        .isPresent())
                .isPresent();
        if (job.renew() || extended) {
            next.renewAt = halfway(next);
        }
        if (extended || Group.vesselsOf(next.groups).isEmpty()) {
            next.notRenewed = null;
        }
        // Leases that are fresh from one renewal cannot be made longer by the next.
        Instant renewableTo = result.renewableTo();
        boolean inVain = job.renew()
                && !extended
                && renewableTo != null
                && next.firstExpiry()
                        .filter(first -> first.isBefore(renewableTo))
                        .isPresent();
        if (inVain) {
            next.renewAt = Collections.min(List.of(next.renewAt, next.now.plus(next.policy.checkEvery())));
            renewalFailed(next, requireNonNullElse(result.failure(), NOT_EXTENDED));
        } else if (job.renew()) {
            next.notRenewed = null;
            next.firstExpiry()
                    .ifPresent(
                            until -> next.note(Kind.RENEWED, "Renewed. The leases are confirmed until " + until + "."));
        }
        scheduleCheck(next);
    }

    /** Only a request that is to be kept suffers from it. A refused login has a reason of its own. */
    private static void renewalFailed(Draft next, Explanation why) {
        if (why.reason() != Reason.LOGIN_REFUSED && next.notRenewed == null) {
            next.note(Kind.RENEWAL_FAILED, why.message());
            next.notRenewed = next.isRenewed() ? Explanation.of(Reason.NOT_RENEWED, why.message()) : null;
        }
    }

    private static void reconcile(Draft next, List<Group> confirmed, List<Unfit> reasons) {
        Map<VesselHandle, VesselDetails> held =
                Group.vesselsOf(confirmed).stream().collect(toMap(VesselDetails::handle, vessel -> vessel));
        Map<Boolean, List<VesselDetails>> goneByLapse = Group.vesselsOf(next.staying()).stream()
                .filter(vessel -> !held.containsKey(vessel.handle()))
                .collect(partitioningBy(vessel ->
                        Agenda.hasCome(next, requireNonNull(vessel.expiresAt()).minus(SLACK))));
        lapse(next, goneByLapse.getOrDefault(true, List.of()));
        List<VesselDetails> taken = goneByLapse.getOrDefault(false, List.of());
        if (!taken.isEmpty()) {
            lose(
                    next,
                    taken,
                    reasons.isEmpty()
                            ? "The Clearinghouse no longer lists " + names(taken) + " as yours."
                            : reasons.stream().map(Unfit::why).distinct().collect(joining(" ")));
        }
        next.leaving.removeIf(handle -> !held.containsKey(handle));
        next.groups = Group.updating(
                next.groups,
                known -> Optional.ofNullable(held.get(known.handle())).map(seen -> {
                    Instant expiry = requireNonNull(known.expiresAt());
                    return Duration.between(expiry, requireNonNull(seen.expiresAt()))
                                            .abs()
                                            .compareTo(SLACK)
                                    > 0
                            ? seen
                            : seen.heldUntil(expiry);
                }));
    }

    /** For a request that is not kept this is the ordinary end, and no trouble. */
    static void lapse(Draft next, List<VesselDetails> lapsed) {
        if (!lapsed.isEmpty()) {
            Explanation earlier = next.loss;
            lose(next, lapsed, "The lease ran out on " + names(lapsed) + ".");
            next.loss = next.isRenewed() ? next.loss : earlier;
        }
    }

    private static void lose(Draft next, List<VesselDetails> lost, String message) {
        Set<VesselHandle> handles = lost.stream().map(VesselDetails::handle).collect(toSet());
        next.groups = Group.keeping(next.groups, vessel -> !handles.contains(vessel.handle()));
        if (!next.isRepaired()) {
            List<Group> staying = next.staying();
            IntStream.range(0, staying.size())
                    .forEach(g -> next.wanted.set(g, staying.get(g).vessels().size()));
        }
        degrade(next, message + (next.isRenewed() ? "" : " Only a request with keepFor is repaired."));
    }

    /** A vessel that will not do stays until there is a replacement, since its node may come back first. */
    private static void judge(Draft next, List<Unfit> unfit) {
        Map<VesselHandle, String> fresh =
                unfit.stream().filter(each -> !next.unfit.contains(each)).collect(toMap(Unfit::handle, Unfit::why));
        Group.vesselsOf(next.staying()).stream()
                .filter(vessel -> fresh.containsKey(vessel.handle()))
                .collect(groupingBy(vessel -> requireNonNull(fresh.get(vessel.handle())), TreeMap::new, toList()))
                .forEach((why, vessels) -> degrade(next, "To be replaced: " + names(vessels) + ". " + why));
        next.unfit = unfit;
    }

    private static void degrade(Draft next, String message) {
        next.note(Kind.LOST, message);
        next.loss = Explanation.of(Reason.VESSEL_LOST, message);
        next.failedRepairs = 0;
        next.repairAt = next.now;
    }

    private static void scheduleCheck(Draft next) {
        Instant usual = beat(next, next.policy.checkEvery());
        next.checkAt = next.firstExpiry()
                .map(expiry -> Collections.max(List.of(expiry, next.now)).plusSeconds(1))
                .filter(usual::isAfter)
                .orElse(usual);
    }

    /**
     * A time about one period from now. All of a user's requests keep the same beat, so that their checks can share one
     * call to the Clearinghouse, and different users keep different ones.
     */
    private static Instant beat(Draft next, Duration period) {
        long millis = Math.max(1, period.toMillis());
        long earliest = next.now.toEpochMilli() + (millis + 1) / 2;
        long offset = Long.parseLong(Digests.hex(12, next.before.user()), 16);
        return Instant.ofEpochMilli(earliest + Math.floorMod(offset - earliest, millis));
    }

    private static Instant halfway(Draft next) {
        Duration left = Duration.between(next.now, next.firstExpiry().orElse(next.now));
        return next.now.plus(Collections.max(List.of(left.dividedBy(2), Duration.ofSeconds(1))));
    }

    private static String names(List<VesselDetails> vessels) {
        return vessels.size() > MAX_NAMED
                ? vessels.size() + (vessels.get(0).goesByLabel() ? " machines" : " vessels")
                : vessels.stream()
                        .map(vessel -> vessel.goesByLabel()
                                ? vessel.label()
                                : vessel.id() + (vessel.city() == null ? "" : " (" + vessel.city() + ")"))
                        .collect(joining(", "));
    }
}
