package org.selexor.engine.search;

import java.util.Arrays;
import org.selexor.engine.bits.Bits;

/** Looks ahead along a link by value: the target keeps only what some vessel that the group may still get admits. */
final class MatchValues implements Propagator {
    private final Link.ByValue link;

    /** How many kinds in the group's domain have each item. */
    private final int[] offered;

    MatchValues(Link.ByValue link) {
        this.link = link;
        this.offered = new int[ItemLimits.itemCount(link.itemsOf)];
    }

    @Override
    public boolean propagate(Board board) {
        if (board.missing(link.from) == 0 || board.missing(link.to) == 0) {
            return true;
        }
        Arrays.fill(offered, 0);
        long[] domain = board.domains[link.from];
        for (int kind = Bits.next(domain, 0); kind >= 0; kind = Bits.next(domain, kind + 1)) {
            for (int item : link.itemsOf[kind]) {
                offered[item]++;
            }
        }
        // To share, one kind must have the item. To differ, not all may.
        int enough = link.same ? 1 : Bits.count(domain);
        board.keepOnly(link.to, kind -> {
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
