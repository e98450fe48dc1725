package org.selexor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Scarcity;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.Improver;
import org.selexor.engine.search.Solver;
import org.selexor.engine.search.Spreader;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/**
 * Optimises an answer for the request's aims, and turns it into a plan's groups. It goes group by group: first the
 * group's aim rules, then its spread.
 */
final class AimOptimizer {
    /**
     * The share of the remaining time spent on avoiding scarce machines. That is optional, and must not make a request
     * slow.
     */
    private static final double SHARE_FOR_SPARING = 0.1;

    /** {@code rule} is null for the spread. */
    private record Goal(int group, @Nullable RuleSpec rule) {}

    private final RequestEvaluator evaluator;
    private final RequestSpec sized;
    private final List<Goal> goals = new ArrayList<>();
    private final Set<Goal> proved = new HashSet<>();

    /** {@code sized} has the counts that were found, which in partial mode may be short. */
    AimOptimizer(RequestEvaluator evaluator, RequestSpec sized) {
        this.evaluator = evaluator;
        this.sized = sized;
        for (int g = 0; g < sized.groups().size(); g++) {
            GroupSpec group = sized.groups().get(g);
            for (RuleSpec rule : group.rules()) {
                if (group.count() > 0
                        && evaluator.constraint(rule, group.count()).orElse(null) instanceof Constraint.Aim) {
                    goals.add(new Goal(g, rule));
                }
            }
            if (group.spread() && group.count() > 1) {
                goals.add(new Goal(g, null));
            }
        }
    }

    List<Group> pursue(RequestSpec asked, Answer found, Solver solver, Supplier<List<Demand>> demands, Budget budget) {
        var improver = new Improver(
                solver, goals.isEmpty() && evaluator.catalog().scarcity().isNone() ? List.of() : demands.get(), found);
        for (int i = 0; i < goals.size(); i++) {
            Goal goal = goals.get(i);
            Budget share = budget.share(1.0 / (goals.size() - i));
            if (goal.rule == null
                    ? improver.spread(goal.group, share)
                    : improver.pursue(goal.group, aim(goal.group, goal.rule), share)) {
                proved.add(goal);
            }
        }
        for (Goal goal : goals) {
            if (goal.rule != null
                    && aim(goal.group, goal.rule) instanceof Constraint.BestScore best
                    && !improver.includeTheBest(goal.group, best, budget)) {
                proved.remove(goal);
            }
        }
        spareTheScarce(improver, budget.share(SHARE_FOR_SPARING));
        for (Goal goal : goals) {
            if (goal.rule != null && aim(goal.group, goal.rule) instanceof Constraint.BestScore best) {
                improver.rank(goal.group, best);
            }
        }
        return IntStream.range(0, asked.groups().size())
                .mapToObj(g -> describe(g, asked.groups().get(g), improver))
                .toList();
    }

    /** Swaps scarce machines for common ones. It runs after the user's aims, and keeps what they reached. */
    private void spareTheScarce(Improver improver, Budget budget) {
        Scarcity scarcity = evaluator.catalog().scarcity();
        var common = new Constraint.BestScore(vessel -> -scarcity.levelOf(vessel.node()), Vessel::id);
        int[] groups = IntStream.range(0, scarcity.isNone() ? 0 : sized.groups().size())
                .filter(g -> sized.groups().get(g).count() > 0)
                .toArray();
        for (int group : groups) {
            improver.pursue(group, common, budget);
        }
        for (int group : groups) {
            improver.includeTheBest(group, common, budget);
        }
    }

    private Constraint.Aim aim(int group, RuleSpec rule) {
        return (Constraint.Aim)
                evaluator.constraint(rule, sized.groups().get(group).count()).orElseThrow();
    }

    private Group describe(int g, GroupSpec group, Improver improver) {
        Catalog catalog = evaluator.catalog();
        List<Integer> slots = improver.slots().get(g);
        var reached = new ArrayList<Group.Aim>();
        for (Goal goal : goals) {
            if (goal.group == g && goal.rule != null) {
                reached.add(new Group.Aim(
                        goal.rule.rule(),
                        evaluator.sentences().say(goal.rule),
                        worst(g, aim(g, goal.rule), improver),
                        proved.contains(goal)));
            }
        }
        return new Group(
                group.name(),
                group.count(),
                slots.stream().map(slot -> Search.details(catalog.vessel(slot))).toList(),
                group.spread() && slots.size() > 1 ? Spreader.smallestDistance(catalog, slots) : null,
                (group.spread() && !slots.isEmpty()) ? slots.size() == 1 || proved.contains(new Goal(g, null)) : null,
                reached);
    }

    private String worst(int group, Constraint.Aim aim, Improver improver) {
        if (aim instanceof Constraint.BestScore best) {
            return best.value()
                    .apply(improver.slots().get(group).stream()
                            .map(evaluator.catalog()::vessel)
                            .min(Comparator.comparingDouble(best.score()))
                            .orElseThrow());
        }
        Attribute attribute = ((Constraint.EvenSpread) aim).attribute();
        return improver.timesOfValues(group, attribute).stream().reduce(0, Math::max) + " per " + attribute.name();
    }
}
