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
 * A request as its owner sees it, and what the service must remember besides. It is stored as JSON.
 *
 * @param ending the status that it will end with, once that is decided
 * @param credential the latest that the Clearinghouse accepted; erased when the request ends
 * @param lockedOutAt since when the Clearinghouse has refused that credential
 * @param jobs how many have been issued
 * @param shortfall why its last attempt to acquire fell short
 * @param leaving vessels that it holds, or may hold, and is to release
 * @param obeyed the times of the latest commands
 * @param dueAt when it next needs attention with no message arriving
 * @param notice why it must end though its owner has not asked. One with heartbeats holds on until its client has stopped.
 * @param turns null until it has waited
 */
public record Life(
        RequestState shown,
        List<HistoryEntry> history,
        Phase phase,
        @Nullable Status ending,
        @Nullable SealedCredential credential,
        @Nullable Instant lockedOutAt,
        int jobs,
        @Nullable Running running,
        @Nullable Explanation shortfall,
        List<VesselHandle> leaving,
        Upkeep upkeep,
        List<Instant> obeyed,
        @Nullable Instant dueAt,
        @Nullable Explanation notice,
        @Nullable Turns turns) {

    /** The seconds that a heartbeat is good for: 0 if they are refused, and null if they do not matter. */
    public @Nullable Integer heartbeatSeconds() {
        Duration time = shown.request().heartbeat();
        return time == null || phase == Phase.ENDING ? null : notice != null ? 0 : (int) time.toSeconds();
    }
}
