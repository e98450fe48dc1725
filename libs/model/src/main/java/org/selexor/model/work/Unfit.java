package org.selexor.model.work;

import org.selexor.model.vessel.VesselHandle;

/** A held vessel that will not do any more. {@code why} is a sentence. */
public record Unfit(VesselHandle handle, String why) {}
