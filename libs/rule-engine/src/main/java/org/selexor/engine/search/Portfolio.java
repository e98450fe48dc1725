package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Decides a problem by giving several strategies turns of growing length. The first to be sure wins. */
final class Portfolio {
    private static final long FIRST_TURN = 200_000;

    private static final int[][] NO_START = {};

    private final Problem problem;
    private final Budget budget;
    private final RandomGenerator random;

    Portfolio(Problem problem, Budget budget, RandomGenerator random) {
        this.problem = problem;
        this.budget = budget;
        this.random = random;
    }

    /** One short turn of backtracking, which is all that most requests need. */
    Optional<int[][]> glance() {
        var backtracker = new Backtracker(problem, budget, random);
        return backtracker.advance(FIRST_TURN / 4) == Answer.Verdict.YES
                ? Optional.of(backtracker.chosen())
                : Optional.empty();
    }

    /** Each group's kinds, or nothing if it is proved that there is no answer. */
    Optional<int[][]> decide() {
        var backtracker = new Backtracker(problem, budget, random);
        Answer.Verdict verdict = backtracker.advance(FIRST_TURN);
        if (verdict != Answer.Verdict.UNDECIDED) {
            return verdict == Answer.Verdict.YES ? Optional.of(backtracker.chosen()) : Optional.empty();
        }
        return decideFrom(NO_START, () -> backtracker);
    }

    /**
     * Like {@link #decide}, starting from an assignment that is nearly an answer. The held vessels must be known to
     * satisfy the constraints.
     */
    Optional<int[][]> decideFrom(int[][] start) {
        return decideFrom(start, () -> new Backtracker(problem, budget, random));
    }

    private Optional<int[][]> decideFrom(int[][] start, Supplier<Backtracker> backtracker) {
        if (CountingBounds.refute(problem)) {
            return Optional.empty();
        }
        var strategies = new ArrayList<Strategy>();
        if (LocalSearch.suits(problem)) {
            strategies.add(new LocalSearch(problem, start, budget, random));
        }
        for (int g = 0; g < problem.groups(); g++) {
            if (CliqueSearch.suits(problem, g)) {
                strategies.add(new CliqueSearch(problem, g, budget));
            }
        }
        if (!CliqueSearch.decides(problem)) {
            strategies.add(backtracker.get());
        }
        for (long turn = FIRST_TURN; ; turn += turn / 2) {
            for (Strategy strategy : strategies) {
                budget.check();
                Answer.Verdict verdict = strategy.advance(turn);
                if (verdict != Answer.Verdict.UNDECIDED) {
                    return verdict == Answer.Verdict.YES ? Optional.of(strategy.chosen()) : Optional.empty();
                }
            }
        }
    }
}
