package org.selexor.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.bits.Bits;

/**
 * An exact search for a clique in one group's {@link PairGraph}. If there is none, the group cannot be filled. If the
 * graph captures every constraint of the problem, a clique is also an answer.
 *
 * <p>Two things make proofs short. The colouring bound: a clique has at most one vertex of an independent set, so a
 * cover by few such sets bounds its size. And dominance: a vertex is dropped when a non-adjacent vertex is adjacent to
 * all its neighbours. For example, of two places in the same corner of the map, the outer one is at least as good.
 */
final class CliqueSearch implements Strategy {
    /** The vertices that may be added at one depth, and those of them that remain to be tried. */
    private static final class Frame {
        final long[] open;
        final int[] untried;
        int left;
        int picked;

        Frame(long[] open, int[] untried) {
            this.open = open;
            this.untried = untried;
            this.left = untried.length;
        }
    }

    /** With fewer vessels missing, searching is cheaper than looking for dominated vertices. */
    private static final int WORTH_REDUCING = 3;

    private final Problem problem;
    private final int group;
    private final Budget budget;
    private final Deque<Frame> stack = new ArrayDeque<>();
    private @Nullable PairGraph graph;
    private long[][] joined = new long[0][];
    private long workLeft;
    private boolean cliqueExists;

    CliqueSearch(Problem problem, int group, Budget budget) {
        this.problem = problem;
        this.group = group;
        this.budget = budget;
        long vertices = vertices(problem, group);
        // Starts with negative work, so that the graph is built only after enough turns to pay for it.
        workLeft = -vertices * vertices;
    }

    static boolean suits(Problem problem, int group) {
        return problem.count(group) > 1
                && !problem.bands(group, group).isEmpty()
                && vertices(problem, group) <= PairGraph.MAX_VERTICES;
    }

    /** Whether the graph captures every constraint of the problem, so that a clique is an answer. */
    static boolean decides(Problem problem) {
        int count = problem.count(0);
        return problem.groups() == 1
                && suits(problem, 0)
                && !problem.hasCallbacks()
                && problem.itemLimits(0).isEmpty()
                && problem.crowding(0).isEmpty()
                && problem.demands.get(0).held().isEmpty()
                && problem.limits(0).stream().allMatch(limits -> limits.limit == 1 && limits.allows(count));
    }

    private static int vertices(Problem problem, int group) {
        return Arrays.stream(problem.usableUnits(group)).sum();
    }

    @Override
    public Answer.Verdict advance(long work) {
        workLeft += work;
        if (workLeft < 0) {
            return Answer.Verdict.UNDECIDED;
        }
        int[] kindOf = (graph == null ? start() : graph).kindOf;
        while (!cliqueExists && !stack.isEmpty() && workLeft > 0) {
            budget.check();
            Frame frame = stack.getLast();
            if (frame.left == 0) {
                stack.removeLast();
                continue;
            }
            int v = frame.untried[--frame.left];
            if (Bits.has(frame.open, v)) {
                frame.picked = v;
                long[] open = Bits.and(frame.open, joined[v]);
                // Units of one kind are interchangeable, so trying this one covers the others.
                for (int step = -1; step <= 1; step += 2) {
                    for (int twin = v; twin >= 0 && twin < kindOf.length && kindOf[twin] == kindOf[v]; twin += step) {
                        Bits.remove(frame.open, twin);
                    }
                }
                descend(open);
            }
        }
        if (cliqueExists) {
            return decides(problem) ? Answer.Verdict.YES : Answer.Verdict.UNDECIDED;
        }
        return stack.isEmpty() ? Answer.Verdict.NO : Answer.Verdict.UNDECIDED;
    }

    @Override
    public int[][] chosen() {
        int[] kindOf = requireNonNull(graph).kindOf;
        return new int[][] {
            stack.stream().mapToInt(frame -> kindOf[frame.picked]).toArray()
        };
    }

    private PairGraph start() {
        PairGraph whole = PairGraph.of(problem, group, budget);
        joined = whole.joined;
        long[] open = Bits.empty(whole.size());
        Bits.addRange(open, 0, whole.size());
        dropLonely(open);
        dropDominated(open);
        PairGraph reduced = whole.only(open, budget);
        graph = reduced;
        joined = reduced.joined;
        open = Bits.empty(reduced.size());
        Bits.addRange(open, 0, reduced.size());
        descend(open);
        return reduced;
    }

    private void descend(long[] open) {
        int missing = problem.count(group) - stack.size();
        if (missing == 0) {
            cliqueExists = true;
            return;
        }
        int[] untried = beyondTheCover(open, missing - 1);
        if (untried.length > 0 && missing >= WORTH_REDUCING && dropDominated(open)) {
            untried = beyondTheCover(open, missing - 1);
        }
        if (untried.length > 0) {
            stack.addLast(new Frame(open, untried));
        }
    }

    /** Colours the vertices greedily, and returns those outside the first {@code sets} colour classes. */
    private int[] beyondTheCover(long[] open, int sets) {
        long[] uncovered = open.clone();
        long[] fitting = new long[open.length];
        int total = Bits.count(open);
        int[] order = new int[total];
        int covered = 0;
        int inFirstSets = 0;
        for (int set = 0; covered < total; set++) {
            System.arraycopy(uncovered, 0, fitting, 0, fitting.length);
            for (int v = Bits.next(fitting, 0); v >= 0; v = Bits.next(fitting, v + 1)) {
                Bits.remove(uncovered, v);
                order[covered++] = v;
                long[] row = joined[v];
                for (int word = v >>> 6; word < row.length; word++) {
                    fitting[word] &= ~row[word];
                }
            }
            inFirstSets = set < sets ? covered : inFirstSets;
        }
        workLeft -= 100 + (long) total * (8 + open.length / 2);
        return Arrays.copyOfRange(order, inFirstSets, total);
    }

    /** Drops the vertices with too few neighbours to be in a full clique. */
    private void dropLonely(long[] open) {
        for (int size = -1; size != Bits.count(open); ) {
            size = Bits.count(open);
            budget.check();
            Bits.stream(open.clone())
                    .filter(v -> Bits.count(Bits.and(open, joined[v])) < problem.count(group) - 1)
                    .forEach(v -> Bits.remove(open, v));
        }
    }

    /** Drops the dominated vertices, and returns whether there were any. */
    private boolean dropDominated(long[] open) {
        int before = Bits.count(open);
        long[] rivals = new long[open.length];
        for (int size = -1; size != Bits.count(open); ) {
            size = Bits.count(open);
            for (int v = Bits.next(open, 0); v >= 0; v = Bits.next(open, v + 1)) {
                if (isDominated(v, open, rivals)) {
                    Bits.remove(open, v);
                }
                if (v % 64 == 0) {
                    budget.check();
                }
            }
        }
        return Bits.count(open) < before;
    }

    /**
     * Whether a non-adjacent vertex, a rival, is adjacent to all of v's neighbours. When one rival lacks a neighbour,
     * all the rivals that lack it are dropped together, which is usually most of them.
     */
    private boolean isDominated(int v, long[] open, long[] rivals) {
        long[] own = joined[v];
        for (int word = 0; word < rivals.length; word++) {
            rivals[word] = open[word] & ~own[word];
        }
        Bits.remove(rivals, v);
        for (int rival = Bits.next(rivals, 0); rival >= 0; rival = Bits.next(rivals, rival + 1)) {
            long[] other = joined[rival];
            int word = 0;
            while (word < own.length && (own[word] & open[word] & ~other[word]) == 0) {
                word++;
            }
            if (word == own.length) {
                return true;
            }
            long[] witness = joined[(word << 6) + Long.numberOfTrailingZeros(own[word] & open[word] & ~other[word])];
            for (int i = rival >>> 6; i < rivals.length; i++) {
                rivals[i] &= witness[i];
            }
            workLeft -= 10 + own.length;
        }
        return false;
    }
}
