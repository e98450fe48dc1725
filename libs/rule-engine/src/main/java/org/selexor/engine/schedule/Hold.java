package org.selexor.engine.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.selexor.model.vessel.VesselHandle;

/**
 * A period in which a vessel is leased or promised, from {@code from} up to and not including {@code until}.
 *
 * @param margin the time after that in which nobody else can have it yet, as for its cleaning
 * @param why the reason in words, to follow a description of the vessel: "held by ci"
 */
public record Hold(VesselHandle vessel, Instant from, Instant until, Duration margin, String why) {
    public Hold(VesselHandle vessel, Instant from, Instant until, String why) {
        this(vessel, from, until, Duration.ZERO, why);
    }

    /** The holds of a slot in the queue. */
    public static List<Hold> promised(Collection<VesselHandle> vessels, Instant from, Instant until) {
        return vessels.stream()
                .map(vessel -> new Hold(vessel, from, until, "promised to an earlier request"))
                .toList();
    }

    public Instant clearAt() {
        return until.plus(margin);
    }
}
