package org.selexor.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.search.Assignment.Seat;

/**
 * Iterated local search, for answers that backtracking is slow to reach, such as tight packings. It replaces one vessel
 * at a time with the kind that violates the constraints least. When that stalls, it forces one random move (a kick),
 * descends again, and keeps the result unless it is much worse. It cannot prove that there is no answer.
 */
final class LocalSearch implements Strategy {
    /** A float for each seat and kind: 64 MB. */
    private static final long MAX_CELLS = 16 << 20;

    private static final double TOLERATED_WORSENING = 0.3;
    /** A kick goes to the cheapest of up to this many random kinds. */
    private static final int TRIES = 8;

    private final Assignment assignment;
    private final List<Seat> movable;
    private final Budget budget;
    private final RandomGenerator random;

    /** Starts from {@code start}, or from random kinds if that is empty. */
    LocalSearch(Problem problem, int[][] start, Budget budget, RandomGenerator random) {
        this.assignment = new Assignment(problem);
        this.movable = assignment.seats.stream().filter(seat -> !seat.fixed).toList();
        this.budget = budget;
        this.random = random;
        PrimitiveIterator.OfInt given =
                Stream.of(start).flatMapToInt(Arrays::stream).iterator();
        for (Seat seat : assignment.seats) {
            budget.check();
            assignment.sit(
                    seat,
                    given.hasNext()
                            ? given.nextInt()
                            : seat.fixed ? seat.kind : assignment.anyKind(seat.group, random));
        }
    }

    static boolean suits(Problem problem) {
        return !problem.hasCallbacks()
                && problem.links.stream()
                                        .mapToLong(link -> problem.count(link.from))
                                        .sum()
                                * problem.kinds.count()
                        <= MAX_CELLS;
    }

    @Override
    public Answer.Verdict advance(long work) {
        long until = assignment.work + work;
        settle(null);
        double cost = totalCost();
        while (cost > 0 && assignment.work < until && !movable.isEmpty()) {
            budget.check();
            assignment.work += 100L * assignment.seats.size();
            int[] before = movable.stream().mapToInt(seat -> seat.kind).toArray();
            settle(kick());
            settle(null);
            double after = totalCost();
            if (after <= cost * (1 - TOLERATED_WORSENING * Math.log(1 - random.nextDouble()))) {
                cost = after;
            } else {
                restore(before);
            }
        }
        return cost > 0 ? Answer.Verdict.UNDECIDED : Answer.Verdict.YES;
    }

    @Override
    public int[][] chosen() {
        return assignment.chosen();
    }

    private Seat kick() {
        Seat seat = movable.get(random.nextInt(movable.size()));
        int target = assignment.anyKind(seat.group, random);
        for (int tries = random.nextInt(TRIES); tries > 0; tries--) {
            int other = assignment.anyKind(seat.group, random);
            target = assignment.cost(seat, other) < assignment.cost(seat, target) ? other : target;
        }
        assignment.move(seat, target);
        return seat;
    }

    /** Moves each seat that violates a constraint, except the pinned one, until no move lowers the cost. */
    private void settle(@Nullable Seat pinned) {
        int at = random.nextInt(Math.max(1, movable.size()));
        for (int sinceGain = 0; sinceGain < movable.size(); sinceGain++) {
            Seat seat = movable.get(at++ % movable.size());
            if (!seat.equals(pinned) && assignment.isInBreach(seat)) {
                budget.check();
                int kind = assignment.cheapest(seat, random);
                if (kind != seat.kind) {
                    sinceGain =
                            assignment.cost(seat, kind) < assignment.cost(seat, seat.kind) - Assignment.LEAST_COST / 2
                                    ? 0
                                    : sinceGain;
                    assignment.move(seat, kind);
                }
            }
        }
    }

    private void restore(int[] kinds) {
        for (int i = 0; i < kinds.length; i++) {
            if (movable.get(i).kind != kinds[i]) {
                budget.check();
                assignment.move(movable.get(i), kinds[i]);
            }
        }
    }

    /** Exactly 0 if nothing is in breach. */
    private double totalCost() {
        return assignment.seats.stream()
                .filter(assignment::isInBreach)
                .mapToDouble(seat -> assignment.cost(seat, seat.kind))
                .sum();
    }
}
