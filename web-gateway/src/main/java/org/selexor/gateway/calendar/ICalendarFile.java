package org.selexor.gateway.calendar;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.Status;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;

/** Bookings as an iCalendar file. An event keeps its id, so a second import updates the first. */
final class ICalendarFile {
    private ICalendarFile() {}

    /** Writes an event for each request that is a confirmed booking, whether or not it has started. */
    @SuppressWarnings("JavaUtilDate") // The library's type.
    static String of(List<RequestState> requests) {
        var calendar = new ICalendar();
        calendar.setProductId("-//SeleXor//Bookings//EN");
        for (RequestState request : requests) {
            Instant start = request.request().startAt();
            if (start == null || (request.booked() == null && request.keepUntil() == null)) {
                continue;
            }
            String machines = Group.vesselsOf(requireNonNullElse(request.booked(), request.groups())).stream()
                    .map(VesselDetails::label)
                    .collect(joining(", "));
            Explanation trouble = request.explanation();
            var event = new VEvent();
            event.setUid(request.id() + "@selexor");
            event.setSequence(Math.toIntExact(request.version()));
            event.setDateTimeStamp(Date.from(request.updatedAt()));
            event.setDateStart(Date.from(start));
            event.setDateEnd(Date.from(requireNonNullElse(
                    request.keepUntil(),
                    start.plus(requireNonNull(request.request().keepFor())))));
            event.setSummary("SeleXor: " + machines);
            event.setDescription(
                    request.text() + "\nRequest " + request.id() + (trouble == null ? "" : "\n" + trouble.message()));
            event.setStatus(
                    trouble != null && trouble.reason() == Explanation.Reason.VESSEL_LOST
                            ? Status.tentative()
                            : Status.confirmed());
            calendar.addEvent(event);
        }
        return calendar.write();
    }
}
