package org.selexor.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.BoundRule;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Demand;
import org.selexor.model.plan.Funnel;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Builds each group's funnel: how many vessels are taken, offline or removed by each rule, and how many are left. */
public final class Funnels {
    private Funnels() {}

    public static List<Funnel> of(RequestEvaluator evaluator, RequestSpec request) {
        return request.groups().stream()
                .map(group -> of(evaluator, request, group))
                .toList();
    }

    private static Funnel of(RequestEvaluator evaluator, RequestSpec request, GroupSpec group) {
        Catalog catalog = evaluator.catalog();
        var steps = new ArrayList<Funnel.Step>();
        VesselSet left = catalog.vessels(Availability.FREE);
        for (RuleSpec rule : group.rules()) {
            VesselSet passed = left.and(evaluator.passing(rule, group.count()));
            int dropped = left.size() - passed.size();
            // A vessel that passes neither way lacks the value that the rule needs.
            int removed = dropped > 0 && evaluator.bind(rule) instanceof BoundRule.OnVessels onVessels
                    ? onVessels.judged().apply(left.minus(passed)).size()
                    : 0;
            steps.add(new Funnel.Step(rule.rule(), evaluator.sentences().say(rule), dropped - removed, removed));
            left = passed;
        }
        if (group.spread()) {
            steps.add(new Funnel.Step(
                    "spread", "spread out", left.minus(catalog.located()).size(), 0));
            left = left.and(catalog.located());
        }
        for (RuleSpec tie : evaluator.tiesTo(request, group)) {
            String clause = evaluator
                    .constraint(tie, 1)
                    .flatMap(Demand::attributeOf)
                    .map(attribute -> "compared with another group by " + attribute.name())
                    .orElse("at a distance from another group");
            VesselSet known = left.and(evaluator.passing(tie, 1));
            steps.add(new Funnel.Step(tie.rule(), clause, left.size() - known.size(), 0));
            left = known;
        }
        return new Funnel(
                group.name(),
                catalog.vessels().size(),
                catalog.vessels(Availability.TAKEN).size(),
                catalog.vessels(Availability.OFFLINE).size(),
                steps,
                left.size());
    }
}
