package org.selexor.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Range;
import org.selexor.engine.catalog.Catalog;

/**
 * Maximises the smallest distance within one group, by asking for a slightly wider spacing until there is no answer.
 */
public final class Spreader {
    /** A millimetre. Spacings closer than this count as equal. */
    private static final double STEP_KM = 1e-6;

    /**
     * The widest answer found.
     *
     * @param demands the demands with the group held to that distance, for spreading another group afterwards
     * @param optimal whether it is proved that there is no wider
     */
    public record Result(List<Demand> demands, Answer answer, double kilometres, boolean optimal) {}

    private final Solver solver;
    private final List<Demand> demands;
    private final int group;
    private final List<Integer> part;

    /** The group must have at least two vessels, and its candidates must have coordinates. */
    public Spreader(Solver solver, List<Demand> demands, int group) {
        this.solver = solver;
        this.demands = demands;
        this.group = group;
        this.part = solver.partOf(demands, group);
    }

    public Result improve(Answer start, Budget budget) {
        Catalog catalog = demands.get(group).candidates().catalog();
        var slots = new ArrayList<>(start.slots());
        double widest = smallestDistance(catalog, slots.get(group));
        boolean optimal = false;
        try {
            Kinds kinds = solver.allKinds(ofPart(atLeast(0)));
            int[][] chosen = {};
            while (!optimal) {
                Optional<int[][]> found = new Portfolio(
                                new Problem(kinds, ofPart(atLeast(widest + STEP_KM))), budget, solver.random)
                        .decideFrom(chosen);
                optimal = found.isEmpty();
                if (!optimal) {
                    chosen = found.get();
                    List<List<Integer>> drawn = kinds.draw(chosen, solver.random);
                    IntStream.range(0, part.size()).forEach(i -> slots.set(part.get(i), drawn.get(i)));
                    widest = smallestDistance(catalog, slots.get(group));
                }
            }
        } catch (Budget.Spent spent) {
            // The widest so far stands.
        }
        return new Result(atLeast(widest), Answer.yes(slots), widest, optimal);
    }

    private List<Demand> ofPart(List<Demand> all) {
        return part.stream().map(all::get).toList();
    }

    private List<Demand> atLeast(double kilometres) {
        var stricter = new ArrayList<>(demands);
        stricter.set(
                group,
                demands.get(group)
                        .with(new Constraint.PairDistance(
                                new DistanceBand(new Range(kilometres, Double.POSITIVE_INFINITY), false))));
        return stricter;
    }

    /** In kilometres. */
    public static double smallestDistance(Catalog catalog, List<Integer> slots) {
        GeoPoint[] points = slots.stream()
                .map(slot -> requireNonNull(catalog.vessel(slot).node().point()))
                .toArray(GeoPoint[]::new);
        GeoPoint a = points[0];
        GeoPoint b = points[1];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                if (points[i].squaredChordTo(points[j]) < a.squaredChordTo(b)) {
                    a = points[i];
                    b = points[j];
                }
            }
        }
        return a.distanceTo(b).kilometres();
    }
}
