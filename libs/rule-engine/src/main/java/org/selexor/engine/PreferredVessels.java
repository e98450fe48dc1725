package org.selexor.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Solver;
import org.selexor.model.request.RequestSpec;

/**
 * Keeps as many preferred vessels as it can in a complete answer. Unless time runs out, the result is maximal: no other
 * preferred vessel could be added.
 */
final class PreferredVessels {
    private record Wish(int group, int slot) {}

    private final RequestEvaluator evaluator;
    private final RequestSpec request;
    private final Solver solver;
    private final Budget budget;
    private final VesselSet free;
    private final List<Wish> kept = new ArrayList<>();

    PreferredVessels(RequestEvaluator evaluator, RequestSpec request, RandomGenerator random, Budget budget) {
        this.evaluator = evaluator;
        this.request = request;
        this.solver = new Solver(request.shareNodes(), random);
        this.budget = budget;
        this.free = evaluator.catalog().vessels(Availability.FREE);
    }

    /** The preferred vessels that can be kept. The argument and the result are catalog slots, by group. */
    List<List<Integer>> most(List<List<Integer>> wished) {
        var wishes = new ArrayList<Wish>();
        var seen = new HashSet<Integer>();
        for (int g = 0; g < wished.size(); g++) {
            for (int slot : wished.get(g)) {
                if (free.has(slot) && seen.add(slot)) {
                    wishes.add(new Wish(g, slot));
                }
            }
        }
        if (allowsAnAnswer(wishes)) {
            return byGroup(wishes);
        }
        if (allowsAnAnswer(List.of())) {
            keepEitherHalf(wishes);
        }
        return byGroup(kept);
    }

    /** Usually only a few vessels conflict, so halving the list takes far fewer searches than trying each vessel. */
    private void keepEitherHalf(List<Wish> tooMany) {
        if (tooMany.size() < 2 || budget.isSpent()) {
            return;
        }
        int middle = tooMany.size() / 2;
        for (List<Wish> half : List.of(tooMany.subList(0, middle), tooMany.subList(middle, tooMany.size()))) {
            if (allowsAnAnswer(Stream.concat(kept.stream(), half.stream()).toList())) {
                kept.addAll(half);
            } else {
                keepEitherHalf(half);
            }
        }
    }

    private boolean allowsAnAnswer(List<Wish> fixed) {
        List<List<Integer>> slots = byGroup(fixed);
        return IntStream.range(0, slots.size())
                        .allMatch(g ->
                                slots.get(g).size() <= request.groups().get(g).count())
                && solver.solve(evaluator.demands(request, free, slots), budget.share(0.5))
                        .isYes();
    }

    private List<List<Integer>> byGroup(List<Wish> wishes) {
        return IntStream.range(0, request.groups().size())
                .mapToObj(g -> wishes.stream()
                        .filter(wish -> wish.group == g)
                        .map(Wish::slot)
                        .toList())
                .toList();
    }
}
