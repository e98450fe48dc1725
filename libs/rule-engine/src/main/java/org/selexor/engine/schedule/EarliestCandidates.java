package org.selexor.engine.schedule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.selexor.engine.catalog.VesselSet;

/**
 * The candidates of a group that are free soonest for the length wanted, up to a limit. A request seldom needs more
 * than a few times its count.
 */
final class EarliestCandidates {
    private final VesselSet candidates;

    // A max-heap of the earliest start time of each vessel in slots.
    private final long[] fits;
    private final int[] slots;
    private int size;

    EarliestCandidates(VesselSet candidates, int limit, Timeline timeline, long from, long length) {
        this.candidates = candidates;
        fits = new long[Math.min(limit, candidates.size())];
        slots = new int[fits.length];
        for (int slot = fits.length == 0 ? -1 : candidates.next(0); slot >= 0; slot = candidates.next(slot + 1)) {
            long fit = timeline.firstFit(slot, from, length);
            if (size < fits.length) {
                add(fit, slot);
            } else if (fit < fits[0]) {
                replaceTheLatest(fit, slot);
            } else if (fits[0] == from) {
                break;
            }
        }
    }

    private void add(long fit, int slot) {
        int at = size++;
        for (; at > 0 && fits[(at - 1) / 2] < fit; at = (at - 1) / 2) {
            move((at - 1) / 2, at);
        }
        fits[at] = fit;
        slots[at] = slot;
    }

    private void replaceTheLatest(long fit, int slot) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && fits[child + 1] > fits[child] ? 1 : 0;
            if (fits[child] <= fit) {
                break;
            }
            move(child, at);
            at = child;
        }
        fits[at] = fit;
        slots[at] = slot;
    }

    private void move(int from, int to) {
        fits[to] = fits[from];
        slots[to] = slots[from];
    }

    /** Every candidate that can start before this time is included. */
    long completeBefore() {
        return size == candidates.size() ? Long.MAX_VALUE : fits[0];
    }

    long[] sortedFits() {
        long[] sorted = fits.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    VesselSet fittingBy(long time) {
        return candidates
                .catalog()
                .setOf(IntStream.range(0, size).filter(i -> fits[i] <= time).map(i -> slots[i]));
    }
}
