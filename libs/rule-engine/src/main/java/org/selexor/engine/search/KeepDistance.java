package org.selexor.engine.search;

/** What {@code target} gets next is at an allowed distance from what was just picked. */
record KeepDistance(int target, Neighbours neighbours) implements Propagator {
    @Override
    public void picked(Board board, int kind) {
        if (board.missing(target) > 0) {
            board.keepOnly(target, neighbours.of(kind));
        }
    }
}
