package org.selexor.catalog.node;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselState;

/**
 * A vessel in the catalog.
 *
 * @param observedAt the time of the last {@link Observation} of it
 * @param trustedUntil a probe that began before this cannot overrule that observation
 */
public record KnownVessel(
        String name,
        List<Integer> ports,
        VesselState state,
        @Nullable Instant observedAt,
        @Nullable Instant trustedUntil) {

    static KnownVessel first(Sighting.SeenVessel seen) {
        return new KnownVessel(
                seen.name(), seen.ports(), seen.taken() ? VesselState.TAKEN : VesselState.FREE, null, null);
    }

    KnownVessel seen(Sighting.SeenVessel seen, Instant probeBegan) {
        boolean outranked = trustedUntil != null && !probeBegan.isAfter(trustedUntil);
        return new KnownVessel(name, seen.ports(), outranked ? state : first(seen).state, observedAt, trustedUntil);
    }

    KnownVessel observed(Observation observation, Duration trust) {
        boolean isNews = observedAt == null || observation.at().isAfter(observedAt);
        return isNews
                ? new KnownVessel(
                        name,
                        ports,
                        observation.fact().state(),
                        observation.at(),
                        observation.at().plus(trust))
                : this;
    }
}
