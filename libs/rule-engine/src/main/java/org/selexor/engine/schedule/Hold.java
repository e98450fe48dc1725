package org.selexor.engine.schedule;

import java.time.Instant;
import org.selexor.model.vessel.VesselHandle;

/**
 * A time in which a vessel is somebody's, from {@code from} up to and not including {@code until}.
 *
 * @param why for people, as it follows a description of the vessel: "held by ci"
 */
public record Hold(VesselHandle vessel, Instant from, Instant until, String why) {}
