package org.selexor.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Solver;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.plan.Funnel;
import org.selexor.model.plan.Outcome;
import org.selexor.model.request.RequestSpec;

/** Says why a request was not met with the free vessels, and what to ask for instead. */
public final class Explainer {
    private static final String OUT_OF_TIME =
            "The search ran out of time, with neither an answer nor a proof that there is none.";

    private final FeasibilityChecker feasibility;
    private final RequestSpec request;
    private final Reason reason;

    public Explainer(RequestEvaluator evaluator, RequestSpec request, Solver solver, Outcome outcome) {
        this.feasibility = new FeasibilityChecker(evaluator, solver);
        this.request = request;
        this.reason = outcome == Outcome.BUSY
                ? Reason.BUSY
                : outcome == Outcome.IMPOSSIBLE ? Reason.IMPOSSIBLE : Reason.UNDECIDED;
    }

    /** The funnels alone, for a request that holds vessels already. */
    public Explanation countOnly() {
        return new Explanation(
                reason,
                reason == Reason.UNDECIDED
                        ? OUT_OF_TIME
                        : "No free " + feasibility.noun() + "s can complete those that are held.",
                Funnels.of(feasibility.evaluator, request),
                List.of(),
                null);
    }

    /** {@code refuted} is whether it was proved that the free vessels will not do. */
    public Explanation explain(boolean refuted, Budget budget) {
        if (!refuted) {
            return countOnly();
        }
        List<Funnel> funnels = Funnels.of(feasibility.evaluator, request);
        List<RuleAt> smallest = new Conflicts(feasibility, request, budget.share(0.4)).smallest();
        Optional<String> missing =
                reason == Reason.IMPOSSIBLE ? MissingColumns.explain(feasibility.evaluator, request) : Optional.empty();
        if (missing.isPresent()) {
            return new Explanation(
                    reason,
                    missing.get(),
                    funnels,
                    smallest.stream().map(this::describe).toList(),
                    null);
        }
        var conflict = new ArrayList<>(smallest.isEmpty() ? rulesThatNothingPasses(budget) : smallest);
        if (conflict.isEmpty()) {
            RuleAt.allOf(request).stream().filter(this::fixesTheCount).forEach(conflict::add);
        }
        Optional<Remedy> remedy = new Remedies(feasibility, request).find(conflict, budget);
        remedy.flatMap(Remedy::rule).filter(conflict::remove).ifPresent(decisive -> conflict.add(0, decisive));

        var wording = new ExplanationText(feasibility, request, conflict);
        String message = remedy.map(wording::of).orElseGet(wording::diagnosis)
                + switch (reason) {
                    case BUSY -> " The request as it is would work if taken " + feasibility.noun() + "s came free.";
                    case UNDECIDED -> " The time ran out on whether taken " + feasibility.noun() + "s would help.";
                    default -> "";
                };
        return new Explanation(
                reason,
                message,
                funnels,
                conflict.stream().filter(smallest::contains).map(this::describe).toList(),
                remedy.map(found -> found.suggestion(feasibility.sentences, feasibility.noun()))
                        .orElse(null));
    }

    /**
     * The rules that conflict even for one vessel a group. They explain a failure better than "the counts are too
     * large" does.
     */
    private List<RuleAt> rulesThatNothingPasses(Budget budget) {
        if (feasibility.demands(request).stream()
                .allMatch(demand -> demand.candidates().size() > 0)) {
            return List.of();
        }
        RequestSpec one = request.withGroups(
                request.groups().stream().map(group -> group.withCount(1)).toList());
        return new Conflicts(feasibility, one, budget.share(0.4)).smallest();
    }

    /**
     * Whether the rule determines the group's count, as "2 from each country" does. If the count is too large, that
     * rule must change.
     */
    private boolean fixesTheCount(RuleAt at) {
        return feasibility
                                .evaluator
                                .constraint(
                                        at.in(request),
                                        request.groups().get(at.group()).count())
                                .orElse(null)
                        instanceof Constraint.CountPerValue each
                && each.number().min() > 0;
    }

    private Explanation.ConflictingRule describe(RuleAt at) {
        return new Explanation.ConflictingRule(
                request.groups().get(at.group()).name(),
                at.index(),
                at.in(request).rule(),
                feasibility.sentences.say(at.in(request)));
    }
}
