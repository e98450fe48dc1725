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
    private BacktrackingState backtracking;

    /** The domains without the kinds that were ruled out at the root. Those stay ruled out in every later turn. */
    private long[][] unrefuted = {};

    private long workLeft;
    private boolean gaveUp;

    Backtracker(Problem problem, Budget budget, RandomGenerator random) {
        this.problem = problem;
        this.kinds = problem.kinds;
        this.budget = budget;
        this.random = random;
        this.backtracking = new BacktrackingState(problem);
        for (int g = 0; g < problem.groups(); g++) {
            var ofGroup = new ArrayList<Propagator>(List.of(new EnoughUnits(g)));
            for (ValueLimits limits : problem.limits(g)) {
                ofGroup.add(new CountValues(g, limits));
            }
            for (ItemLimits limits : problem.itemLimits(g)) {
                ofGroup.add(new CountItems(g, limits));
            }
            for (CrowdingLimits crowding : problem.crowding(g)) {
                ofGroup.add(new CountCrowding(g, crowding));
            }
            for (BoundRule.OnGroup rule : problem.demands.get(g).callbacks()) {
                ofGroup.add(new CallbackPropagator(g, rule, kinds));
            }
            if (!kinds.shareNodes && !kinds.unitsAreNodes) {
                ofGroup.add(new OneVesselPerNode(kinds));
            }
            propagators.add(ofGroup);
        }
        for (Link link : problem.links) {
            propagators.get(link.from).add(new LinkPropagator(link, kinds));
            if (link instanceof Link.ByValue byValue) {
                propagators.get(link.from).add(new ValueLinkPropagator(byValue));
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
        backtracking = new BacktrackingState(problem);
        return gaveUp ? Answer.Verdict.UNDECIDED : Answer.Verdict.NO;
    }

    @Override
    public int[][] chosen() {
        return backtracking.chosen;
    }

    private boolean placeHeld() {
        for (int g = 0; g < problem.groups(); g++) {
            for (int slot : problem.demands.get(g).held()) {
                int kind = kinds.ofHeld(slot);
                if (!propagate() || backtracking.missing(g) == 0 || !Bits.has(backtracking.domains[g], kind)) {
                    return false;
                }
                pick(g, kind);
            }
        }
        return true;
    }

    private boolean searchWhatIsLeft() {
        for (int g = 0; g < unrefuted.length; g++) {
            backtracking.keepOnly(g, unrefuted[g]);
        }
        return search(true);
    }

    private boolean search(boolean atTheRoot) {
        while (propagate()) {
            int group = tightestGroup();
            if (group < 0) {
                return true;
            }
            int kind = anyOf(backtracking.domains[group]);
            long[][] before = backtracking.domains.clone();
            pick(group, kind);
            if (search(false)) {
                return true;
            }
            backtracking.unpick(group);
            backtracking.domains = before;
            backtracking.dirty = 0;

            if (gaveUp) {
                return false;
            }
            backtracking.forbid(group, kind);
            if (atTheRoot) {
                unrefuted = backtracking.domains.clone();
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
        backtracking.pick(group, kind);
        for (Propagator propagator : propagators.get(group)) {
            propagator.picked(backtracking, kind);
        }
    }

    private boolean propagate() {
        while (backtracking.dirty != 0) {
            budget.check();
            int group = Long.numberOfTrailingZeros(backtracking.dirty);
            backtracking.dirty &= backtracking.dirty - 1;
            workLeft -= 200 + (long) kinds.count() * propagators.get(group).size() / 2;
            for (Propagator propagator : propagators.get(group)) {
                if (!propagator.propagate(backtracking)) {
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
            int choices = backtracking.missing(g) == 0 ? Integer.MAX_VALUE : Bits.count(backtracking.domains[g]);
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
