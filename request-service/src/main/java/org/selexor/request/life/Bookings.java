package org.selexor.request.life;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.selexor.model.TimeFormats;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.JobResult;

/** Applies booking updates to a request, and records them in its history. */
final class Bookings {
    private Bookings() {}

    static void hear(RequestDraft next, RunningJob running, JobResult.Booked news) {
        JobResult.Booked earlier = running.booking();
        if (earlier != null && !news.at().isAfter(earlier.at())) {
            return;
        }
        next.running = running.booked(news);
        Explanation trouble = news.trouble();
        if (earlier == null) {
            next.note(
                    HistoryEntry.Kind.WAITING,
                    describe(next.before.request(), news) + (trouble == null ? "" : " " + trouble.message()));
            return;
        }
        List<VesselDetails> left = onlyIn(earlier, news);
        if (!left.isEmpty()) {
            next.note(
                    HistoryEntry.Kind.REPAIRED,
                    "The booking has moved from " + Results.names(left) + " to " + Results.names(onlyIn(news, earlier))
                            + ".");
        } else if (trouble != null && trouble.reason() == Explanation.Reason.VESSEL_LOST) {
            next.note(HistoryEntry.Kind.LOST, trouble.message());
        } else if (!Objects.equals(trouble, earlier.trouble())) {
            next.note(HistoryEntry.Kind.REPAIRED, "The booked machines can be had again.");
        }
    }

    private static List<VesselDetails> onlyIn(JobResult.Booked one, JobResult.Booked other) {
        Set<VesselHandle> shared = Set.copyOf(Group.handlesOf(other.groups()));
        return Group.vesselsOf(one.groups()).stream()
                .filter(vessel -> !shared.contains(vessel.handle()))
                .toList();
    }

    static String describe(RequestSpec request, JobResult.Booked booking) {
        Instant start = requireNonNull(request.startAt());
        return "Booked " + Results.names(Group.vesselsOf(booking.groups())) + " from "
                + TimeFormats.inWords(start, request.timeZone()) + " until "
                + TimeFormats.inWords(start.plus(requireNonNull(request.keepFor())), request.timeZone()) + ".";
    }
}
