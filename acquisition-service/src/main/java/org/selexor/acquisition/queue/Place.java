package org.selexor.acquisition.queue;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/**
 * A job's place in the queue.
 *
 * @param called whether its turn has come. It keeps its slot until the job has ended.
 */
record Place(
        Job.Acquire job,
        boolean called,
        @Nullable Slot slot,
        @Nullable Told told) {
    record Slot(List<VesselHandle> vessels, Instant start, Instant end) {}

    /** What its request was last told, and when. */
    record Told(String message, @Nullable Instant start, Instant at) {}

    Place calledWith(@Nullable Slot newSlot) {
        return new Place(job, true, newSlot, told);
    }
}
