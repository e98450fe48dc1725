package org.selexor.engine.search;

import java.util.Arrays;
import org.selexor.engine.bits.Bits;

/**
 * Forward checking for a {@link Link.ByValue}: the target group keeps only the kinds that are compatible with some kind
 * in the source group's domain.
 */
final class ValueLinkPropagator implements Propagator {
    private final Link.ByValue link;

    /** How many kinds in the group's domain have each item. */
    private final int[] offered;

    ValueLinkPropagator(Link.ByValue link) {
        this.link = link;
        this.offered = new int[ItemLimits.itemCount(link.itemsOf)];
    }

    @Override
    public boolean propagate(BacktrackingState backtracking) {
        if (backtracking.missing(link.from) == 0 || backtracking.missing(link.to) == 0) {
            return true;
        }
        Arrays.fill(offered, 0);
        long[] domain = backtracking.domains[link.from];
        for (int kind = Bits.next(domain, 0); kind >= 0; kind = Bits.next(domain, kind + 1)) {
            for (int item : link.itemsOf[kind]) {
                offered[item]++;
            }
        }
        // To share an item, at least one source kind must have it. To differ, at least one must lack it.
        int enough = link.same ? 1 : Bits.count(domain);
        backtracking.keepOnly(link.to, kind -> {
            for (int item : link.itemsOf[kind]) {
                if (offered[item] >= enough) {
                    return link.same;
                }
            }
            return !link.same;
        });
        return true;
    }
}
