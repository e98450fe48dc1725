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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.Unfit;

/** The part of a {@link RequestDraft} that tracks what a request should hold, what it has lost, and when to repair it. */
final class Repairs {
    private static final Duration ANY_TIME = Duration.ofSeconds(1);

    private final RequestDraft next;
    private final List<Integer> wanted;
    private List<Unfit> unfit;
    private Instant repairAt;
    private int failedRepairs;
    private @Nullable Explanation loss;

    Repairs(RequestDraft next, MaintenanceState upkeep) {
        this.next = next;
        wanted = new ArrayList<>(upkeep.wanted());
        unfit = upkeep.unfit();
        repairAt = upkeep.repairAt();
        failedRepairs = upkeep.failedRepairs();
        loss = upkeep.loss();
    }

    /** Returns the stored form, taking the check and renewal fields from {@code others}. */
    MaintenanceState storedWith(MaintenanceState others) {
        return new MaintenanceState(
                wanted,
                unfit,
                others.checkAt(),
                others.renewAt(),
                repairAt,
                others.renewAsked(),
                others.renewalUnconfirmed(),
                failedRepairs,
                loss,
                others.notRenewed(),
                others.recheck());
    }

    /** Sets each group's wanted size to the number of vessels that it holds. */
    void settleForWhatIsHeld() {
        IntStream.range(0, next.groups.size())
                .forEach(g -> wanted.set(g, next.groups.get(g).vessels().size()));
    }

    void forgetThoseLeaving() {
        Set<VesselHandle> staying = Set.copyOf(Group.handlesOf(next.staying()));
        unfit = unfit.stream().filter(each -> staying.contains(each.handle())).toList();
    }

    void beginAnew() {
        failedRepairs = 0;
        repairAt = next.now;
    }

    Optional<Instant> dueAt() {
        return Optional.of(repairAt).filter(any -> mayRepair());
    }

    void issueIfDue() {
        if (mayRepair() && next.hasCome(repairAt)) {
            next.issue((id, credential) -> new Job.Acquire(
                    id,
                    credential,
                    Job.Purpose.REPAIR,
                    wantedRequest(),
                    next.groups,
                    unfit.stream().map(Unfit::handle).toList(),
                    null,
                    next.renewals.keepUntil()));
        }
    }

    /** Why the request is short of usable vessels, if it still is. */
    Optional<Explanation> trouble() {
        if (next.isRepaired() && next.phase == Phase.HOLDING && missing() <= 0) {
            loss = null;
        }
        return Optional.ofNullable(loss);
    }

    /** Marks surplus vessels for release. The user may have released a group while its repair was under way. */
    void dropSurplus() {
        List<Group> staying = next.staying();
        for (int g = 0; g < staying.size(); g++) {
            staying.get(g).vessels().stream().skip(wanted.get(g)).forEach(vessel -> next.leaving.add(vessel.handle()));
        }
    }

    void repaired(Job.Acquire job, @Nullable Explanation shortfall) {
        Set<VesselHandle> earlier = Set.copyOf(Group.handlesOf(job.held()));
        List<VesselDetails> added = Group.vesselsOf(next.groups).stream()
                .filter(vessel -> !earlier.contains(vessel.handle()))
                .toList();
        if (!added.isEmpty()) {
            next.renewals.afterAdding(Group.vesselsOf(next.groups).size() == added.size());
        }
        if (shortfall == null) {
            failedRepairs = 0;
            next.note(Kind.REPAIRED, added.isEmpty() ? "Repaired." : "Repaired with " + Results.names(added) + ".");
            return;
        }
        failedRepairs++;
        repairAt = next.now.plus(next.policy.pauseAfter(failedRepairs));
        String message = "No replacement could be had. " + shortfall.message()
                + (failedRepairs < next.policy.maxRepairs()
                        ? ""
                        : " That was the last of " + failedRepairs + " attempts; renewing begins them anew.");
        loss = new Explanation(Reason.VESSEL_LOST, message, shortfall.funnels(), List.of(), null);
        next.note(Kind.REPAIR_FAILED, message);
    }

    void reconcile(List<Group> confirmed, List<Unfit> reasons) {
        Map<VesselHandle, VesselDetails> held =
                Group.vesselsOf(confirmed).stream().collect(toMap(VesselDetails::handle, vessel -> vessel));
        // An ending request must not appear complete while only some of its vessels are left.
        List<Group> expected = next.phase == Phase.ENDING && !held.isEmpty() ? next.groups : next.staying();
        Map<Boolean, List<VesselDetails>> goneByLapse = Group.vesselsOf(expected).stream()
                .filter(vessel -> !held.containsKey(vessel.handle()))
                .collect(partitioningBy(vessel ->
                        next.hasCome(requireNonNull(vessel.expiresAt()).minus(Renewals.SLACK))));
        lapse(goneByLapse.getOrDefault(true, List.of()));
        List<VesselDetails> taken = goneByLapse.getOrDefault(false, List.of());
        if (!taken.isEmpty()) {
            lose(
                    taken,
                    reasons.isEmpty()
                            ? "The Clearinghouse no longer lists " + Results.names(taken) + " as yours."
                            : reasons.stream().map(Unfit::why).distinct().collect(joining(" ")));
        }
        next.leaving.removeIf(handle -> !held.containsKey(handle));
        next.groups = Group.updating(
                next.groups,
                known -> Optional.ofNullable(held.get(known.handle())).map(seen -> {
                    Instant expiry = requireNonNull(known.expiresAt());
                    return Duration.between(expiry, requireNonNull(seen.expiresAt()))
                                            .abs()
                                            .compareTo(Renewals.SLACK)
                                    > 0
                            ? seen
                            : seen.heldUntil(expiry);
                }));
    }

    /**
     * Removes vessels whose leases have expired. For a request that is not renewed automatically this is the normal
     * end, and is not reported as trouble.
     */
    void lapse(List<VesselDetails> lapsed) {
        if (!lapsed.isEmpty()) {
            Explanation earlier = loss;
            lose(lapsed, "The lease ran out on " + Results.names(lapsed) + ".");
            loss = next.isRenewed() ? loss : earlier;
        }
    }

    private void lose(List<VesselDetails> lost, String message) {
        Set<VesselHandle> handles = lost.stream().map(VesselDetails::handle).collect(toSet());
        next.groups = Group.keeping(next.groups, vessel -> !handles.contains(vessel.handle()));
        if (!next.isRepaired()) {
            List<Group> staying = next.staying();
            IntStream.range(0, staying.size())
                    .forEach(g -> wanted.set(g, staying.get(g).vessels().size()));
        }
        degrade(message + (next.isRenewed() ? "" : " Only a request with keepFor is repaired."));
    }

    /** Records the unfit vessels. Each is kept until it has a replacement, since its node may come back first. */
    void judge(List<Unfit> found) {
        Map<VesselHandle, String> fresh =
                found.stream().filter(each -> !unfit.contains(each)).collect(toMap(Unfit::handle, Unfit::why));
        Group.vesselsOf(next.staying()).stream()
                .filter(vessel -> fresh.containsKey(vessel.handle()))
                .collect(groupingBy(vessel -> requireNonNull(fresh.get(vessel.handle())), TreeMap::new, toList()))
                .forEach((why, vessels) -> degrade("To be replaced: " + Results.names(vessels) + ". " + why));
        unfit = found;
    }

    private void degrade(String message) {
        next.note(Kind.LOST, message);
        loss = Explanation.of(Reason.VESSEL_LOST, message);
        beginAnew();
    }

    boolean mayRepair() {
        return next.isRepaired() && missing() > 0 && failedRepairs < next.policy.maxRepairs();
    }

    /** How many more usable vessels the request needs. */
    int missing() {
        return wanted.stream().mapToInt(count -> count).sum()
                - Group.vesselsOf(next.staying()).size()
                + unfit.size();
    }

    /**
     * The request with the counts that are wanted now. It has {@code keepFor} if unfit vessels are to be found and
     * replaced.
     */
    RequestSpec wantedRequest() {
        RequestSpec request = next.before.request();
        return request.withMode(RequestSpec.Mode.ALL_OR_NOTHING)
                .withKeepFor(next.isRepaired() ? requireNonNullElse(request.keepFor(), ANY_TIME) : null)
                .withGroups(IntStream.range(0, wanted.size())
                        .mapToObj(g -> request.groups().get(g).withCount(wanted.get(g)))
                        .toList());
    }

    /** What the user releases is not wanted any more, so it is not replaced. */
    void release(Command.Release release) {
        Set<VesselHandle> named = Set.copyOf(release.vessels());
        for (int g = 0; g < next.groups.size(); g++) {
            Group group = next.groups.get(g);
            boolean whole = release.groups().contains(group.name());
            for (VesselDetails vessel : group.vessels()) {
                if ((whole || named.contains(vessel.handle())) && next.leaving.add(vessel.handle())) {
                    wanted.set(g, Math.max(0, wanted.get(g) - 1));
                }
            }
            if (whole) {
                wanted.set(g, 0);
            }
        }
        // A repair under way still counts on what is leaving.
        next.abortAcquiring();
        if (wanted.stream().allMatch(count -> count == 0)) {
            next.ending.end(Status.RELEASED);
        }
    }
}
