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
record QueueEntry(
        Job.Acquire job,
        boolean called,
        @Nullable Slot slot,
        @Nullable LastReport told) {
    record Slot(List<VesselHandle> vessels, Instant start, Instant end) {}

    /** What its request was last told, and when. */
    record LastReport(String message, @Nullable Instant start, Instant at) {}

    QueueEntry calledWith(@Nullable Slot newSlot) {
        return new QueueEntry(job, true, newSlot, told);
    }
}
