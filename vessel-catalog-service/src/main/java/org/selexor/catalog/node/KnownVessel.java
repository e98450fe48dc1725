package org.selexor.catalog.node;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselState;

/**
 * A vessel in the catalog. Once it has been anything but free, only a {@link PendingWipe} makes it free again.
 *
 * @param observedAt the time of the last {@link Observation} of it
 * @param trustedUntil a probe that began before this cannot overrule its state
 */
public record KnownVessel(
        String name,
        List<Integer> ports,
        VesselState state,
        @Nullable Instant observedAt,
        @Nullable Instant trustedUntil,
        @Nullable PendingWipe wipe) {
    static KnownVessel first(ProbeResult.SeenVessel seen) {
        return new KnownVessel(
                seen.name(), seen.ports(), seen.taken() ? VesselState.TAKEN : VesselState.FREE, null, null, null);
    }

    KnownVessel seen(boolean showsAKey, Instant probeBegan, Instant now, Duration margin) {
        if (trustedUntil != null && !probeBegan.isAfter(trustedUntil)) {
            return this;
        } else if (showsAKey) {
            return taken(wipe == null ? null : wipe.keyShown());
        } else if (state == VesselState.FREE) {
            return this;
        } else if (wipe != null && wipe.isProvedBy(probeBegan, margin)) {
            return new KnownVessel(name, ports, VesselState.FREE, observedAt, probeBegan, null);
        }
        return taken(requireNonNullElse(wipe, PendingWipe.begun(now, margin)).keyless(now, margin));
    }

    /** Sets the time of the next probe, if this one was due and has not ended the wipe. */
    KnownVessel backedOff(Instant probeBegan, Instant now, Duration margin) {
        return wipe == null
                ? this
                : taken(wipe.backedOff(probeBegan, now, margin).orElse(null));
    }

    /**
     * This vessel after an observation. The observation's time comes from another machine's clock, so it also outranks
     * every probe that began before it arrived here.
     */
    KnownVessel observed(Observation observation, Instant now, WithholdTimes withholdTimes) {
        if (observedAt != null && !observation.at().isAfter(observedAt)) {
            return this;
        }
        return new KnownVessel(
                name,
                ports,
                observation.fact().state(),
                observation.at(),
                Collections.max(List.of(now, observation.at().plus(withholdTimes.in(observation.fact())))),
                observation.fact() == Observation.Fact.RELEASED
                        ? PendingWipe.begun(now, withholdTimes.wipeMargin())
                        : null);
    }

    @Nullable
    Condition condition() {
        return wipe != null && wipe.isExpectedSoon() ? Condition.CLEANING : null;
    }

    private KnownVessel taken(@Nullable PendingWipe next) {
        return new KnownVessel(name, ports, VesselState.TAKEN, observedAt, trustedUntil, next);
    }
}
