package org.selexor.model.work;

import org.selexor.model.vessel.VesselHandle;

/** A held vessel that is no longer fit for its request. {@code why} is a sentence. */
public record Unfit(VesselHandle handle, String why) {}
