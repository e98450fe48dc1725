package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.schedule.Credits;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Unfit;

/**
 * What the ledger says of a request and its user.
 *
 * @param aborted whether the request no longer wants what its job was issued for; null if that job's job lease is over
 * @param others what the user's other requests hold or have booked and, for a new request, their slots in the queue
 * @param leases the request's own leases, oldest first
 */
record RequestLedgerState(
        @Nullable Boolean aborted, int credits, boolean disabled, List<Use> others, List<Lease> leases) {
    /** {@code takenBecause} says why it has been taken from its holder, or is about to be. */
    record Lease(
            VesselHandle handle,
            Instant since,
            Instant until,
            Duration margin,
            boolean held,
            boolean drained,
            @Nullable String takenBecause) {}

    /** {@code kind} is held, booked or queued. */
    record Use(String kind, Instant since, Instant until, int count) {}

    RequestLedgerState {
        others = requireNonNullElse(others, List.of());
        leases = requireNonNullElse(leases, List.of());
    }

    /** A lease that is past its end counts until it has been closed, which is soon. */
    static Instant creditsFreeAt(Instant end, Instant now) {
        return end.isAfter(now) ? end : now.plusSeconds(1);
    }

    boolean isAborted() {
        return aborted != null && aborted;
    }

    /** When the request got its first vessel. */
    @Nullable
    Instant since() {
        return leases.isEmpty() ? null : leases.get(0).since;
    }

    List<Lease> held() {
        return leases.stream().filter(Lease::held).toList();
    }

    private Map<VesselHandle, Lease> latest() {
        return leases.stream().collect(toMap(Lease::handle, lease -> lease, (earlier, later) -> later));
    }

    /** Those of the vessels that are still held, each with its present end. */
    List<Group> held(List<Group> believed) {
        Map<VesselHandle, Lease> latest = latest();
        return Group.updating(
                believed,
                vessel -> Optional.ofNullable(latest.get(vessel.handle()))
                        .filter(Lease::held)
                        .map(lease -> vessel.heldUntil(lease.until)));
    }

    /** Those of the vessels that have been taken away or, if {@code stillHeld}, are about to be. */
    List<Unfit> taken(List<Group> believed, boolean stillHeld) {
        Map<VesselHandle, Lease> latest = latest();
        return Group.vesselsOf(believed).stream()
                .flatMap(vessel -> Optional.ofNullable(latest.get(vessel.handle()))
                        .filter(lease -> lease.held == stillHeld)
                        .map(Lease::takenBecause)
                        .map(why -> new Unfit(
                                vessel.handle(), "An operator took " + vessel.label() + " out of service: " + why))
                        .stream())
                .toList();
    }

    /** What the user's other requests leave of the credits. */
    Credits creditsOverTime(Instant now) {
        var left = new Credits(disabled ? 0 : credits);
        others.forEach(use -> left.use(use.since, creditsFreeAt(use.until, now), use.count));
        return left;
    }

    static final Explanation DISABLED =
            Explanation.of(Explanation.Reason.NOT_ENOUGH_CREDITS, "Your account has been disabled.");

    /** Why the user may not have {@code count} more vessels for the whole range. Empty if they may. */
    Optional<Explanation> refusal(int count, Instant from, Instant until, Instant now) {
        int left = creditsOverTime(now).leftDuring(from, until);
        if (disabled || count <= left) {
            return Optional.of(DISABLED).filter(any -> disabled);
        }
        boolean onlyLeases = others.stream().allMatch(use -> use.kind.equals("held"));
        return Optional.of(Explanation.of(
                Explanation.Reason.NOT_ENOUGH_CREDITS,
                "The request needs %d credit%s, and you have %d of %d left%s. Release machines, ask for fewer, or ask an operator for more."
                        .formatted(
                                count,
                                count == 1 ? "" : "s",
                                left,
                                credits,
                                onlyLeases ? "" : ", counting your bookings and waiting requests")));
    }
}
