package org.selexor.engine.sentence;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.selexor.model.request.GroupSpec;

/** Reads "not", "without", "except" and the like, which invert the next clause. */
final class Negations {
    private static final Set<String> EXCEPTED_FROM =
            Lexicon.words("any anything anywhere all everything everywhere every");

    private static final Set<String> EXCEPTING =
            Lexicon.words("except excluding exclude but other apart aside avoid avoiding skip leave");
    private static final Set<String> PRONOUNS = Lexicon.words("those ones any anything");
    private static final Set<String> PAUSES = Lexicon.words(", ; . )");
    private static final String[] PHRASES = Lexicon.phrases("""
            other than, apart from, aside from, out of the, not counting, someone other than, stay off, stay away from,
            keep off, leave out, nor""");

    /** The position of a negation whose clause has not been read yet, or -1. */
    int pending = -1;

    private boolean lastWasNegated;
    /** The position of the last clause's "except", or -1. */
    private int exception = -1;

    private final Cursor cursor;
    private final Scope scope;
    private final GroupDrafts drafts;

    Negations(Cursor cursor, Scope scope, GroupDrafts drafts) {
        this.cursor = cursor;
        this.scope = scope;
        this.drafts = drafts;
    }

    boolean read() {
        int start = cursor.at;
        boolean but = cursor.peek(0).is("but")
                && !Lexicon.isStructure(cursor.peek(cursor.peek(1).is("the") ? 2 : 1))
                && !cursor.peek(1).isNumber()
                && !cursor.peek(1).isIn(Lexicon.FILLER);
        if (but
                && drafts.current().size() != GroupSpec.ALL
                && IntStream.rangeClosed(1, 3)
                        .noneMatch(back -> cursor.peek(-back).isIn(EXCEPTED_FROM))) {
            cursor.at++;
            throw cursor.ambiguous(start, List.of("and", "but not"));
        }
        boolean continues = lastWasNegated && drafts.lastEnd == start && cursor.accept("or", "nor");
        if (scope.negated && (cursor.accept(Lexicon.UNAVAILABLE) || cursor.accept("in use"))) {
            end();
            drafts.lastEnd = cursor.at;
            return true;
        } else if (continues
                || (but && cursor.accept("but"))
                || cursor.accept(PHRASES)
                || cursor.accept(Lexicon.NEGATIONS)
                || (cursor.isGlued(1) && cursor.accept("!"))) {
            scope.negated = !scope.negated;
            pending = scope.negated ? start : -1;
            scope.describing |= !cursor.peek(-1).is("non");
            return true;
        }
        return false;
    }

    /** Throws where it is unclear how far a negation reaches, as in "without ssd and gpu". */
    void checkReach(Clause clause) {
        if (lastWasNegated
                && !scope.negated
                && (cursor.peek(-1).is("and")
                        || cursor.peek(-1).is("+")
                        || cursor.peek(-1).is("&"))
                && drafts.lastEnd == cursor.at - 1
                && clause.end() == clause.start() + 1) {
            cursor.at = clause.end();
            String word = cursor.written(clause.start(), clause.end());
            throw cursor.ambiguous(clause.start(), List.of("with " + word, "without " + word));
        } else if (!scope.negated && clause.subject() != null && describesTheExcepted(clause)) {
            throw cursor.unclear(
                    exception,
                    clause.end(),
                    () -> "excepts machines by several things at once, which no rule can. If only the first is to be"
                            + " left out, put a comma after it.");
        } else if (scope.negated && clause.rules().size() > 1) {
            throw cursor.unclear(
                    pending, clause.end(), () -> "negates several things at once. Give each its own \"not\".");
        }
    }

    /**
     * Whether the clause further describes the excepted machines, as in "except rocky nodes in r1" or "except those
     * with ssd and 32 cores".
     */
    private boolean describesTheExcepted(Clause clause) {
        List<Token> between = IntStream.range(Math.max(0, exception), clause.start())
                .mapToObj(cursor::tokenAt)
                .toList();
        return exception >= 0
                && drafts.current().countAt < exception
                && between.stream().anyMatch(word -> word.isNoun() || word.isIn(PRONOUNS))
                && between.stream().noneMatch(word -> word.isIn(PAUSES));
    }

    /** Ends any pending negation. Called after each clause. */
    void end() {
        exception = pending >= 0 && cursor.tokenAt(pending).isIn(EXCEPTING) ? pending : -1;
        lastWasNegated = scope.negated;
        scope.negated = false;
        pending = -1;
    }
}
