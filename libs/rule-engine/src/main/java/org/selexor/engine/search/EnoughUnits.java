package org.selexor.engine.search;

import org.selexor.engine.bits.Bits;

/** Fails when a group's domain has fewer units than the group still needs. */
record EnoughUnits(int group) implements Propagator {
    @Override
    public boolean propagate(Board board) {
        long[] domain = board.domains[group];
        int missing = board.missing(group);
        for (int kind = Bits.next(domain, 0); kind >= 0 && missing > 0; kind = Bits.next(domain, kind + 1)) {
            missing -= board.capacity[kind];
        }
        return missing <= 0;
    }
}
