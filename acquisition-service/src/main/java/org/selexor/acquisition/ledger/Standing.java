package org.selexor.acquisition.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Unfit;

/**
 * What the ledger says of a request and its user, when one of its jobs begins.
 *
 * @param aborted whether the request no longer wants what the job was issued for
 * @param heldByOthers how many vessels the user's other requests hold
 * @param since when the request got its first vessel
 * @param leases its latest lease of each vessel that it has had
 */
record Standing(
        boolean aborted,
        int credits,
        boolean disabled,
        int heldByOthers,
        @Nullable Instant since,
        Map<VesselHandle, Lease> leases) {

    /** {@code takenBecause} says why it has been taken from its holder, or is about to be. */
    record Lease(Instant until, boolean held, @Nullable String takenBecause) {}

    /** Those of the vessels that are still held, each with its present end. */
    List<Group> held(List<Group> believed) {
        return Group.updating(
                believed,
                vessel -> Optional.ofNullable(leases.get(vessel.handle()))
                        .filter(Lease::held)
                        .map(lease -> vessel.heldUntil(lease.until)));
    }

    /** Those of the vessels that have been taken away or, if {@code stillHeld}, are about to be. */
    List<Unfit> taken(List<Group> believed, boolean stillHeld) {
        return Group.vesselsOf(believed).stream()
                .flatMap(vessel -> Optional.ofNullable(leases.get(vessel.handle()))
                        .filter(lease -> lease.held == stillHeld)
                        .map(Lease::takenBecause)
                        .map(why -> new Unfit(
                                vessel.handle(), "An operator took " + vessel.label() + " out of service: " + why))
                        .stream())
                .toList();
    }

    /** Why the user may not have that many more, if that is so. */
    Optional<Explanation> refusal(int count) {
        String why = disabled
                ? "Your account has been disabled."
                : "The request needs %d credits, and you have %d of %d left. Release machines, ask for fewer, or ask an operator for more."
                        .formatted(count, Math.max(0, credits - heldByOthers), credits);
        return disabled || heldByOthers + count > credits
                ? Optional.of(Explanation.of(Explanation.Reason.NOT_ENOUGH_CREDITS, why))
                : Optional.empty();
    }
}
