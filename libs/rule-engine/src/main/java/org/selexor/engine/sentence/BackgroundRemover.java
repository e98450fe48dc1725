package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Removes the background that precedes a request: "A customer in Madrid has slow downloads, give me the nearest
 * server". The background must name nothing of the fleet, or one thing to which the request refers.
 */
final class BackgroundRemover {
    private static final int MAX_TOKENS = 24;

    private static final Set<String> SUBJECTS = Lexicon.words(
            "i i'm im i've we we're we've my our a an the some someone somebody got there customer customers user users client people for");
    private static final Set<String> VERBS = Lexicon.words("is are was were went has keeps died failed 's");
    private static final Set<String> GREETINGS =
            Lexicon.words("hi hey hello good morning afternoon evening sorry team folks , ! .");
    private static final Set<String> BREAKS = Lexicon.words(", ; . : ! — – - so and");
    private static final Set<String> DEMANDS = Lexicon.words("must should only require requires required prefer");
    private static final Set<String> BEFORE_A_PRONOUN = Lexicon.words("in on at to from near as of");
    private static final Set<String> PRONOUNS = Lexicon.words("it there her him");
    private static final String[] REQUESTS = Lexicon.phrases("""
            give, gimme, get me, get us, find, show, list, pick, grab, need, want, what, whats, which, please, can i,
            can we, can you, could i, could we, could you, i need, we need, i want, we want, i'd like, we'd like,
            i'll need, we'll need""");

    private final Cursor cursor;
    private final ParseContext language;
    private final ClauseReader clauses;

    BackgroundRemover(String sentence, ParseContext language) {
        this.language = language;
        cursor = new Cursor(sentence, language.catalog());
        clauses = new ClauseReader(cursor, language.catalog(), language.phrases(), new Scope());
    }

    /**
     * The request alone, with its reference to the background spelled out. Spaces replace the background, so that an
     * error's position stays right.
     */
    Optional<String> request() {
        cursor.skip(GREETINGS);
        int start = cursor.at;
        int request = IntStream.range(start + 3, start + MAX_TOKENS)
                .filter(this::beginsTheRequest)
                .findFirst()
                .orElse(-1);
        int end = request;
        while (end > start && cursor.tokenAt(end - 1).isIn(BREAKS)) {
            end--;
        }
        Optional<List<Clause>> named = end > start ? namedBetween(start, end) : Optional.empty();
        if (named.isEmpty() || named.get().size() > 1 || !hasASubject(start, named.get())) {
            return Optional.empty();
        }
        Optional<String> thing = named.get().stream().findFirst().map(this::nameOf);
        Optional<String> whole = thing.isEmpty() ? Optional.of(cursor.sentence) : referringTo(thing.get(), request);
        int blanks = cursor.tokenAt(request).start();
        String told = cursor.written(start, end);
        return whole.map(sentence -> {
            language.warnings()
                    .accept("\"" + told + "\" was taken to say why"
                            + thing.map(name -> ". Of that, only \"" + name + "\" was used.")
                                    .orElse(", and not which "
                                            + language.catalog().noun() + "s."));
            return " ".repeat(blanks) + sentence.substring(blanks);
        });
    }

    private boolean beginsTheRequest(int token) {
        return cursor.tokenAt(token - 1).isIn(BREAKS)
                && cursor.sees(() -> {
                    cursor.at = token;
                    return cursor.accept(REQUESTS)
                            || (cursor.peek(-1).text().matches("so|:")
                                    && cursor.number().isPresent());
                });
    }

    private boolean hasASubject(int start, List<Clause> named) {
        boolean namedFirst = !named.isEmpty() && named.get(0).start() == start;
        return namedFirst
                ? cursor.tokenAt(named.get(0).end()).isIn(VERBS)
                : cursor.tokenAt(start).isIn(SUBJECTS);
    }

    /** The clauses between two tokens. Empty if any other word there is a count, a negation or a demand. */
    private Optional<List<Clause>> namedBetween(int start, int end) {
        var named = new ArrayList<Clause>();
        for (cursor.at = start; cursor.at < end; ) {
            Token word = cursor.peek(0);
            boolean aTrouble = !named.isEmpty() && word.isIn(Lexicon.UNAVAILABLE);
            Optional<Clause> clause;
            try {
                clause = aTrouble ? Optional.empty() : clauses.peek().filter(this::namesSomething);
            } catch (UnclearWordsException unclear) {
                return Optional.empty();
            }
            if (clause.isEmpty() && asks(word)) {
                return Optional.empty();
            }
            clause.ifPresent(named::add);
            cursor.at = clause.map(Clause::end).orElse(cursor.at + 1);
        }
        return Optional.of(named);
    }

    /** False for one word that only loosely matches a column: "power" may mean pdu, but not in "power failure". */
    private boolean namesSomething(Clause clause) {
        return clause.end() > clause.start() + 1
                || !cursor.sees(() -> clauses.slots
                        .columns
                        .read()
                        .filter(named -> named.matches().get(0).distance() > Columns.SOME_WORDS)
                        .isPresent());
    }

    private boolean asks(Token word) {
        return word.isNumber()
                || word.isQuoted()
                || NumberWords.isOne(word.text())
                || word.isIn(Lexicon.NEGATIONS)
                || word.isIn(DEMANDS)
                || word.isIn(IgnorableTextSkipper.SUMS)
                || (word.isNoun() && !word.isIn(Lexicon.PURPOSES))
                || (word.isIn(IgnorableTextSkipper.ASKING) && !cursor.peek(1).is("to"));
    }

    private String nameOf(Clause clause) {
        int from = clause.start();
        while (from + 1 < clause.end() && cursor.tokenAt(from).isIn(Lexicon.PLACE_PREPOSITIONS)) {
            from++;
        }
        return cursor.written(from, clause.end());
    }

    /** The sentence with the thing's name for the words that refer to it. Empty if none do. */
    private Optional<String> referringTo(String thing, int request) {
        for (cursor.at = request; !cursor.peek(0).isEnd(); cursor.at++) {
            int at = cursor.at;
            Token word = cursor.peek(0);
            if (cursor.sentence.regionMatches(true, word.start(), thing, 0, thing.length())) {
                return Optional.of(cursor.sentence);
            } else if (cursor.accept("anywhere else", "somewhere else", "elsewhere")) {
                return Optional.of(cursor.replacing(at, cursor.at, "not in " + thing));
            } else if (word.isIn(PRONOUNS) && cursor.peek(-1).isIn(BEFORE_A_PRONOUN)) {
                return Optional.of(cursor.replacing(at, at + 1, thing));
            } else if (word.is("there")
                    && !cursor.peek(-1).isIn(VERBS)
                    && !cursor.peek(1).isIn(VERBS)) {
                return Optional.of(cursor.replacing(at, at + 1, "in " + thing));
            } else if (word.is("nearby")) {
                return Optional.of(cursor.replacing(at, at + 1, "nearest to " + thing));
            } else if ((word.is("nearest") || word.is("closest")) && !isFollowedByTo()) {
                return Optional.of(cursor.replacing(at, at + 1, "nearest to " + thing));
            }
        }
        return Optional.empty();
    }

    private boolean isFollowedByTo() {
        return IntStream.range(1, MAX_TOKENS)
                .anyMatch(ahead -> cursor.peek(ahead).is("to"));
    }
}
