package org.selexor.engine.search;

/** One way to decide a {@link Problem}. Strategies take turns, so each works in portions. */
interface Strategy {
    /**
     * Does about {@code work} units of work, and returns undecided if it has not finished. Work is counted, not timed,
     * so that a seed gives the same answer on any machine; a unit is roughly a nanosecond.
     */
    Answer.Verdict advance(long work);

    /** Each group's kinds, after a yes. */
    int[][] chosen();
}
