package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.selexor.engine.bits.Bits;
import org.selexor.engine.registry.BoundRule;

/**
 * The complete search. At each step it either gives a group one more unit of a kind, or rules out that the group gets
 * any more of that kind; after each, the propagators narrow what is left. Every turn starts afresh with other random
 * picks, so that one unlucky early pick cannot use up the time.
 */
final class Backtracker implements Strategy {
    private final Problem problem;
    private final Kinds kinds;
    private final Budget budget;
    private final RandomGenerator random;
    private final List<List<Propagator>> propagators = new ArrayList<>();
    private Board board;

    /** The domains without the kinds that were ruled out at the root. Those stay ruled out in every later turn. */
    private long[][] unrefuted = {};

    private long workLeft;
    private boolean gaveUp;

    Backtracker(Problem problem, Budget budget, RandomGenerator random) {
        this.problem = problem;
        this.kinds = problem.kinds;
        this.budget = budget;
        this.random = random;
        this.board = new Board(problem);
        for (int g = 0; g < problem.groups(); g++) {
            var ofGroup = new ArrayList<Propagator>(List.of(new EnoughUnits(g)));
            for (ValueLimits limits : problem.limits(g)) {
                ofGroup.add(new CountValues(g, limits));
            }
            for (ItemLimits limits : problem.itemLimits(g)) {
                ofGroup.add(new CountItems(g, limits));
            }
            for (Crowding crowding : problem.crowding(g)) {
                ofGroup.add(new CountCrowding(g, crowding));
            }
            for (BoundRule.OnGroup rule : problem.demands.get(g).callbacks()) {
                ofGroup.add(new AskCallback(g, rule, kinds));
            }
            if (!kinds.shareNodes && !kinds.unitsAreNodes) {
                ofGroup.add(new OneVesselPerNode(kinds));
            }
            propagators.add(ofGroup);
        }
        for (Link link : problem.links) {
            propagators.get(link.from).add(new KeepLink(link, kinds));
            if (link instanceof Link.ByValue byValue) {
                propagators.get(link.from).add(new MatchValues(byValue));
            }
        }
    }

    @Override
    public Answer.Verdict advance(long work) {
        workLeft = work;
        gaveUp = false;
        if (placeHeld() && searchWhatIsLeft()) {
            return Answer.Verdict.YES;
        }
        board = new Board(problem);
        return gaveUp ? Answer.Verdict.UNDECIDED : Answer.Verdict.NO;
    }

    @Override
    public int[][] chosen() {
        return board.chosen;
    }

    private boolean placeHeld() {
        for (int g = 0; g < problem.groups(); g++) {
            for (int slot : problem.demands.get(g).held()) {
                int kind = kinds.ofHeld(slot);
                if (!propagate() || board.missing(g) == 0 || !Bits.has(board.domains[g], kind)) {
                    return false;
                }
                pick(g, kind);
            }
        }
        return true;
    }

    private boolean searchWhatIsLeft() {
        for (int g = 0; g < unrefuted.length; g++) {
            board.keepOnly(g, unrefuted[g]);
        }
        return search(true);
    }

    private boolean search(boolean atTheRoot) {
        while (propagate()) {
            int group = tightestGroup();
            if (group < 0) {
                return true;
            }
            int kind = anyOf(board.domains[group]);
            long[][] before = board.domains.clone();
            pick(group, kind);
            if (search(false)) {
                return true;
            }
            board.unpick(group);
            board.domains = before;
            board.dirty = 0;

            if (gaveUp) {
                return false;
            }
            board.forbid(group, kind);
            if (atTheRoot) {
                unrefuted = board.domains.clone();
            }
            // Only a dead end ends a turn, so a request that needs no backtracking is never cut short.
            gaveUp = workLeft < 0;
            if (gaveUp) {
                return false;
            }
        }
        return false;
    }

    private void pick(int group, int kind) {
        board.pick(group, kind);
        for (Propagator propagator : propagators.get(group)) {
            propagator.picked(board, kind);
        }
    }

    private boolean propagate() {
        while (board.dirty != 0) {
            budget.check();
            int group = Long.numberOfTrailingZeros(board.dirty);
            board.dirty &= board.dirty - 1;
            workLeft -= 200 + (long) kinds.count() * propagators.get(group).size() / 2;
            for (Propagator propagator : propagators.get(group)) {
                if (!propagator.propagate(board)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The unfinished group with the fewest kinds to choose from, or -1. */
    private int tightestGroup() {
        int tightest = -1;
        int fewest = Integer.MAX_VALUE;
        for (int g = 0; g < problem.groups(); g++) {
            int choices = board.missing(g) == 0 ? Integer.MAX_VALUE : Bits.count(board.domains[g]);
            if (choices < fewest) {
                fewest = choices;
                tightest = g;
            }
        }
        return tightest;
    }

    private int anyOf(long[] domain) {
        return Bits.select(domain, random.nextInt(Bits.count(domain)));
    }
}
