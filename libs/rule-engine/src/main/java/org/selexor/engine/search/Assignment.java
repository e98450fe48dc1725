package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.engine.bits.Bits;

/**
 * The state of local search: a kind for every place in every group, which may violate constraints, and the cost of the
 * violations. The cost of a wrong distance grows with the error, so a move in the right direction lowers the cost even
 * before it satisfies the constraint.
 */
final class Assignment {
    /** Keeps the slightest breach from vanishing in the rounding of sums. */
    static final float LEAST_COST = 1e-6f;

    /** A place in a group. {@code push[g]} is what it adds to the cost of each kind in group g. */
    static final class Seat {
        final int group;
        final boolean fixed;
        final float[][] push;
        int kind;

        Seat(int group, boolean fixed, int groups) {
            this.group = group;
            this.fixed = fixed;
            this.push = new float[groups][0];
        }
    }

    final List<Seat> seats = new ArrayList<>();
    /** Work done so far, in the units of {@link Strategy}. */
    long work;

    private final Problem problem;

    private final int[][] usable;
    private final int[] spare;
    private final double[][] pressure;
    private final ViolationCounter[][] tallies;

    /** Starts with no seat assigned. The seats of held vessels are fixed, and already know their kind. */
    Assignment(Problem problem) {
        this.problem = problem;
        Kinds kinds = problem.kinds;

        spare = IntStream.range(0, kinds.count()).map(kinds::capacity).toArray();
        usable = new int[problem.groups()][];
        pressure = new double[problem.groups()][kinds.count()];
        tallies = new ViolationCounter[problem.groups()][];
        for (int g = 0; g < problem.groups(); g++) {
            int count = problem.count(g);
            List<Integer> held = problem.demands.get(g).held();
            usable[g] = Bits.stream(kinds.usableBy(g)).toArray();
            tallies[g] = Stream.<Stream<ViolationCounter>>of(
                            problem.limits(g).stream().map(limits -> new ViolationCounter.OfValues(limits, count)),
                            problem.itemLimits(g).stream().map(ViolationCounter.OfItems::new),
                            problem.crowding(g).stream().map(ViolationCounter.OfCrowding::new))
                    .flatMap(some -> some)
                    .toArray(ViolationCounter[]::new);
            for (int i = 0; i < count; i++) {
                var seat = new Seat(g, i < held.size(), problem.groups());
                seat.kind = seat.fixed ? kinds.ofHeld(held.get(i)) : -1;
                seats.add(seat);
            }
        }
    }

    int anyKind(int group, RandomGenerator random) {
        return usable[group][random.nextInt(usable[group].length)];
    }

    void sit(Seat seat, int kind) {
        seat.kind = kind;
        count(seat, 1);
        for (float[] push : seat.push) {
            Arrays.fill(push, 0);
        }
        for (Link link : problem.links) {
            if (link.from == seat.group) {
                push(seat, link);
            }
        }
    }

    private void push(Seat seat, Link link) {
        if (seat.push[link.to].length == 0) {
            seat.push[link.to] = new float[spare.length];
        }
        float[] push = seat.push[link.to];
        double[] total = pressure[link.to];

        for (int kind : usable[link.to]) {
            double breach = link.breach(seat.kind, kind);
            if (breach > 0) {
                total[kind] -= push[kind];
                push[kind] += (float) (breach * breach) + LEAST_COST;
                total[kind] += push[kind];
            }
        }
        work += 3L * usable[link.to].length;
    }

    void move(Seat seat, int kind) {
        count(seat, -1);
        for (int g = 0; g < pressure.length; g++) {
            float[] push = seat.push[g];
            double[] total = pressure[g];
            for (int i = 0; i < push.length; i++) {
                total[i] -= push[i];
            }
        }
        sit(seat, kind);
    }

    private void count(Seat seat, int change) {
        spare[seat.kind] -= change;
        for (ViolationCounter tally : tallies[seat.group]) {
            tally.add(seat.kind, change);
        }
    }

    /** What the seat's breaches would cost if it had that kind. */
    double cost(Seat seat, int kind) {
        count(seat, -1);
        double cost = costWhileUp(seat, kind);
        count(seat, 1);
        return cost;
    }

    /** The seat's cheapest kind. Of equals, it takes the first after a random start. */
    int cheapest(Seat seat, RandomGenerator random) {
        int[] kinds = usable[seat.group];
        count(seat, -1);
        int cheapest = seat.kind;
        double least = Double.POSITIVE_INFINITY;
        int start = random.nextInt(kinds.length);
        double[] total = pressure[seat.group];
        float[] own = seat.push[seat.group];
        for (int i = 0; i < kinds.length && least > LEAST_COST / 2; i++) {
            int kind = kinds[start + i < kinds.length ? start + i : start + i - kinds.length];
            if (total[kind] - (own.length == 0 ? 0 : own[kind]) < least) {
                double cost = costWhileUp(seat, kind);
                if (cost < least) {
                    least = cost;
                    cheapest = kind;
                }
            }
        }
        count(seat, 1);
        work += 100 + (long) kinds.length * (1 + 2 * tallies[seat.group].length);
        return cheapest;
    }

    private double costWhileUp(Seat seat, int kind) {
        float[] own = seat.push[seat.group];
        double cost = pressure[seat.group][kind] - (own.length == 0 ? 0 : own[kind]) + (spare[kind] > 0 ? 0 : 1);
        for (ViolationCounter tally : tallies[seat.group]) {
            cost += tally.costOfAdding(kind);
        }
        return cost;
    }

    boolean isInBreach(Seat seat) {
        return cost(seat, seat.kind) > LEAST_COST / 2;
    }

    int[][] chosen() {
        return IntStream.range(0, problem.groups())
                .mapToObj(g -> seats.stream()
                        .filter(seat -> seat.group == g)
                        .mapToInt(seat -> seat.kind)
                        .toArray())
                .toArray(int[][]::new);
    }
}
