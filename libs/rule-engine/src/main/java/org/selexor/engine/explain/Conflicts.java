package org.selexor.engine.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Finds the fewest rules that cannot hold together, in a request that is known to fail. */
final class Conflicts {
    /** How many sets of rules are tried in looking for a smaller conflict than the first one found. */
    private static final int MAX_TRIES = 300;

    private final FeasibilityChecker feasibility;
    private final RequestSpec request;
    private final Budget budget;
    private final List<RuleAt> rules;
    private final List<Set<RuleAt>> satisfiable = new ArrayList<>();
    private int tries;

    Conflicts(FeasibilityChecker feasibility, RequestSpec request, Budget budget) {
        this.feasibility = feasibility;
        this.request = request;
        this.budget = budget;
        this.rules = RuleAt.allOf(request);
    }

    /**
     * The smallest conflict found, or empty if the counts fail without any rule. Group-level rules come first, then the
     * rules that the fewest vessels pass. If time runs out the result may not be the smallest, but it is still a
     * conflict.
     */
    List<RuleAt> smallest() {
        List<RuleAt> conflict = new ArrayList<>(rules);
        for (int g = 0; g < request.groups().size() && request.groups().size() > 1; g++) {
            int group = g;
            conflict = without(conflict, rule -> rule.group() == group);
        }
        for (RuleAt rule : conflict) {
            conflict = without(conflict, rule::equals);
        }
        for (int size = 0; size < conflict.size(); size++) {
            conflict = ofSize(size, 0, new ArrayList<>()).orElse(conflict);
        }
        return conflict.stream().sorted(Comparator.comparingInt(this::passing)).toList();
    }

    private int passing(RuleAt at) {
        RuleSpec rule = at.in(request);
        return feasibility.isVesselLevel(rule)
                ? feasibility.evaluator.passing(rule, 1).and(feasibility.free).size()
                : -1;
    }

    private List<RuleAt> without(List<RuleAt> conflict, Predicate<RuleAt> dropped) {
        List<RuleAt> fewer = conflict.stream().filter(dropped.negate()).toList();
        return fewer.size() < conflict.size() && conflicts(fewer) ? fewer : conflict;
    }

    private Optional<List<RuleAt>> ofSize(int size, int from, List<RuleAt> chosen) {
        if (chosen.size() == size) {
            tries++;
            return conflicts(chosen) ? Optional.of(List.copyOf(chosen)) : Optional.empty();
        }
        for (int next = from; next <= rules.size() - (size - chosen.size()) && tries < MAX_TRIES; next++) {
            chosen.add(rules.get(next));
            Optional<List<RuleAt>> found = ofSize(size, next + 1, chosen);
            chosen.remove(chosen.size() - 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean conflicts(List<RuleAt> some) {
        if (budget.isSpent() || satisfiable.stream().anyMatch(more -> more.containsAll(some))) {
            return false;
        }
        Set<RuleAt> kept = Set.copyOf(some);
        Answer answer = feasibility.ask(RuleAt.keeping(request, kept::contains), budget.share(0.5));
        if (answer.isYes()) {
            satisfiable.add(kept);
        }
        return answer.isNo();
    }
}
