package org.selexor.engine.sentence;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rewrites a request such as "a backup for n07, in a different rack", so that each relation names the machine: "a
 * different rack from n07".
 */
final class BackupRequestRewriter {
    private static final int MAX_BEFORE = 12;
    private static final Set<String> NOUNS =
            Lexicon.words("backup failover replacement standby spare replica partner peer fallback substitute");
    private static final Set<String> UNITS = Lexicon.words("km kilometres kilometers mi miles");
    private static final Set<String> LINKS = Lexicon.words("as from than to of apart away");

    private final Cursor cursor;
    private final ParseContext language;
    private final Slots slots;

    BackupRequestRewriter(String sentence, ParseContext language) {
        this.language = language;
        cursor = new Cursor(sentence, language.catalog());
        slots = new Slots(cursor, language.catalog(), new Scope());
    }

    /** The rewritten sentence. Empty unless the sentence has that form and says how the two machines are related. */
    Optional<String> request() {
        int noun = IntStream.range(0, MAX_BEFORE)
                .filter(at -> cursor.tokenAt(at).isIn(NOUNS))
                .findFirst()
                .orElse(-1);
        cursor.at = noun + 1;
        cursor.at += cursor.peek(0).isNoun() ? 1 : 0;
        if (noun < 0 || !cursor.accept("for")) {
            return Optional.empty();
        }
        int name = cursor.at;
        if (slots.values
                .machine()
                .filter(found -> slots.columns.isOfNames(found.attribute()))
                .isEmpty()) {
            return Optional.empty();
        }
        String machine = cursor.written(name, cursor.at);
        String rest = cursor.sentence.substring(cursor.peek(-1).end());
        String related = relatedTo(machine);
        if (related.equals(rest)) {
            return Optional.empty();
        }
        language.warnings().accept("What the request compares with was taken to be " + machine + ".");
        return Optional.of(cursor.sentence.substring(0, cursor.tokenAt(noun).start()) + "machine other than " + machine
                + "," + related);
    }

    /** The rest of the sentence, with the machine's name inserted after each relation that lacks an object. */
    private String relatedTo(String machine) {
        var text = new StringBuilder();
        int copied = cursor.peek(-1).end();
        while (!cursor.peek(0).isEnd()) {
            int start = cursor.at;
            String link = link();
            if (link.isEmpty()) {
                cursor.at = start + 1;
            } else {
                boolean pronoun = cursor.peek(-1).is("it");
                text.append(
                        cursor.sentence, copied, cursor.peek(pronoun ? -2 : -1).end());
                text.append(link).append(machine);
                copied = cursor.peek(-1).end();
            }
        }
        return text.append(cursor.sentence, copied, cursor.sentence.length()).toString();
    }

    /**
     * Consumes a relation that lacks an object, and returns the text to put before one, such as " as ". Otherwise
     * returns "".
     */
    private String link() {
        boolean same = cursor.peek(0).is("same");
        if (cursor.peek(-1).isIn(LINKS) && cursor.accept("it")) {
            return " ";
        } else if (cursor.accept("same", "different", "another")) {
            return slots.columns.read().isEmpty() || cursor.peek(0).isIn(LINKS) ? "" : same ? " as " : " from ";
        } else if (cursor.peek(-1).isNumber() && cursor.accept(UNITS)) {
            cursor.accept("away");
            return cursor.peek(0).isIn(LINKS) ? "" : " from ";
        }
        return cursor.accept("nearest", "closest", "nearby") && !cursor.peek(0).isIn(LINKS) ? " to " : "";
    }
}
