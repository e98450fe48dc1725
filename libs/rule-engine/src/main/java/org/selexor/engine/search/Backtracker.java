package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.bits.Bits;
import org.selexor.engine.registry.BoundRule;

/**
 * The complete search. At each step it either gives a group one more unit of a kind, or rules out that the group gets
 * any more of that kind; after each, the propagators narrow what is left.
 */
final class Backtracker {
    private final Kinds kinds;
    private final Budget budget;
    private final RandomGenerator random;
    private final List<List<Propagator>> propagators = new ArrayList<>();
    private long failuresLeft;

    Backtracker(Kinds kinds, boolean shareNodes, Budget budget, RandomGenerator random) {
        this.kinds = kinds;
        this.budget = budget;
        this.random = random;
        for (int g = 0; g < kinds.demands.size(); g++) {
            var ofGroup = new ArrayList<Propagator>(List.of(new EnoughUnits(g)));
            for (Constraint constraint : kinds.demands.get(g).constraints()) {
                ofGroup.add(propagator(g, constraint));
            }
            for (BoundRule.OnGroup rule : kinds.demands.get(g).callbacks()) {
                ofGroup.add(new AskCallback(g, rule, kinds));
            }
            if (!shareNodes && !kinds.unitsAreNodes) {
                ofGroup.add(new OneVesselPerNode(kinds));
            }
            propagators.add(ofGroup);
        }
    }

    private Propagator propagator(int group, Constraint constraint) {
        if (constraint instanceof Constraint.DistinctValues distinct) {
            return new ValueCount(group, distinct, new Tally(kinds, distinct.attribute()));
        }
        if (constraint instanceof Constraint.MaxPerValue max) {
            return new LimitPerValue(group, max.limit(), new Tally(kinds, max.attribute()));
        }
        return new KeepDistance(
                group,
                new Neighbours(kinds.points(), kinds.usableBy(group), ((Constraint.PairDistance) constraint).band()));
    }

    /** Starts afresh, and gives up as undecided after {@code maxFailures} dead ends. */
    Answer run(long maxFailures) {
        failuresLeft = maxFailures;
        var board = new Board(kinds);
        if (placeHeld(board) && search(board)) {
            return Answer.yes(kinds.draw(board.chosen, random));
        }
        return failuresLeft < 0 ? Answer.UNDECIDED : Answer.NO;
    }

    private boolean placeHeld(Board board) {
        for (int g = 0; g < propagators.size(); g++) {
            for (int slot : kinds.demands.get(g).held()) {
                int kind = kinds.ofHeld(slot);
                if (!propagate(board) || board.missing(g) == 0 || !Bits.has(board.domains[g], kind)) {
                    return false;
                }
                pick(board, g, kind);
            }
        }
        return true;
    }

    private boolean search(Board board) {
        while (propagate(board)) {
            int group = tightestGroup(board);
            if (group < 0) {
                return true;
            }
            int kind = anyOf(board.domains[group]);
            long[][] before = board.domains.clone();
            pick(board, group, kind);
            if (search(board)) {
                return true;
            }
            board.unpick(group);
            board.domains = before;
            board.dirty = 0;
            if (--failuresLeft < 0) {
                return false;
            }
            board.forbid(group, kind);
        }
        return false;
    }

    private void pick(Board board, int group, int kind) {
        board.pick(group, kind);
        for (Propagator propagator : propagators.get(group)) {
            propagator.picked(board, kind);
        }
    }

    private boolean propagate(Board board) {
        while (board.dirty != 0) {
            budget.check();
            int group = Long.numberOfTrailingZeros(board.dirty);
            board.dirty &= board.dirty - 1;
            for (Propagator propagator : propagators.get(group)) {
                if (!propagator.propagate(board)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The unfinished group with the fewest kinds to choose from for each vessel it is missing, or -1. */
    private int tightestGroup(Board board) {
        int tightest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int g = 0; g < propagators.size(); g++) {
            double choice = board.missing(g) == 0
                    ? Double.POSITIVE_INFINITY
                    : (double) Bits.count(board.domains[g]) / board.missing(g);
            if (choice < least) {
                least = choice;
                tightest = g;
            }
        }
        return tightest;
    }

    private int anyOf(long[] domain) {
        int kind = Bits.next(domain, random.nextInt(kinds.count()));
        return kind >= 0 ? kind : Bits.next(domain, 0);
    }
}
