package org.selexor.model.catalog;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the catalog holds, and how fresh it is.
 *
 * @param ageSeconds since the last finished pass began; null before there is one
 * @param pending whether a pass has been asked for and has not begun
 */
public record CatalogStatus(
        long nodes,
        long vessels,
        Map<String, Long> states,
        @Nullable Long ageSeconds,
        boolean pending,
        @Nullable Pass running,
        @Nullable Pass last) {

    /**
     * One round of probes.
     *
     * @param advertised different values that the advertise servers gave
     * @param junk of those, the ones that are no address, or a name that leads to none
     * @param relayed of those, the nodes that can be reached only through a relay
     * @param refused addresses in a range that may not be probed
     * @param addresses how many are to be probed, both advertised and already known
     * @param calls how many calls were made to node managers
     */
    public record Pass(
            long number,
            Instant startedAt,
            double seconds,
            int failedLookups,
            int advertised,
            int junk,
            int relayed,
            int refused,
            int addresses,
            int probed,
            int answered,
            int calls) {}
}
