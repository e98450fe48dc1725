package org.selexor.model.work;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.Wait;
import org.selexor.model.vessel.VesselHandle;

/** The progress or the result of a {@link Job}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = JobResult.Progress.class, name = "progress"),
    @JsonSubTypes.Type(value = JobResult.Delayed.class, name = "delayed"),
    @JsonSubTypes.Type(value = JobResult.Booked.class, name = "booked"),
    @JsonSubTypes.Type(value = JobResult.Acquired.class, name = "acquired"),
    @JsonSubTypes.Type(value = JobResult.Checked.class, name = "checked"),
    @JsonSubTypes.Type(value = JobResult.Released.class, name = "released")
})
public sealed interface JobResult extends Event {
    JobId job();

    /** What an acquire job holds so far. {@code step} grows, so a repeated message can be told from a new one. */
    record Progress(JobId job, int step, List<Group> groups) implements JobResult {}

    /** What a slow job is waiting for. Of two such messages, the one with the later {@code at} wins. */
    record Delayed(
            JobId job, Instant at, Wait waitingOn, @Nullable Instant expectedAt) implements JobResult {}

    /**
     * The vessels that the ledger holds for a booking. The job stays open until the booking starts. Of two such
     * messages, the later wins.
     *
     * @param trouble why the booking cannot start as things are, or has fewer vessels than were asked for
     */
    record Booked(
            JobId job,
            Instant at,
            List<Group> groups,
            @Nullable Explanation trouble) implements JobResult {}

    /** The forecast for a request that got nothing, from a lender that sees its whole fleet. */
    record Prospect(boolean worthWaiting, @Nullable Instant expectedAt) {}

    /**
     * The end of an acquire job. It has a shortfall unless every group is full.
     *
     * @param stranded vessels that the job holds or may hold, and should have released but could not
     * @param keepUntil the end of the leases, if they were granted for the whole of {@code keepFor}
     */
    record Acquired(
            JobId job,
            Job.Purpose purpose,
            List<Group> groups,
            @Nullable Explanation shortfall,
            List<VesselHandle> stranded,
            @Nullable Instant keepUntil,
            @Nullable Prospect prospect)
            implements JobResult {
        public Acquired(
                JobId job,
                Job.Purpose purpose,
                List<Group> groups,
                @Nullable Explanation shortfall,
                List<VesselHandle> stranded,
                @Nullable Instant keepUntil) {
            this(job, purpose, groups, shortfall, stranded, keepUntil, null);
        }
    }

    /**
     * The end of a check job.
     *
     * @param groups what the Clearinghouse says is still held; null if it did not say
     * @param failure why the Clearinghouse did not say, or did not renew
     * @param renewSent whether leases may have been extended
     * @param renewableTo the expiry that a renewal should have given. A lease that falls short of it was not renewed.
     * @param lost why vessels are held no longer, where that is known
     */
    record Checked(
            JobId job,
            @Nullable List<Group> groups,
            List<Unfit> unfit,
            @Nullable Explanation failure,
            boolean renewSent,
            @Nullable Instant renewableTo,
            List<Unfit> lost)
            implements JobResult {
        public Checked {
            lost = requireNonNullElse(lost, List.of());
        }
    }

    /** The end of a release job. After a failure, the vessels are still held. */
    record Released(JobId job, @Nullable Explanation failure) implements JobResult {}

    @Override
    default Topic topic() {
        return Topic.ACQUISITION_RESULTS;
    }

    @Override
    default String key() {
        return job().user();
    }

    @Override
    default String type() {
        return "job-result.v1";
    }
}
