package org.selexor.engine.request;

import java.util.ArrayList;
import java.util.List;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.BoundRule;
import org.selexor.engine.search.Demand;
import org.selexor.model.plan.Funnel;
import org.selexor.model.request.GroupSpec;

public record BoundGroup(GroupSpec spec, List<BoundRule> rules) {

    /** The vessels of {@code pool} that could be in this group, each judged on its own. */
    public VesselSet candidates(VesselSet pool) {
        VesselSet left = pool;
        for (BoundRule rule : rules) {
            left = passing(rule, left);
        }
        return left;
    }

    /** Accounts for every vessel of the catalog. */
    public Funnel funnel(Catalog catalog) {
        var steps = new ArrayList<Funnel.Step>();
        VesselSet left = catalog.vessels(Availability.FREE);
        for (BoundRule rule : rules) {
            VesselSet passed = passing(rule, left);
            VesselSet dropped = left.minus(passed);
            int removed = rule instanceof BoundRule.OnVessels onVessels
                    ? onVessels.filter().apply(dropped, !rule.spec().invert()).size()
                    : 0;
            steps.add(new Funnel.Step(rule.spec().rule(), dropped.size() - removed, removed));
            left = passed;
        }
        return new Funnel(
                spec.name(),
                catalog.vessels().size(),
                catalog.vessels(Availability.TAKEN).size(),
                catalog.vessels(Availability.OFFLINE).size(),
                steps,
                left.size());
    }

    private VesselSet passing(BoundRule rule, VesselSet pool) {
        if (rule instanceof BoundRule.OnVessels onVessels) {
            return onVessels.filter().apply(pool, rule.spec().invert());
        }
        if (rule instanceof BoundRule.Stated stated) {
            return Demand.attributeOf(stated.forCount().apply(spec.count()))
                    .map(attribute -> pool.whereKey(attribute, key -> true))
                    .orElseGet(() -> pool.whereNode(node -> node.point() != null));
        }
        return pool;
    }

    /** What the search must find for a group of {@code count}, which has the {@code held} slots already. */
    public Demand demand(int count, VesselSet candidates, List<Integer> held) {
        var constraints = new ArrayList<Constraint>();
        var callbacks = new ArrayList<BoundRule.OnGroup>();
        for (BoundRule rule : count == 0 ? List.<BoundRule>of() : rules) {
            if (rule instanceof BoundRule.Stated stated) {
                constraints.add(stated.forCount().apply(count));
            } else if (rule instanceof BoundRule.OnGroup onGroup) {
                callbacks.add(onGroup);
            }
        }
        return new Demand(spec.name(), count, candidates, held, constraints, callbacks);
    }
}
