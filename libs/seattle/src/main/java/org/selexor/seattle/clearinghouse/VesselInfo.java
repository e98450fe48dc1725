package org.selexor.seattle.clearinghouse;

import java.time.Duration;
import org.selexor.seattle.Address;

/** A vessel that the user holds. */
public record VesselInfo(String handle, Duration expiresIn, boolean nodeActive) {}
