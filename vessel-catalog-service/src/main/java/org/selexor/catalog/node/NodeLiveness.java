package org.selexor.catalog.node;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.selexor.model.vessel.NodeHistory;

/** Whether and when a node has answered. {@code misses} counts the passes since its last answer. */
public record NodeLiveness(Instant lastSeen, Instant lastProbed, int misses, boolean offline, NodeHistory history) {
    private static final int MOVES_KEPT = 20;
    private static final int OUTAGES_KEPT = 100;

    static NodeLiveness first(Instant at) {
        return new NodeLiveness(at, at, 0, false, NodeHistory.since(at));
    }

    NodeLiveness answered(Instant at, String oldHost, String host) {
        List<NodeHistory.Outage> outages =
                misses == 0 ? history.outages() : outagesEndingWith(new NodeHistory.Outage(lastSeen, lastProbed));
        boolean moved = !host.equals(oldHost);
        List<NodeHistory.Move> moves = moved
                ? latest(history.moves().stream(), new NodeHistory.Move(at, oldHost, host), MOVES_KEPT)
                : history.moves();
        return new NodeLiveness(
                at,
                at,
                0,
                false,
                new NodeHistory(history.firstSeen(), history.addressChanges() + (moved ? 1 : 0), moves, outages));
    }

    NodeLiveness missed(Instant at, int offlineAfter) {
        List<NodeHistory.Outage> outages =
                misses > 0 ? history.outages() : outagesEndingWith(new NodeHistory.Outage(lastSeen, null));
        return new NodeLiveness(
                lastSeen,
                at,
                misses + 1,
                misses + 1 >= offlineAfter,
                new NodeHistory(history.firstSeen(), history.addressChanges(), history.moves(), outages));
    }

    private List<NodeHistory.Outage> outagesEndingWith(NodeHistory.Outage last) {
        Instant horizon = lastProbed.minus(NodeHistory.UPTIME_WINDOW);
        return latest(
                history.outages().stream()
                        .filter(outage ->
                                outage.until() != null && outage.until().isAfter(horizon)),
                last,
                OUTAGES_KEPT);
    }

    private static <T> List<T> latest(Stream<T> earlier, T last, int kept) {
        List<T> all = Stream.concat(earlier, Stream.of(last)).toList();
        return all.subList(Math.max(0, all.size() - kept), all.size());
    }
}
