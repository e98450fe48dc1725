package org.selexor.catalog.node;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The wait for the Clearinghouse to wipe a vessel. It removes the last holder's key about 2 s before their files and
 * programs, and never wipes a vessel that is held again. So two probes, a margin apart, must both find no key.
 *
 * @param since when the wait began
 * @param keylessSince when the first of those probes had its answer
 * @param probeAt when to ask the node again
 */
public record PendingWipe(Instant since, @Nullable Instant keylessSince, Instant probeAt) {
    /**
     * The longest that a wipe is expected to take; a real one took up to 18 s. After this long the node is inactive, or
     * somebody else has the vessel.
     */
    private static final Duration USUAL = Duration.ofMinutes(2);

    /** After this long the extra probes stop, since the regular passes are frequent enough. */
    private static final Duration LONGEST = Duration.ofMinutes(30);

    static PendingWipe begun(Instant now, Duration margin) {
        return new PendingWipe(now, null, now.plus(margin.dividedBy(2)));
    }

    PendingWipe keyless(Instant now, Duration margin) {
        return keylessSince == null ? new PendingWipe(since, now, now.plus(margin)) : this;
    }

    PendingWipe keyShown() {
        return new PendingWipe(since, null, probeAt);
    }

    boolean isProvedBy(Instant keylessProbeBegan, Duration margin) {
        return keylessSince != null && !keylessProbeBegan.isBefore(keylessSince.plus(margin));
    }

    /** After a probe that proved nothing, the pause is half of the wait so far. Empty when it is time to give up. */
    Optional<PendingWipe> backedOff(Instant probeBegan, Instant now, Duration margin) {
        if (probeAt.isAfter(probeBegan)) {
            return Optional.of(this);
        }
        Duration waited = Duration.between(since, now);
        Duration pause = Collections.max(List.of(waited, margin)).dividedBy(2);
        return waited.compareTo(LONGEST) > 0
                ? Optional.empty()
                : Optional.of(new PendingWipe(since, keylessSince, now.plus(pause)));
    }

    boolean isExpectedSoon() {
        return probeAt.isBefore(requireNonNullElse(keylessSince, since).plus(USUAL));
    }
}
