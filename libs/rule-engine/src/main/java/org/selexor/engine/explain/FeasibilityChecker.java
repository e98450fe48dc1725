package org.selexor.engine.explain;

import java.util.HashSet;
import java.util.List;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.BoundRule;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.Solver;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Asks whether variations of a request can be met with the free vessels. */
final class FeasibilityChecker {
    final RequestEvaluator evaluator;
    final Solver solver;
    final Sentences sentences;
    final VesselSet free;

    FeasibilityChecker(RequestEvaluator evaluator, Solver solver) {
        this.evaluator = evaluator;
        this.solver = solver;
        this.sentences = evaluator.sentences();
        this.free = evaluator.catalog().vessels(Availability.FREE);
    }

    List<Demand> demands(RequestSpec variation) {
        return evaluator.demands(variation, free, List.of());
    }

    Answer ask(RequestSpec variation, Budget budget) {
        return budget.isSpent() ? Answer.UNDECIDED : solver.solve(demands(variation), budget);
    }

    /** How many values of a rule's attribute its group's free candidates have. */
    int valuesAmongCandidates(RequestSpec request, RuleAt at) {
        Demand demand = demands(request).get(at.group());
        var keys = new HashSet<String>();
        evaluator
                .constraint(at.in(request), demand.count())
                .flatMap(Demand::attributeOf)
                .ifPresent(attribute -> demand.candidates()
                        .whereKey(
                                attribute,
                                key -> keys.addAll(
                                        evaluator.catalog().typeOf(attribute).countedValues(key))));
        return keys.size();
    }

    String noun() {
        return evaluator.catalog().noun();
    }

    boolean isVesselLevel(RuleSpec rule) {
        return evaluator.bind(rule) instanceof BoundRule.OnVessels;
    }
}
