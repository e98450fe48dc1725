package org.selexor.engine.search;

/** Where units are vessels but must not share a node, a pick closes its node to every group. */
record OneVesselPerNode(Kinds kinds) implements Propagator {
    @Override
    public void picked(BacktrackingState backtracking, int kind) {
        int node = kinds.catalog.nodeStart(kinds.example(kind));
        for (int group = 0; group < backtracking.domains.length; group++) {
            backtracking.keepOnly(group, other -> kinds.catalog.nodeStart(kinds.example(other)) != node);
        }
    }
}
