package org.selexor.engine.search;

import java.util.List;

/** The result of a search. {@code slots} has each group's vessels if the verdict is yes. */
public record Answer(Verdict verdict, List<List<Integer>> slots) {
    public static final Answer NO = new Answer(Verdict.NO, List.of());
    public static final Answer UNDECIDED = new Answer(Verdict.UNDECIDED, List.of());

    public enum Verdict {
        YES,
        /** It is proved that there is no answer. */
        NO,
        UNDECIDED
    }

    public static Answer yes(List<List<Integer>> slots) {
        return new Answer(Verdict.YES, slots);
    }

    public boolean isYes() {
        return verdict == Verdict.YES;
    }

    public boolean isNo() {
        return verdict == Verdict.NO;
    }
}
