package org.selexor.engine.search;

/** Where units are vessels but must not share a node, a pick closes its node to every group. */
record OneVesselPerNode(Kinds kinds) implements Propagator {
    @Override
    public void picked(Board board, int kind) {
        int node = kinds.catalog.nodeStart(kinds.example(kind));
        for (int group = 0; group < board.domains.length; group++) {
            board.keepOnly(group, other -> kinds.catalog.nodeStart(kinds.example(other)) != node);
        }
    }
}
