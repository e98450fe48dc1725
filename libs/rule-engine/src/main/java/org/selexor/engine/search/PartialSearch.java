package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;

/**
 * Finds the most vessels that can be had with no rule broken, when not all can. A smaller group is judged as if that
 * many had been asked for. Fewer is not always easier ("at least 3 networks"), so no size is ruled out untried, except
 * by counting.
 */
public final class PartialSearch {
    /** The best answer found, and whether it is proved that none has more vessels. */
    public record Result(RequestSpec request, Answer answer, boolean proved) {}

    private final RequestSpec request;
    private final Function<RequestSpec, List<Demand>> demands;
    private final Solver solver;
    private final Budget budget;
    private final int[] least;
    private final int[] most;
    private final int[] counts;
    private Result best;
    private int bestTotal = -1;
    private int ceiling;
    private boolean proved = true;

    public PartialSearch(
            RequestSpec request, Function<RequestSpec, List<Demand>> demands, Solver solver, Budget budget) {
        this.request = request;
        this.demands = demands;
        this.solver = solver;
        this.budget = budget;
        least = demands.apply(request).stream()
                .mapToInt(demand -> Math.min(demand.count(), demand.held().size()))
                .toArray();
        most = request.groups().stream().mapToInt(GroupSpec::count).toArray();
        counts = least.clone();
        best = new Result(request, Answer.NO, false);
    }

    /** Like {@link #best()}, among the answers that leave no group empty. */
    public Result bestWithEveryGroup() {
        return bestWithAtLeast(IntStream.range(0, least.length).map(g -> 1).toArray());
    }

    /** Like {@link #best()}, with at least these counts. */
    public Result bestWithAtLeast(int[] fewest) {
        System.arraycopy(fewest, 0, least, 0, least.length);
        System.arraycopy(fewest, 0, counts, 0, counts.length);
        return best();
    }

    public Result best() {
        // What a group can have alone bounds what it can have beside the others.
        boolean several = Arrays.stream(most).filter(count -> count > 0).count() > 1;
        var pools = new ArrayList<VesselSet>();
        for (int g = 0; g < most.length; g++) {
            int[] sizes = new int[most.length];
            sizes[g] = most[g];
            RequestSpec alone = sized(sizes);
            pools.add(demands.apply(alone).get(g).candidates());
            Result own = several
                    ? new PartialSearch(alone, demands, solver, budget.share(0.5 / (most.length - g))).best()
                    : best;
            most[g] = Math.min(
                    most[g],
                    own.proved && own.answer.isYes() ? own.request.vesselCount() : solver.units(pools.get(g), most[g]));
        }
        ceiling =
                several ? solver.mostThatFit(pools, most) : Arrays.stream(most).sum();
        extend(0);
        return new Result(best.request, best.answer, proved);
    }

    private void extend(int group) {
        int before = Arrays.stream(counts, 0, group).sum();
        int after = Arrays.stream(most, group + 1, most.length).sum();
        boolean laterGroupsHoldSome =
                Arrays.stream(least, group + 1, least.length).sum() > 0;
        int floor = largestQuickly(group);
        for (int count = Math.min(most[group], ceiling - before);
                count >= least[group] && Math.min(ceiling, before + count + after) > bestTotal;
                count--) {
            if (budget.isSpent()) {
                proved = false;
                break;
            }
            counts[group] = count;
            Answer answer = attempt(count > floor ? 0.2 : 0.5);
            proved &= answer.isYes() || answer.isNo();

            if (group + 1 < counts.length && (answer.isYes() || laterGroupsHoldSome)) {
                extend(group + 1);
            }
        }
        counts[group] = least[group];
    }

    /** Bisects as if fewer were always easier, so that there is a good answer early whatever the time allows. */
    private int largestQuickly(int group) {
        int low = least[group];
        int high = most[group] + 1;
        while (high - low > 1 && !budget.isSpent()) {
            counts[group] = (low + high) / 2;
            if (attempt(0.1).isYes()) {
                low = counts[group];
            } else {
                high = counts[group];
            }
        }
        return low;
    }

    private Answer attempt(double share) {
        RequestSpec smaller = sized(counts);
        Answer answer = solver.solve(demands.apply(smaller), budget.share(share));
        if (answer.isYes() && smaller.vesselCount() > bestTotal) {
            best = new Result(smaller, answer, false);
            bestTotal = smaller.vesselCount();
        }
        return answer;
    }

    private RequestSpec sized(int[] sizes) {
        return request.withGroups(IntStream.range(0, sizes.length)
                .mapToObj(g -> request.groups().get(g).withCount(sizes[g]))
                .toList());
    }
}
