package org.selexor.engine.search;

import org.selexor.engine.bits.Bits;

/** Fails when a group's domain has fewer units than the group still needs. */
record EnoughUnits(int group) implements Propagator {
    @Override
    public boolean propagate(BacktrackingState backtracking) {
        long[] domain = backtracking.domains[group];
        int missing = backtracking.missing(group);
        for (int kind = Bits.next(domain, 0); kind >= 0 && missing > 0; kind = Bits.next(domain, kind + 1)) {
            missing -= backtracking.capacity[kind];
        }
        return missing <= 0;
    }
}
