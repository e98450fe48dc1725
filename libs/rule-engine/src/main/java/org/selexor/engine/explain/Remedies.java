package org.selexor.engine.explain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.PartialSearch;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.RequestSpec;

/** Finds the nearest request that works: a looser parameter if one will do, else fewer vessels, else fewer rules. */
final class Remedies {
    private final FeasibilityChecker feasibility;
    private final RequestSpec request;

    Remedies(FeasibilityChecker feasibility, RequestSpec request) {
        this.feasibility = feasibility;
        this.request = request;
    }

    Optional<Remedy> find(List<RuleAt> conflict, Budget budget) {
        return conflict.stream()
                .flatMap(rule -> new LooserRule(feasibility, request, rule, budget.share(0.9)).find().stream())
                .findFirst()
                .or(() -> fewerVessels(budget.share(0.7)))
                .or(() -> fewerRules(conflict, budget));
    }

    private Optional<Remedy> fewerVessels(Budget budget) {
        PartialSearch.Result most =
                new PartialSearch(request, feasibility::demands, feasibility.solver, budget.share(0.7)).best();
        boolean leavesOneOut = most.request().groups().stream().anyMatch(group -> group.count() == 0);
        PartialSearch.Result best = leavesOneOut
                ? new PartialSearch(request, feasibility::demands, feasibility.solver, budget).bestWithEveryGroup()
                : most;
        if (!best.answer().isYes() || best.request().equals(request)) {
            return Optional.empty();
        }
        return Optional.of(new Remedy(
                best.request(),
                Remedy.countEdits(request, best.request()),
                Optional.empty(),
                most.proved() && best.request().vesselCount() == most.request().vesselCount(),
                false));
    }

    /** Drops one rule of the conflict if that is enough, and otherwise as few of the request's rules as it can. */
    private Optional<Remedy> fewerRules(List<RuleAt> conflict, Budget budget) {
        for (RuleAt rule : conflict) {
            if (worksWithout(Set.of(rule), budget)) {
                return Optional.of(dropping(Set.of(rule)));
            }
        }
        var dropped = new LinkedHashSet<>(RuleAt.allOf(request));
        if (dropped.isEmpty() || !worksWithout(dropped, budget)) {
            return Optional.empty();
        }
        for (RuleAt rule : RuleAt.allOf(request)) {
            dropped.remove(rule);
            if (!worksWithout(dropped, budget)) {
                dropped.add(rule);
            }
        }
        return dropped.isEmpty() ? Optional.empty() : Optional.of(dropping(dropped));
    }

    private boolean worksWithout(Set<RuleAt> dropped, Budget budget) {
        return !budget.isSpent()
                && feasibility
                        .ask(RuleAt.keeping(request, rule -> !dropped.contains(rule)), budget.share(0.4))
                        .isYes();
    }

    private Remedy dropping(Set<RuleAt> dropped) {
        return new Remedy(
                RuleAt.keeping(request, rule -> !dropped.contains(rule)),
                dropped.stream()
                        .map(rule ->
                                new Suggestion.Edit(rule.path(), feasibility.sentences.say(rule.in(request)), null))
                        .toList(),
                dropped.size() == 1 ? dropped.stream().findFirst() : Optional.empty(),
                dropped.size() == 1,
                false);
    }
}
