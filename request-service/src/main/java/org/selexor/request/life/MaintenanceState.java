package org.selexor.request.life;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.work.Unfit;

/**
 * The stored state of a request's checks, renewals and repairs.
 *
 * @param wanted the size of each group: what it got, less what the user has released
 * @param renewAt halfway through the shortest lease, so that a failed renewal leaves time for more tries
 * @param renewAsked whether the user has asked for a renewal that is not yet sent
 * @param renewalUnconfirmed whether leases may be longer than they are shown
 * @param failedRepairs how many repairs in a row have failed since the last loss
 * @param loss why the request is short of usable vessels
 * @param recheck whether something has changed that the job under way may have missed
 */
public record MaintenanceState(
        List<Integer> wanted,
        List<Unfit> unfit,
        Instant checkAt,
        Instant renewAt,
        Instant repairAt,
        boolean renewAsked,
        boolean renewalUnconfirmed,
        int failedRepairs,
        @Nullable Explanation loss,
        @Nullable Explanation notRenewed,
        boolean recheck) {}
