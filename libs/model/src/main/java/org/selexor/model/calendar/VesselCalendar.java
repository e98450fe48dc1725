package org.selexor.model.calendar;

import java.util.List;

/** A vessel's row of the calendar, with its entries in order of time. */
public record VesselCalendar(String id, String node, String name, String label, List<CalendarEntry> entries) {}
