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
record CallbackPropagator(int group, BoundRule.OnGroup rule, Kinds kinds) implements Propagator {
    @Override
    public boolean propagate(BacktrackingState backtracking) {
        if (backtracking.missing(group) > 0) {
            List<Vessel> chosen = Arrays.stream(backtracking.chosen[group], 0, backtracking.size[group])
                    .mapToObj(kind -> kinds.catalog.vessel(kinds.example(kind)))
                    .toList();
            VesselSet candidates =
                    kinds.catalog.setOf(Bits.stream(backtracking.domains[group]).map(kinds::example));
            VesselSet passed =
                    rule.filter().apply(candidates, new GroupSoFar(chosen, backtracking.chosen[group].length));
            backtracking.keepOnly(group, kind -> passed.has(kinds.example(kind)));
        }
        return true;
    }
}
