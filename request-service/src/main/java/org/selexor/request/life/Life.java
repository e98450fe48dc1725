package org.selexor.request.life;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselHandle;

/**
 * A request as its owner sees it, plus the service's internal state. It is stored as JSON.
 *
 * @param ending the status that the request will end with, once that is decided
 * @param credential the latest credential that the Clearinghouse accepted; erased when the request ends
 * @param lockedOutAt since when the Clearinghouse has refused that credential
 * @param jobs how many jobs have been issued
 * @param shortfall why the last attempt to acquire fell short
 * @param leaving vessels that the request holds, or may hold, and is to release
 * @param obeyed the timestamps of the latest commands, by which duplicates are recognised
 * @param dueAt when the request next needs attention if no message arrives
 * @param notice why the request must end although its owner has not asked. A request with heartbeats keeps its vessels
 *     until its client has stopped.
 * @param turns null until an attempt has fallen short while the request was allowed to wait
 */
public record Life(
        RequestState shown,
        List<HistoryEntry> history,
        Phase phase,
        @Nullable Status ending,
        @Nullable SealedCredential credential,
        @Nullable Instant lockedOutAt,
        int jobs,
        @Nullable RunningJob running,
        @Nullable Explanation shortfall,
        List<VesselHandle> leaving,
        MaintenanceState upkeep,
        List<Instant> obeyed,
        @Nullable Instant dueAt,
        @Nullable Explanation notice,
        @Nullable QueueAttempts turns) {

    /** The heartbeat timeout in seconds: 0 if heartbeats are refused, and null if the request has none or is ending. */
    public @Nullable Integer heartbeatSeconds() {
        Duration time = shown.request().heartbeat();
        return time == null || phase == Phase.ENDING ? null : notice != null ? 0 : (int) time.toSeconds();
    }
}
