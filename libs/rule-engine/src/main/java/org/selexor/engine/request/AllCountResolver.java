package org.selexor.engine.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.Limits;
import org.selexor.engine.search.PartialSearch;
import org.selexor.engine.search.Solver;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/**
 * Turns each "all" of a request into a number, by the catalog as it is now. The number then stays, so that waiting and
 * repair have a fixed goal.
 */
public final class AllCountResolver {

    private final RequestEvaluator evaluator;
    private final Catalog catalog;
    private final Consumer<String> warnings;

    public AllCountResolver(RequestEvaluator evaluator, Consumer<String> warnings) {
        this.evaluator = evaluator;
        this.catalog = evaluator.catalog();
        this.warnings = warnings;
    }

    /** Throws {@link BadInput}. */
    public RequestSpec resolve(RequestSpec said, Budget budget) {
        RequestSpec least = said.withGroups(said.groups().stream()
                .map(group ->
                        withValueCounts(group, rule -> 1).withCount(group.count() == GroupSpec.ALL ? 1 : group.count()))
                .toList());
        if (least.equals(said)) {
            return said;
        }
        evaluator.check(least);
        RequestSpec request = said.withGroups(
                said.groups().stream().map(this::withImpliedCounts).toList());
        return request.groups().stream().anyMatch(group -> group.count() == GroupSpec.ALL)
                ? withTheMost(request, budget)
                : request;
    }

    private GroupSpec withImpliedCounts(GroupSpec said) {
        GroupSpec group = withValueCounts(said, rule -> valuesInService(said, rule));
        return group.count() == GroupSpec.ALL ? group.withCount(implied(group).orElse(GroupSpec.ALL)) : group;
    }

    /** The count that "2 in each of 6 continents" comes to. */
    private OptionalInt implied(GroupSpec group) {
        return group.rules().stream()
                .flatMap(rule -> evaluator.constraint(rule, 1).stream())
                .mapToInt(constraint -> constraint instanceof Constraint.CountPerValue each
                        ? (int) (each.times().min() * each.number().min())
                        : 0)
                .filter(count -> count > 0)
                .max();
    }

    private GroupSpec withValueCounts(GroupSpec group, ToIntFunction<RuleSpec> number) {
        return group.withRules(group.rules().stream()
                .map(rule -> withValueCount(rule, () -> number.applyAsInt(withValueCount(rule, () -> 1))))
                .toList());
    }

    /** Replaces each "all" in a rule about an attribute with {@code number}. It stands for the number of values. */
    private RuleSpec withValueCount(RuleSpec rule, IntSupplier number) {
        RuleSpec resolved = rule;
        for (Map.Entry<String, String> given : rule.parameters().entrySet()) {
            if (given.getValue().equals(RuleSpec.ALL) && evaluator.countsValues(rule, given.getKey())) {
                resolved = resolved.with(given.getKey(), String.valueOf(number.getAsInt()));
            }
        }
        return resolved;
    }

    /**
     * Counts the attribute's values that have a matching vessel in service. Taken vessels count too, so that the
     * request is reported as busy instead of silently shrinking.
     */
    private int valuesInService(GroupSpec group, RuleSpec rule) {
        VesselSet matching = matching(withValueCounts(group, any -> 1));
        Optional<Attribute> attribute = evaluator.constraint(rule, 1).flatMap(Demand::attributeOf);
        if (attribute.isEmpty()) {
            throw new BadInput("groups", rule.rule() + " takes a number, not \"all\".");
        }
        int inService = matching.minus(catalog.vessels(Availability.OFFLINE))
                .countByValue(attribute.get())
                .size();
        int left = matching.countByValue(attribute.get()).size() - inService;
        if (left > 0) {
            warnings.accept(left + (left == 1 ? " value" : " values") + " of "
                    + attribute.get().name() + (left == 1 ? " is" : " are") + " left out, for lack of a matching "
                    + catalog.noun() + " in service.");
        }
        return Math.max(1, inService);
    }

    private VesselSet matching(GroupSpec group) {
        return group.rules().stream().map(rule -> evaluator.passing(rule, 1)).reduce(catalog.vessels(), VesselSet::and);
    }

    /**
     * Sets each count of "all" to the most that can be had together. If that is none, the count is 1, so that the plan
     * explains why.
     */
    private RequestSpec withTheMost(RequestSpec said, Budget budget) {
        VesselSet free = catalog.vessels(Availability.FREE);
        var solver = new Solver(said.shareNodes(), new SplittableRandom(0));
        int[] fewest = said.groups().stream()
                .mapToInt(group -> Math.max(1, group.count()))
                .toArray();
        RequestSpec most = said.withGroups(said.groups().stream()
                .map(group -> group.count() == GroupSpec.ALL
                        ? group.withCount(
                                Math.max(1, solver.units(matching(group).and(free), Limits.VESSELS + 1)))
                        : group)
                .toList());
        Function<RequestSpec, List<Demand>> demands = variation -> evaluator.demands(variation, free, List.of());
        PartialSearch.Result best =
                solver.solve(demands.apply(most), budget.share(0.3)).isYes()
                        ? new PartialSearch.Result(most, Answer.yes(List.of()), true)
                        : new PartialSearch(most, demands, solver, budget).bestWithAtLeast(fewest);
        if (best.answer().isYes() && best.request().vesselCount() > Limits.VESSELS) {
            throw new BadInput(
                    "groups",
                    "more than " + Limits.VESSELS + " " + catalog.noun()
                            + "s match, which is the most for one request.");
        }
        if (!best.proved()) {
            warnings.accept("\"All\" is the most that were found in the time.");
        }
        var groups = new ArrayList<GroupSpec>();
        for (GroupSpec group : said.groups()) {
            int g = groups.size();
            groups.add(group.withCount(
                    best.answer().isYes() ? best.request().groups().get(g).count() : fewest[g]));
            int unavailable =
                    group.count() == GroupSpec.ALL ? matching(group).minus(free).size() : 0;
            if (unavailable > 0) {
                warnings.accept("\"All\" leaves out " + unavailable + " matching " + catalog.noun()
                        + (unavailable == 1 ? " that is" : "s that are") + " taken or out of service.");
            }
        }
        return said.withGroups(groups);
    }
}
