package org.selexor.request.life;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.work.Unfit;

/**
 * What a request that has its vessels needs next.
 *
 * @param wanted the size of each group: what it got, less what the user has released
 * @param renewAt halfway through the shortest lease, so that a failed renewal leaves time for more tries
 * @param renewAsked by the user, and not yet sent
 * @param renewalUnconfirmed whether leases may be longer than they are shown
 * @param failedRepairs since the last loss
 * @param loss why it is short of vessels that will do
 * @param recheck whether something has changed that the job under way may have missed
 */
public record Upkeep(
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
