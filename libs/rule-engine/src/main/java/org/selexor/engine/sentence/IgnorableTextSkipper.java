package org.selexor.engine.sentence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.selexor.model.request.GroupSpec;

/** Skips words that ask for nothing, such as "for my load test". Warns if a skipped word might have mattered. */
final class IgnorableTextSkipper {
    private static final int MAX_PREAMBLE = 14;

    private static final int MAX_PURPOSE = 8;

    private static final Set<String> OPENINGS = Lexicon.words("i i'm im we we're for my our hi hey hello");

    static final Set<String> ASKING = Lexicon.words("need needs want like give grab get pick find");

    /**
     * Words for a sum. They are never skipped as an aside, or a limit on the sum would be read as one on each machine.
     */
    static final Set<String> SUMS = Lexicon.words("total altogether overall combined sum aggregate");

    private static final Set<String> I_AM = Lexicon.words("i'm im we're");
    private static final Set<String> INSIDE_A_PURPOSE = Lexicon.words("to of");
    private static final Set<String> DOING = Lexicon.words(
            "reproduce repro compare test check debug build try measure verify bisect benchmark train run investigate validate monitor");
    private static final String[] INDIFFERENT = Lexicon.phrases("""
            any, whatever, regardless of, don't care about, don't care which, don't care what, doesn't matter which,
            doesn't matter what, does not matter which, don't mind which""");

    private final Cursor cursor;
    private final ParseContext language;
    private final Scope scope;
    private final ClauseReader clauses;
    private final GroupDrafts drafts;

    IgnorableTextSkipper(Cursor cursor, ParseContext language, Scope scope, ClauseReader clauses, GroupDrafts drafts) {
        this.cursor = cursor;
        this.language = language;
        this.scope = scope;
        this.clauses = clauses;
        this.drafts = drafts;
    }

    /** Skips an opening such as "I'm setting up etcd and need", if none of its words means anything for this fleet. */
    void skipThePreamble() {
        int end = 0;
        while (end < MAX_PREAMBLE
                && !cursor.peek(end).isEnd()
                && !(end > 1 && cursor.peek(end).isIn(ASKING))) {
            end++;
        }
        boolean asksAlready = cursor.peek(1).isIn(ASKING) && !cursor.peek(2).is("to");
        boolean says = cursor.peek(0).isIn(OPENINGS) && cursor.peek(end).isIn(ASKING) && !asksAlready;
        int colon = IntStream.range(2, MAX_PURPOSE)
                .filter(at -> cursor.peek(at).is(":"))
                .findFirst()
                .orElse(-1);
        if (colon > 0
                && cursor.peek(colon - 1).isIn(Lexicon.PURPOSES)
                && cursor.runLength() < colon
                && meansNothing(0, colon)) {
            skip(colon);
        } else if (says && meansNothing(0, end) && IntStream.range(0, end).anyMatch(at -> isUnknown(cursor.peek(at)))) {
            skip(end);
        }
    }

    /** Skips one aside, if one comes next. */
    boolean read() {
        if (scope.negated) {
            return false;
        }
        int start = cursor.at;
        for (BooleanSupplier aside : List.<BooleanSupplier>of(
                this::anyValue,
                this::purpose,
                this::remark,
                this::allSoFar,
                this::role,
                this::software,
                this::perMachine,
                this::setPhrase)) {
            if (aside.getAsBoolean()) {
                return true;
            }
            cursor.at = start;
        }
        return false;
    }

    /** Skips "any os" or "the rack doesn't matter", but not "with any gpu", which asks for a GPU. */
    private boolean anyValue() {
        boolean afterWith = cursor.peek(-1).isIn(Lexicon.HAVING);
        Columns columns = clauses.slots.columns;
        if (!cursor.accept(INDIFFERENT)) {
            return cursor.sentence.contains("matter")
                    && columns.read().isPresent()
                    && cursor.accept("doesn't matter", "does not matter");
        }
        boolean named = drafts.current().isCounted()
                && columns.read()
                        .filter(column -> !(afterWith && column.name().isAPart()))
                        .isPresent();
        Token next = cursor.peek(0);
        return named
                && (Lexicon.isStructure(next) || next.isIn(Lexicon.FILLER))
                && !next.isIn(ExactNotation.OPERATORS)
                && !next.is("in")
                && !next.is("other");
    }

    /**
     * Skips a purpose: "for my load test", "to reproduce a hang". A single unknown word after "for" is not skipped,
     * since it may be a mistyped value.
     */
    private boolean purpose() {
        int start = cursor.at;
        boolean doing = (cursor.peek(0).is("to")
                        && (cursor.peek(1).isIn(DOING)
                                || (isUnknown(cursor.peek(1)) && cursor.peek(2).isIn(Lexicon.PURPOSES))))
                || (cursor.peek(0).isIn(I_AM) && cursor.peek(1).text().endsWith("ing") && isUnknown(cursor.peek(1)));
        if (!doing && !cursor.peek(0).is("for")) {
            return false;
        }
        int length = 1;
        for (Token word = cursor.peek(1);
                length < MAX_PURPOSE
                        && (word.isWord() || (word.is("/") && cursor.isGlued(length)))
                        && (!Lexicon.isStructure(word)
                                || word.isIn(Lexicon.PURPOSES)
                                || cursor.isGlued(length)
                                || (word.isIn(INSIDE_A_PURPOSE)
                                        && isUnknown(cursor.peek(length + 1))
                                        && meansNothing(start + length + 1, start + length + 2)));
                word = cursor.peek(length)) {
            length++;
        }
        boolean says = doing
                || length > 2
                || cursor.peek(1).isIn(Lexicon.PURPOSES)
                || cursor.peek(1).isIn(Lexicon.SOFTWARE)
                || cursor.peek(1).text().endsWith("ing");
        if (length == 1 || !says || !meansNothing(start, start + length)) {
            return false;
        }
        skip(start + length);
        return true;
    }

    /** Skips a remark at the end of the sentence: ", it's flaky", "because it keeps hanging". */
    private boolean remark() {
        int start = cursor.at;
        if (!cursor.accept("because", "since")
                && !(cursor.peek(-1).is(",") && (cursor.accept("it 's", "it is", "it keeps") || isAtAnActivity()))) {
            return false;
        }
        int end = cursor.at;
        while (end < start + MAX_PURPOSE && !cursor.tokenAt(end).isEnd()) {
            end++;
        }
        if (!cursor.tokenAt(end).isEnd() || !meansNothing(cursor.at, end)) {
            return false;
        }
        cursor.at = start;
        skip(end);
        return true;
    }

    /** Whether words such as "just testing" or "I'm debugging" come next. */
    private boolean isAtAnActivity() {
        cursor.accept(I_AM);
        cursor.accept("just", "only");
        return cursor.peek(0).text().matches("(test|check|debugg|try|benchmark|compar|reproduc|train)ing");
    }

    /** Skips the number of "all four", if it is the total count of the groups so far. */
    private boolean allSoFar() {
        if (!cursor.peek(-1).is("all")
                || !drafts.current().isCounted()
                || !cursor.number()
                        .equals(Optional.of(String.valueOf(
                                drafts.all.stream().mapToInt(GroupDraft::size).sum())))) {
            return false;
        }
        boolean noun = cursor.peek(0).isNoun();
        cursor.at += noun ? 1 : 0;
        return noun || Lexicon.isStructure(cursor.peek(0));
    }

    /** Reads a role, such as "as the controller", and records it as another name of the group. */
    private boolean role() {
        if (!drafts.current().isCounted()
                || !cursor.accept("as a", "as an", "as the", "as")
                || !(cursor.peek(0).isNoun()
                        || (cursor.peek(-1).isIn(Lexicon.ARTICLES)
                                && isUnknown(cursor.peek(0))
                                && Lexicon.isStructure(cursor.peek(1))
                                && meansNothing(cursor.at, cursor.at + 1)))) {
            return false;
        }
        scope.groups.put(Lexicon.singular(cursor.peek(0).text()), drafts.current().name);
        cursor.at++;
        return true;
    }

    /**
     * Skips the first word of "database replicas". Skips that of "render nodes" too, if no column says what the
     * machines are for.
     */
    private boolean software() {
        Columns columns = clauses.slots.columns;
        boolean there = cursor.peek(0).isIn(Lexicon.SOFTWARE)
                && (Lexicon.ROLES.contains(Lexicon.singular(cursor.peek(1).text()))
                        || (cursor.peek(1).isNoun() && columns.all().stream().noneMatch(columns::isAKind)))
                && meansNothing(cursor.at, cursor.at + 1);
        if (there) {
            skip(cursor.at + 1);
        }
        return there;
    }

    /** Skips the "per node" of "64 GB per node". */
    private boolean perMachine() {
        boolean there = !drafts.current().clauses.isEmpty()
                && cursor.accept("per", "/")
                && cursor.peek(0).isNoun()
                && !cursor.accept("site", "location", "pop");
        cursor.at++;
        return there;
    }

    private boolean setPhrase() {
        GroupDraft group = drafts.current();
        boolean perValue = cursor.peek(2).is("per") || cursor.peek(3).is("per");
        return (!(perValue && cursor.peek(1).is("one")) && cursor.accept(Lexicon.SAYS_NOTHING))
                || (cursor.peek(0).is("us")
                        && !group.isCounted()
                        && cursor.peek(-1).text().matches("give|get|find|grab|book|reserve|pick|let")
                        && cursor.accept("us"))
                || (group.size() == GroupSpec.ALL
                        && cursor.accept("as possible", "as you can", "as there are", "that match", "that matches"));
    }

    private static boolean isUnknown(Token word) {
        return !Lexicon.isStructure(word) && !word.isIn(Lexicon.FILLER) && !word.isIn(Lexicon.PURPOSES);
    }

    /** Whether the tokens ask for nothing: none is a number, a negation, a keyword, a noun, a value or a place. */
    private boolean meansNothing(int from, int to) {
        return cursor.sees(() -> {
            for (int at = from; at < to; at++) {
                cursor.at = at;
                Token word = cursor.peek(0);
                if (word.isNumber()
                        || word.isQuoted()
                        || word.isIn(Lexicon.NEGATIONS)
                        || word.isIn(SUMS)
                        || (word.isIn(Lexicon.KEYWORDS)
                                && !word.is("up")
                                && !(word.is("over") && cursor.peek(1).isEnd()))
                        || NumberWords.isOne(word.text())
                        || (word.isNoun() && !word.isIn(Lexicon.PURPOSES))
                        || seesAClause()) {
                    return false;
                }
            }
            return true;
        });
    }

    private boolean seesAClause() {
        try {
            return clauses.peek().isPresent();
        } catch (UnclearWordsException unclear) {
            return true;
        }
    }

    private void skip(int until) {
        int end = until;
        while (end > cursor.at + 1 && cursor.tokenAt(end - 1).text().matches("i|we|and")) {
            end--;
        }
        if (IntStream.range(cursor.at, end).anyMatch(at -> isUnknown(cursor.peek(at - cursor.at)))) {
            language.warnings()
                    .accept("\"" + cursor.written(cursor.at, end) + "\" was taken to say why, and not which "
                            + language.catalog().noun() + "s.");
        }
        cursor.at = until;
    }
}
