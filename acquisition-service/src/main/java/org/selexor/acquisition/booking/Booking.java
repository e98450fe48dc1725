package org.selexor.acquisition.booking;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.schedule.Hold;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;

/**
 * The vessels that are set aside for a request, from its start for its {@code keepFor}. It is stored as JSON.
 *
 * @param margin as a {@link Hold} has it
 * @param shortfall why a partial request has fewer than it asked for
 * @param trouble why it could not start as things are
 */
public record Booking(
        JobId job,
        RequestSpec request,
        Duration margin,
        List<Group> groups,
        @Nullable Explanation shortfall,
        @Nullable Explanation trouble) {
    public Instant start() {
        return requireNonNull(request.startAt());
    }

    public Instant end() {
        return start().plus(requireNonNull(request.keepFor()));
    }

    public List<Hold> holds() {
        return Group.handlesOf(groups).stream()
                .map(vessel -> new Hold(vessel, start(), end(), margin, "booked by " + job.user()))
                .toList();
    }

    /** The request with the counts that were booked. */
    RequestSpec asBooked() {
        return request.withMode(RequestSpec.Mode.ALL_OR_NOTHING)
                .withGroups(IntStream.range(0, groups.size())
                        .mapToObj(g -> request.groups()
                                .get(g)
                                .withCount(groups.get(g).vessels().size()))
                        .toList());
    }

    Booking on(List<Group> newGroups, @Nullable Explanation newShortfall) {
        return new Booking(
                job,
                request,
                margin,
                IntStream.range(0, groups.size())
                        .mapToObj(
                                g -> groups.get(g).withVessels(newGroups.get(g).vessels()))
                        .toList(),
                newShortfall,
                null);
    }

    Booking inTrouble(Explanation why) {
        return new Booking(job, request, margin, groups, shortfall, why);
    }

    /** The result that the request is sent while the booking has not started. */
    public JobResult.Booked news(Instant at) {
        return new JobResult.Booked(job, at, groups, trouble == null ? shortfall : trouble);
    }
}
