package org.selexor.engine.search;

import org.selexor.engine.bits.Bits;

/**
 * Enforces a {@link Link}: after a pick, the target group keeps only the kinds that are compatible with it. Each kind's
 * row of compatible kinds is computed on first use.
 */
final class LinkPropagator implements Propagator {
    /** 64 MB. Rows beyond it are worked out each time. */
    private static final int MAX_CACHED_WORDS = 8 << 20;

    private final Link link;
    private final long[] among;

    /** For each kind, those of the target that it admits. */
    private final long[][] rows;

    private int cachedWords;

    LinkPropagator(Link link, Kinds kinds) {
        this.link = link;
        this.among = kinds.usableBy(link.to);
        this.rows = new long[kinds.count()][];
    }

    @Override
    public void picked(BacktrackingState backtracking, int kind) {
        if (backtracking.missing(link.to) > 0) {
            backtracking.keepOnly(link.to, admittedBy(kind));
        }
    }

    private long[] admittedBy(int kind) {
        long[] row = rows[kind];
        if (row == null) {
            row = Bits.filter(among, other -> link.admits(kind, other));
            if (cachedWords < MAX_CACHED_WORDS) {
                rows[kind] = row;
                cachedWords += row.length;
            }
        }
        return row;
    }
}
