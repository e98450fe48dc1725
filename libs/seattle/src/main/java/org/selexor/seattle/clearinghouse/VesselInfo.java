package org.selexor.seattle.clearinghouse;

import java.time.Duration;

/** A vessel that the user holds. */
public record VesselInfo(String handle, Duration expiresIn, boolean nodeActive) {}
