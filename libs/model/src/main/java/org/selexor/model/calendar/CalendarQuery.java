package org.selexor.model.calendar;

import java.util.List;
import org.selexor.model.vessel.VesselHandle;

/** Asks the ledger for the entries of some vessels. */
public record CalendarQuery(TimeRange range, List<VesselHandle> vessels) {}
