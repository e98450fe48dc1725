package org.selexor.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Loosening;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Spreader;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Finds the least change to one parameter of a rule that lets a request be met, among those that the rule offers. */
final class LooserRule {
    private final FeasibilityChecker feasibility;
    private final RequestSpec request;
    private final RuleAt at;
    private final RuleSpec rule;
    private final int count;
    private final Budget budget;

    LooserRule(FeasibilityChecker feasibility, RequestSpec request, RuleAt at, Budget budget) {
        this.feasibility = feasibility;
        this.request = request;
        this.at = at;
        this.rule = at.in(request);
        this.count = request.groups().get(at.group()).count();
        this.budget = budget;
    }

    Optional<Remedy> find() {
        for (Loosening way : feasibility.evaluator.loosenings(rule, count)) {
            Optional<Remedy> remedy = way.values().isEmpty()
                    ? Optional.empty()
                    : way.order() != Loosening.Order.EVER_LOOSER
                            ? inTurn(way)
                            : lowersTheSpacing(way) ? widestSpacing(way) : bisect(way);
            if (remedy.isPresent()) {
                return remedy;
            }
        }
        return Optional.empty();
    }

    private Optional<Remedy> bisect(Loosening way) {
        int failing = -1;
        int working = way.values().size() - 1;
        if (!works(way, working).isYes()) {
            return Optional.empty();
        }
        boolean proved = true;
        while (working - failing > 1) {
            int middle = (working + failing) / 2;
            Answer answer = works(way, middle);
            proved &= answer.isYes() || answer.isNo();
            working = answer.isYes() ? middle : working;
            failing = answer.isYes() ? failing : middle;
        }
        return Optional.of(remedy(way, working, proved));
    }

    private Optional<Remedy> inTurn(Loosening way) {
        boolean proved = way.order() != Loosening.Order.SPELLINGS;
        int values = feasibility.valuesAmongCandidates(request, at);
        for (int i = 0; i < way.values().size() && !budget.isSpent(); i++) {
            boolean hopeless = constraint(way, i).orElse(null) instanceof Constraint.DistinctValues distinct
                    && !distinct.outside()
                    && distinct.number().min() > values;
            Answer answer = hopeless ? Answer.NO : works(way, i);
            if (answer.isYes()) {
                return Optional.of(remedy(way, i, proved));
            }
            proved &= answer.isNo();
        }
        return Optional.empty();
    }

    private boolean lowersTheSpacing(Loosening way) {
        return count > 1
                && spacing(way, way.values().size() - 1) < spacing(feasibility.evaluator.constraint(rule, count));
    }

    private double spacing(Loosening way, int index) {
        return spacing(constraint(way, index));
    }

    /** The least distance that a constraint keeps between the group's vessels, or 0. */
    static double spacing(Optional<Constraint> constraint) {
        return constraint.orElse(null) instanceof Constraint.PairDistance pair
                        && !pair.band().outside()
                ? pair.band().kilometres().min()
                : 0;
    }

    /**
     * Finds the widest spacing by improving one answer. That is far quicker than bisecting, which has to prove a "no"
     * at every other step.
     */
    private Optional<Remedy> widestSpacing(Loosening way) {
        int working = way.values().size() - 1;
        Answer any = works(way, working);
        if (!any.isYes()) {
            return Optional.empty();
        }
        Spreader.Result widest = new Spreader(
                        feasibility.solver, feasibility.demands(changed(way, working)), at.group())
                .improve(any, budget);
        for (int failing = -1; working - failing > 1; ) {
            int middle = (working + failing) / 2;
            boolean reached = spacing(way, middle) <= widest.kilometres();
            working = reached ? middle : working;
            failing = reached ? failing : middle;
        }
        return Optional.of(remedy(way, working, widest.optimal()));
    }

    private Optional<Constraint> constraint(Loosening way, int index) {
        return feasibility.evaluator.constraint(
                rule.with(way.parameter(), way.values().get(index)), count);
    }

    private Answer works(Loosening way, int index) {
        return feasibility.ask(changed(way, index), budget.share(0.3));
    }

    /**
     * The request with one looser value. A count that follows from the rule, as 12 does from "2 in each of 6
     * continents", changes with it.
     */
    private RequestSpec changed(Loosening way, int index) {
        RequestSpec looser =
                at.replacedIn(request, rule.with(way.parameter(), way.values().get(index)));
        if (!(feasibility.evaluator.constraint(rule, count).orElse(null) instanceof Constraint.CountPerValue each)
                || each.times().max() * each.number().max() != count) {
            return looser;
        }
        GroupSpec group = looser.groups().get(at.group());
        Constraint.CountPerValue now =
                (Constraint.CountPerValue) constraint(way, index).orElseThrow();
        return looser.withGroup(at.group(), group.withCount((int)
                Math.min(count, now.times().max() * now.number().max())));
    }

    private Remedy remedy(Loosening way, int index, boolean nearest) {
        RequestSpec looser = changed(way, index);
        var edits = new ArrayList<>(List.of(new Suggestion.Edit(
                at.path() + "." + way.parameter(),
                rule.parameters().get(way.parameter()),
                way.values().get(index))));
        edits.addAll(Remedy.countEdits(request, looser));
        return new Remedy(looser, edits, Optional.of(at), nearest, way.order() == Loosening.Order.SPELLINGS);
    }
}
