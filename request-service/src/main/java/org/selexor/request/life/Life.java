package org.selexor.request.life;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/**
 * A request as its owner sees it, and what the service must remember besides. It is stored as JSON.
 *
 * @param credential the latest one that the user sent; erased when the request ends
 * @param jobs how many have been issued
 * @param acquiring the last step heard of the acquire job; null once that job has ended
 * @param releasing the handles of each release job under way, by its number
 * @param stranded vessels that may be held, and are released with the next credential that the user sends
 */
public record Life(
        RequestState shown,
        @Nullable SealedCredential credential,
        int jobs,
        @Nullable Integer acquiring,
        boolean cancelled,
        Map<Integer, List<VesselHandle>> releasing,
        List<VesselHandle> stranded) {

    /** When its first vessel lapses. */
    public Optional<Instant> dueAt() {
        return acquiring != null
                ? Optional.empty()
                : Group.vesselsOf(shown.groups()).stream()
                        .map(VesselDetails::expiresAt)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder());
    }
}
