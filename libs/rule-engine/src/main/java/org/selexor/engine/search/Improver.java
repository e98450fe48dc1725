package org.selexor.engine.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Catalog;

/** Improves an answer for one {@link Constraint.Aim} after another. Each keeps what those before it reached. */
public final class Improver {

    private final Solver solver;
    private final List<Demand> demands;
    private final List<List<Integer>> slots;

    public Improver(Solver solver, List<Demand> demands, Answer start) {
        this.solver = solver;
        this.demands = new ArrayList<>(demands);
        this.slots = new ArrayList<>(start.slots());
    }

    /** Each group's vessels in the best answer so far. */
    public List<List<Integer>> slots() {
        return slots;
    }

    /** Widens the group's smallest distance. Like {@link #pursue}, it returns whether the result is proved optimal. */
    public boolean spread(int group, Budget budget) {
        Spreader.Result result = new Spreader(solver, List.copyOf(demands), group).improve(Answer.yes(slots), budget);
        Collections.copy(demands, result.demands());
        Collections.copy(slots, result.answer().slots());
        return result.optimal();
    }

    public boolean pursue(int group, Constraint.Aim aim, Budget budget) {
        return aim instanceof Constraint.BestScore best
                ? raiseTheWorst(group, best, budget)
                : even(group, ((Constraint.EvenSpread) aim).attribute(), budget);
    }

    private boolean even(int group, Attribute attribute, Budget budget) {
        Demand demand = demands.get(group);
        return minimise(
                group,
                () -> timesOfValues(group, attribute).stream()
                        .mapToInt(times -> times * (times - 1) / 2)
                        .sum(),
                pairs -> demand.with(new Constraint.MaxSharingPairs(attribute, pairs)),
                budget);
    }

    /** How often each value occurs in the group. */
    public Collection<Integer> timesOfValues(int group, Attribute attribute) {
        Catalog catalog = catalog();
        AttributeType type = catalog.typeOf(attribute);
        return slots.get(group).stream()
                .flatMap(slot -> type.countedValues(requireNonNull(catalog.key(attribute, slot))).stream())
                .collect(toMap(value -> value, value -> 1, Integer::sum))
                .values();
    }

    /** Maximises the group's lowest score. Held vessels stay whatever their score, so only the others are ranked. */
    private boolean raiseTheWorst(int group, Constraint.BestScore aim, Budget budget) {
        Demand demand = demands.get(group);
        int open = demand.count() - demand.held().size();
        if (open == 0) {
            return true;
        }
        int[] candidates = demand.candidates()
                .slots()
                .filter(slot -> !demand.held().contains(slot))
                .toArray();
        double[] costs =
                Arrays.stream(candidates).mapToDouble(slot -> cost(aim, slot)).toArray();
        double[] ranked = costs.clone();
        Arrays.sort(ranked);
        double[] levels = IntStream.range(open - 1, ranked.length)
                .filter(i -> i == open - 1 || ranked[i] != ranked[i - 1])
                .mapToDouble(i -> ranked[i])
                .toArray();
        return minimise(
                group,
                () -> Arrays.binarySearch(levels, worstCost(group, aim)),
                level -> demand.among(catalog()
                        .setOf(IntStream.concat(
                                demand.held().stream().mapToInt(slot -> slot),
                                IntStream.range(0, costs.length)
                                        .filter(i -> costs[i] <= levels[level])
                                        .map(i -> candidates[i])))),
                budget);
    }

    /** The negated score, so lower is better. It is never -0.0, which sorting and binary search tell from 0.0. */
    private double cost(Constraint.BestScore aim, int slot) {
        return 0 - aim.score().applyAsDouble(catalog().vessel(slot));
    }

    private double worstCost(int group, Constraint.BestScore aim) {
        return slots.get(group).stream()
                .filter(slot -> !demands.get(group).held().contains(slot))
                .mapToDouble(slot -> cost(aim, slot))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /**
     * Finds the lowest level at which the group can be filled, and holds it to that. The lowest of all is tried first,
     * since it mostly works.
     */
    private boolean minimise(int group, IntSupplier reached, IntFunction<Demand> atLevel, Budget budget) {
        boolean proved = true;
        int low = 0;
        int high = reached.getAsInt();
        for (int level = low; low < high; level = (low + high) / 2) {
            Answer answer = attempt(group, atLevel.apply(level), budget.share(0.5));
            proved &= answer.isYes() || answer.isNo();
            low = answer.isYes() ? low : level + 1;
            high = reached.getAsInt();
        }
        demands.set(group, atLevel.apply(high));
        return proved;
    }

    /**
     * Once the worst score is settled, adds as many better vessels as fit, the best first. Otherwise "the 2 with the
     * most ram" could leave out the largest machine, when the next two are equal. With one from each rack, this gives
     * each rack's best. Returns false if time ran out.
     */
    public boolean includeTheBest(int group, Constraint.BestScore aim, Budget budget) {
        double worst = worstCost(group, aim);
        Demand demand = demands.get(group);
        List<Integer> better = demand.candidates()
                .slots()
                .filter(slot -> cost(aim, slot) < worst && !demand.held().contains(slot))
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> cost(aim, slot)))
                .toList();
        boolean proved = true;
        if (!hold(group, better, budget).isYes()) {
            for (int slot : better) {
                Answer answer = overfills(demands.get(group), slot) ? Answer.NO : hold(group, List.of(slot), budget);
                proved &= answer.isYes() || answer.isNo();
                if (budget.isSpent()) {
                    proved = false;
                    break;
                }
            }
        }
        return proved;
    }

    /** Puts the group's best vessel first. */
    public void rank(int group, Constraint.BestScore aim) {
        slots.set(
                group,
                slots.get(group).stream()
                        .sorted(Comparator.comparingDouble(slot -> cost(aim, slot)))
                        .toList());
    }

    /** Whether the held vessels leave no room for this one, which is far quicker to see than to search. */
    private boolean overfills(Demand demand, int slot) {
        Catalog catalog = catalog();
        return demand.held().size() == demand.count()
                || demand.constraints().stream()
                        .flatMap(constraint -> Demand.attributeOf(constraint).stream())
                        .filter(attribute -> catalog.typeOf(attribute).kind() != AttributeType.Kind.LIST)
                        .anyMatch(attribute -> demand.held().stream()
                                        .filter(held -> Objects.equals(
                                                catalog.key(attribute, held), catalog.key(attribute, slot)))
                                        .count()
                                >= ValueRules.of(attribute, demand.count(), demand.constraints())
                                        .limit());
    }

    private Answer hold(int group, List<Integer> more, Budget budget) {
        Demand holding = demands.get(group).holding(more);
        Answer answer = holding.held().size() > holding.count()
                ? Answer.NO
                : slots.get(group).containsAll(more) ? Answer.yes(slots) : attempt(group, holding, budget.share(0.3));
        if (answer.isYes()) {
            demands.set(group, holding);
        }
        return answer;
    }

    /** Solves again, with a changed group, the groups that it can affect. An answer replaces the present one. */
    private Answer attempt(int group, Demand changed, Budget budget) {
        List<Integer> part = solver.partOf(demands, group);
        Answer answer = solver.solve(
                part.stream().map(g -> g == group ? changed : demands.get(g)).toList(), budget);
        for (int i = 0; i < answer.slots().size(); i++) {
            slots.set(part.get(i), answer.slots().get(i));
        }
        return answer;
    }

    private Catalog catalog() {
        return demands.get(0).candidates().catalog();
    }
}
