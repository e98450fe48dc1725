package org.selexor.engine.search;

/** No value of an attribute occurs too often. */
final class LimitPerValue implements Propagator {
    private final int group;
    private final int limit;
    private final Tally tally;

    LimitPerValue(int group, int limit, Tally tally) {
        this.group = group;
        this.limit = limit;
        this.tally = tally;
    }

    @Override
    public boolean propagate(Board board) {
        tally.count(board, group);
        int room = 0;
        boolean anyFull = false;
        for (int value = 0; value < tally.used.length; value++) {
            room += Math.min(tally.available[value], limit - tally.used[value]);
            anyFull |= tally.used[value] >= limit && tally.available[value] > 0;
        }
        if (anyFull) {
            board.keepOnly(group, kind -> tally.used[tally.valueOf[kind]] < limit);
        }
        return room >= board.missing(group);
    }
}
