package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.selexor.engine.catalog.VesselSet;

/**
 * Decides whether some groups can all be filled.
 *
 * <p>An answer found in a sample of the candidates is an answer, and most requests have one in a small sample. So it
 * tries samples of growing size first, which makes an easy request cost about the same in any fleet. Only a search of
 * all the candidates can say no. Groups that cannot affect each other are searched apart.
 */
public final class Solver {
    private static final int SAMPLE_GROWTH = 6;

    final RandomGenerator random;
    private final boolean shareNodes;

    public Solver(boolean shareNodes, RandomGenerator random) {
        this.shareNodes = shareNodes;
        this.random = random;
    }

    public Answer solve(List<Demand> demands, Budget budget) {
        if (!shareNodes && heldShareANode(demands)) {
            return Answer.NO;
        }
        var slots = new ArrayList<List<Integer>>(Collections.nCopies(demands.size(), List.of()));
        List<List<Integer>> parts = independentParts(demands);
        boolean undecided = false;
        for (int p = 0; p < parts.size(); p++) {
            List<Integer> part = parts.get(p);
            // A part that runs out of time leaves some for the later ones, of which one may be plainly impossible.
            Answer answer = solvePart(
                    part.stream().map(demands::get).toList(), p + 1 < parts.size() ? budget.share(0.9) : budget);
            if (answer.isNo()) {
                return answer;
            }
            undecided |= !answer.isYes();
            for (int i = 0; i < answer.slots().size(); i++) {
                slots.set(part.get(i), answer.slots().get(i));
            }
        }
        return undecided ? Answer.UNDECIDED : Answer.yes(slots);
    }

    private static boolean heldShareANode(List<Demand> demands) {
        var nodes = new HashSet<Integer>();
        for (Demand demand : demands) {
            for (int slot : demand.held()) {
                if (!nodes.add(demand.candidates().catalog().nodeStart(slot))) {
                    return true;
                }
            }
        }
        return false;
    }

    private Answer solvePart(List<Demand> demands, Budget budget) {
        try {
            List<VesselSet> open = open(demands);
            int everything = open.stream().reduce(VesselSet::or).orElseThrow().size();
            for (int scale = 2; ; scale *= SAMPLE_GROWTH) {
                budget.check();
                VesselSet sample = open.get(0).sample(scale * (demands.get(0).count() + 6), random);
                for (int g = 1; g < open.size(); g++) {
                    sample =
                            sample.or(open.get(g).sample(scale * (demands.get(g).count() + 6), random));
                }
                var kinds = new Kinds(demands, sample, shareNodes, random);
                var portfolio = new Portfolio(new Problem(kinds, demands), budget, random);
                boolean whole = sample.size() == everything;
                Optional<int[][]> chosen = whole ? portfolio.decide() : portfolio.glance();
                if (chosen.isPresent() || whole) {
                    return chosen.map(found -> Answer.yes(kinds.draw(found, random)))
                            .orElse(Answer.NO);
                }
            }
        } catch (Budget.Spent spent) {
            return Answer.UNDECIDED;
        }
    }

    Kinds allKinds(List<Demand> demands) {
        return new Kinds(demands, open(demands).stream().reduce(VesselSet::or).orElseThrow(), shareNodes, random);
    }

    /** How many of these vessels one request can have, counting no further than {@code wanted}. */
    public int units(VesselSet vessels, int wanted) {
        return shareNodes ? Math.min(wanted, vessels.size()) : vessels.nodeCount(wanted);
    }

    /** The most units that groups with these candidates can have together, if no other constraint gets in the way. */
    int mostThatFit(List<VesselSet> pools, int[] counts) {
        List<Demand> bare = IntStream.range(0, counts.length)
                .mapToObj(g -> new Demand("", counts[g], pools.get(g), List.of(), List.of(), List.of()))
                .toList();
        return CountingBounds.mostThatFit(new Problem(allKinds(bare), bare));
    }

    /** Each group's candidates, less the held vessels and, unless nodes may be shared, all others on their nodes. */
    private List<VesselSet> open(List<Demand> demands) {
        if (demands.stream().allMatch(demand -> demand.held().isEmpty())) {
            return demands.stream().map(Demand::candidates).toList();
        }
        VesselSet held = demands.get(0)
                .candidates()
                .catalog()
                .setOf(demands.stream()
                        .flatMap(demand -> demand.held().stream())
                        .mapToInt(slot -> slot));
        VesselSet usedUp = shareNodes ? held : held.wholeNodes();
        return demands.stream().map(demand -> demand.candidates().minus(usedUp)).toList();
    }

    private boolean compete(VesselSet a, VesselSet b) {
        return a.intersects(b)
                || (!shareNodes
                        && (a.size() < b.size()
                                ? a.wholeNodes().intersects(b)
                                : b.wholeNodes().intersects(a)));
    }

    /** The group, and all that are searched together with it. */
    List<Integer> partOf(List<Demand> demands, int group) {
        return independentParts(demands).stream()
                .filter(part -> part.contains(group))
                .findFirst()
                .orElseThrow();
    }

    /** The groups that want anything, split so that no two parts compete for a unit or refer to each other. */
    private List<List<Integer>> independentParts(List<Demand> demands) {
        var parts = new ArrayList<List<Integer>>();
        for (int g = 0; g < demands.size(); g++) {
            Demand demand = demands.get(g);
            if (demand.count() == 0) {
                continue;
            }

            var merged = new ArrayList<Integer>();
            for (Iterator<List<Integer>> each = parts.iterator(); each.hasNext(); ) {
                List<Integer> part = each.next();
                if (part.stream()
                        .map(demands::get)
                        .anyMatch(other -> compete(other.candidates(), demand.candidates())
                                || other.refersTo(demand)
                                || demand.refersTo(other))) {
                    merged.addAll(part);
                    each.remove();
                }
            }
            merged.add(g);
            parts.add(merged);
        }
        return parts;
    }
}
