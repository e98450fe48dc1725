package org.selexor.model.vessel;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a node. It stays the same for as long as the node keeps answering, or keeps silent, so that a
 * pass with no news needs no event; uptime is worked out from it when it is needed.
 *
 * @param moves the latest address changes, oldest first
 * @param outages the latest outages, oldest first
 */
public record NodeHistory(Instant firstSeen, int addressChanges, List<Move> moves, List<Outage> outages) {
    public static final Duration UPTIME_WINDOW = Duration.ofDays(1);

    public record Move(Instant at, String from, String to) {}

    /** From the last probe that was answered to the last that was not. {@code until} is null while it lasts. */
    public record Outage(Instant from, @Nullable Instant until) {}

    public static NodeHistory since(Instant firstSeen) {
        return new NodeHistory(firstSeen, 0, List.of(), List.of());
    }

    /**
     * The percentage of the last day's probes that the node answered, each weighted by the time since the one before.
     */
    public double uptimePercent(Instant now) {
        long start = Math.max(firstSeen.toEpochMilli(), now.minus(UPTIME_WINDOW).toEpochMilli());
        long silent = outages.stream()
                .mapToLong(outage -> Math.max(
                        0,
                        requireNonNullElse(outage.until, now).toEpochMilli()
                                - Math.max(start, outage.from.toEpochMilli())))
                .sum();
        return silent == 0 ? 100 : Math.max(0, 100 - 100.0 * silent / Math.max(1, now.toEpochMilli() - start));
    }
}
