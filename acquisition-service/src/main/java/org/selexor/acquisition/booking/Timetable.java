package org.selexor.acquisition.booking;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.schedule.Hold;

/**
 * All that has a claim on a pool's time.
 *
 * @param catalog with each vessel's present availability
 * @param slots of the queue
 * @param credits how many each user has in all
 */
public record Timetable(
        Instant now,
        Catalog catalog,
        List<Hold> leases,
        List<Hold> slots,
        List<Booking> bookings,
        Map<String, Integer> credits) {
    /** With this version of a booking in place of the earlier one. */
    public Timetable with(Booking changed) {
        return new Timetable(
                now,
                catalog,
                leases,
                slots,
                bookings.stream()
                        .map(booking -> booking.job().equals(changed.job()) ? changed : booking)
                        .toList(),
                credits);
    }

    Timetable withLeases(List<Hold> more) {
        return new Timetable(
                now, catalog, Stream.concat(leases.stream(), more.stream()).toList(), slots, bookings, credits);
    }
}
