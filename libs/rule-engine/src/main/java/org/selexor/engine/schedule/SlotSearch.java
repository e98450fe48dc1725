package org.selexor.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.Solver;

/**
 * Finds the earliest time at which some groups can be filled for a length of time.
 *
 * <p>A vessel that fits at one time may not at a later one, so the times cannot be bisected. But the vessels that fit at
 * some time up to t only grow with t, and no answer is earlier than the first t for which they have one. That t is found
 * by bisection. If its answer does not fit at t itself, the search begins again from there.
 */
final class SlotSearch {
    private static final int FIRST_SPARE = 8;
    private static final int GROWTH = 8;

    /** {@code start} means something only if the answer is yes. */
    record Found(Answer answer, long start) {}

    private final List<Demand> demands;
    private final Timeline timeline;
    private final long length;
    private final Solver solver;
    private final Budget budget;

    /** How many more candidates of each group are looked at than the whole request needs. */
    private int spare = FIRST_SPARE;

    SlotSearch(List<Demand> demands, Timeline timeline, long length, Solver solver, Budget budget) {
        this.demands = demands;
        this.timeline = timeline;
        this.length = length;
        this.solver = solver;
        this.budget = budget;
    }

    Found from(long time) {
        Found found = lowerBound(time);
        while (found.answer.isYes() && !fits(found)) {
            found = lowerBound(found.start);
        }
        return found;
    }

    private boolean fits(Found found) {
        return found.answer.slots().stream()
                .flatMap(List::stream)
                .allMatch(slot -> timeline.firstFit(slot, found.start, length) == found.start);
    }

    private Found lowerBound(long from) {
        int needed = demands.stream().mapToInt(Demand::count).sum();
        while (!budget.isSpent()) {
            List<EarliestCandidates> groups = demands.stream()
                    .map(demand -> new EarliestCandidates(demand.candidates(), needed + spare, timeline, from, length))
                    .toList();
            long complete = groups.stream()
                    .mapToLong(EarliestCandidates::completeBefore)
                    .min()
                    .orElseThrow();
            Found found = firstWithAnAnswer(groups, times(groups, complete));
            if (found.answer.isYes() || complete == Long.MAX_VALUE) {
                return found;
            }
            spare *= GROWTH;
        }
        return new Found(Answer.UNDECIDED, from);
    }

    /**
     * The start times to try: those at which some candidate first fits, from when every group has enough candidates up
     * to {@code last}.
     */
    private long[] times(List<EarliestCandidates> groups, long last) {
        LongStream.Builder all = LongStream.builder();
        long enough = Long.MIN_VALUE;
        for (int g = 0; g < groups.size(); g++) {
            long[] fits = groups.get(g).sortedFits();
            int count = demands.get(g).count();
            if (fits.length < count) {
                return new long[0];
            }
            enough = count == 0 ? enough : Math.max(enough, fits[count - 1]);
            LongStream.of(fits).forEach(all);
        }
        long first = enough;
        return all.build()
                .filter(time -> time >= first && time <= last)
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Bisects for the earliest time with an answer. It first tries the first time, which is the likeliest, and then the
     * last, which shows whether any will do. An undecided time counts as having no answer.
     */
    private Found firstWithAnAnswer(List<EarliestCandidates> groups, long[] times) {
        if (times.length == 0) {
            return new Found(Answer.NO, 0);
        }
        Found best = by(groups, times[0]);
        if (best.answer.isYes() || times.length == 1) {
            return best;
        }
        best = by(groups, times[times.length - 1]);
        for (int no = 0, yes = times.length - 1; best.answer.isYes() && yes - no > 1; ) {
            int middle = (no + yes) >>> 1;
            Found found = by(groups, times[middle]);
            if (found.answer.isYes()) {
                best = found;
                yes = middle;
            } else {
                no = middle;
            }
        }
        return best;
    }

    private Found by(List<EarliestCandidates> groups, long time) {
        var fewer = new ArrayList<Demand>();
        for (int g = 0; g < groups.size(); g++) {
            fewer.add(demands.get(g).among(groups.get(g).fittingBy(time)));
        }
        return new Found(solver.solve(fewer, budget.share(0.5)), time);
    }
}
