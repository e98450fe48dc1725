package org.selexor.engine.search;

import java.util.Arrays;
import java.util.List;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.GroupRule;
import org.selexor.api.rule.GroupSoFar;
import org.selexor.engine.bits.Bits;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.BoundRule;

/** Lets a {@link GroupRule} narrow the domain. Every kind is then a single vessel. */
record AskCallback(int group, BoundRule.OnGroup rule, Kinds kinds) implements Propagator {
    @Override
    public boolean propagate(Board board) {
        if (board.missing(group) > 0) {
            List<Vessel> chosen = Arrays.stream(board.chosen[group], 0, board.size[group])
                    .mapToObj(kind -> kinds.catalog.vessel(kinds.example(kind)))
                    .toList();
            VesselSet candidates =
                    kinds.catalog.setOf(Bits.stream(board.domains[group]).map(kinds::example));
            VesselSet passed = rule.filter().apply(candidates, new GroupSoFar(chosen, board.chosen[group].length));
            board.keepOnly(group, kind -> passed.has(kinds.example(kind)));
        }
        return true;
    }
}
