package org.selexor.engine.search;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;

/**
 * Decides whether some groups can all be filled.
 *
 * <p>An answer found in a sample of the candidates is an answer, and most requests have one in a small sample. So it
 * tries samples of growing size first, which makes an easy request cost about the same in any fleet. Only a search of
 * all the candidates can say no.
 */
public final class Solver {
    private static final int SAMPLE_GROWTH = 6;
    private static final int FAILURES_IN_A_SAMPLE = 50;

    private final boolean shareNodes;
    private final RandomGenerator random;

    public Solver(boolean shareNodes, RandomGenerator random) {
        this.shareNodes = shareNodes;
        this.random = random;
    }

    public Answer solve(List<Demand> demands, Budget budget) {
        try {
            return search(demands, budget);
        } catch (Budget.Spent spent) {
            return Answer.UNDECIDED;
        }
    }

    private Answer search(List<Demand> demands, Budget budget) {
        VesselSet usedUp = usedUp(demands);
        List<VesselSet> open = demands.stream()
                .map(demand -> demand.candidates().minus(usedUp))
                .toList();
        VesselSet everything = open.stream().reduce(VesselSet::or).orElseThrow();
        for (int scale = 4; ; scale *= SAMPLE_GROWTH) {
            budget.check();
            VesselSet sample = open.get(0).sample(scale * (demands.get(0).count() + 8), random);
            for (int g = 1; g < open.size(); g++) {
                sample = sample.or(open.get(g).sample(scale * (demands.get(g).count() + 8), random));
            }
            var search = new Backtracker(new Kinds(demands, sample, shareNodes, random), shareNodes, budget, random);
            if (sample.size() == everything.size()) {
                return untilDecided(search);
            }
            Answer answer = search.run(FAILURES_IN_A_SAMPLE);
            if (answer.isYes()) {
                return answer;
            }
        }
    }

    /** Restarts, so that one unlucky early pick cannot use up the time. */
    private static Answer untilDecided(Backtracker search) {
        for (long failures = 100; ; failures *= 2) {
            Answer answer = search.run(failures);
            if (answer.isYes() || answer.isNo()) {
                return answer;
            }
        }
    }

    /** The held vessels and, unless nodes may be shared, all others on their nodes. */
    private VesselSet usedUp(List<Demand> demands) {
        Catalog catalog = demands.get(0).candidates().catalog();
        IntStream held =
                demands.stream().flatMap(demand -> demand.held().stream()).mapToInt(slot -> slot);
        return catalog.setOf(
                shareNodes
                        ? held
                        : held.flatMap(slot -> IntStream.range(catalog.nodeStart(slot), catalog.nodeEnd(slot))));
    }
}
