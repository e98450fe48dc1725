package org.selexor.engine.sentence;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.selexor.engine.catalog.Catalog;

/** A position in a sentence. */
final class Cursor {
    private static final int MAX_QUOTED = 40;
    private static final int MAX_RUN = 200;
    private static final Token BEFORE_THE_START = new Token(Token.Kind.END, "", -1, -1);

    final String sentence;
    private final List<Token> tokens;
    int at;

    Cursor(String sentence, Catalog catalog) {
        this.sentence = sentence;
        this.tokens = Token.split(sentence, word -> Lexicon.isNoun(word, catalog));
    }

    Token peek(int ahead) {
        return at + ahead < 0 ? BEFORE_THE_START : tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token tokenAt(int position) {
        return peek(position - at);
    }

    /** The previous token, or the one before it if the previous is an article. */
    Token beforeTheArticle() {
        return peek(peek(-1).isIn(Lexicon.ARTICLES) ? -2 : -1);
    }

    /**
     * Whether the next token is a connector or a plain "the", "with" or "need". No column, value or place begins with
     * those.
     */
    boolean isAtGlue() {
        Token next = peek(0);
        if (!next.isWord()) {
            return next.isEnd() || next.isIn(Lexicon.CONNECTORS);
        }
        return (next.isIn(Lexicon.GLUE) || next.isIn(Lexicon.CONNECTORS))
                && (Character.isLowerCase(sentence.charAt(next.start()))
                        || (at == 0 && !Character.isUpperCase(sentence.charAt(next.end() - 1))))
                && !(isGlued(1) && !peek(1).isIn(Lexicon.CONNECTORS))
                && !peek(1).is("-")
                && !next.is("at")
                && !next.text().endsWith("ing")
                && !next.text().endsWith("ed")
                && !NumberWords.beginsWithAnArticle(this)
                && !((peek(-1).isIn(Lexicon.HAVING) || peek(-1).isIn(Lexicon.PLACE_PREPOSITIONS))
                        && !next.isIn(Lexicon.ARTICLES));
    }

    /** Whether the next word is normally skipped but must be a name here, as "CAN" is in capitals or after "with". */
    boolean isAtAStressedWord() {
        Token next = peek(0);
        if (!next.isWord() || !next.isIn(Lexicon.GLUE) || next.isIn(Lexicon.NEVER_STRESSED)) {
            return false;
        }
        return peek(-1).is("with") || peek(-1).is("no") || peek(-1).is("without") || isInCapitals();
    }

    /** Whether the next word is in capitals while the whole sentence is not. */
    boolean isInCapitals() {
        String word = written(1);
        return word.equals(word.toUpperCase(Locale.ROOT)) && !sentence.equals(sentence.toUpperCase(Locale.ROOT));
    }

    /** Whether no space comes before that token. */
    boolean isGlued(int ahead) {
        return !peek(ahead).isEnd()
                && (peek(ahead - 1).end() == peek(ahead).start()
                        || (peek(ahead - 1).end() + 1 == peek(ahead).start()
                                && peek(ahead).start() > 0
                                && sentence.charAt(peek(ahead).start() - 1) == '-'));
    }

    /** Consumes the first of the phrases that matches at the cursor. */
    boolean accept(String... phrases) {
        String next = peek(0).text();
        char first = next.isEmpty() ? 0 : next.charAt(0);
        for (String phrase : phrases) {
            int length = phrase.charAt(0) == first ? lengthOf(phrase) : 0;
            if (length > 0) {
                at += length;
                return true;
            }
        }
        return false;
    }

    private int lengthOf(String phrase) {
        int length = 0;
        for (int from = 0; from < phrase.length(); length++) {
            Token token = peek(length);
            int to = from + token.text().length();
            if (token.isEnd()
                    || token.isQuoted()
                    || !phrase.startsWith(token.text(), from)
                    || (to < phrase.length() && phrase.charAt(to) != ' ')) {
                return 0;
            }
            from = to + 1;
        }
        return length;
    }

    boolean accept(Set<String> words) {
        boolean there = peek(0).isIn(words);
        at += there ? 1 : 0;
        return there;
    }

    void skip(Set<String> words) {
        while (peek(0).isIn(words)) {
            at++;
        }
    }

    void expect(String phrase) {
        if (!accept(phrase)) {
            throw expected("\"" + phrase + "\"");
        }
    }

    /** Runs the reader, and restores the position if it finds nothing. */
    <T> Optional<T> attempt(Supplier<Optional<T>> reader) {
        int start = at;
        Optional<T> found = reader.get();
        if (found.isEmpty()) {
            at = start;
        }
        return found;
    }

    /** Looks ahead: whether the test passes from here, or throws {@link UnclearWordsException}. The cursor does not move. */
    boolean sees(BooleanSupplier test) {
        int start = at;
        try {
            return test.getAsBoolean();
        } catch (UnclearWordsException unclear) {
            return true;
        } finally {
            at = start;
        }
    }

    /** Reads a number in digits or words, and returns it as plain text. */
    Optional<String> number() {
        Token next = peek(0);
        if (next.isNumber() || next.is("infinity")) {
            at++;
            return Optional.of(next.text());
        }
        return NumberWords.read(this);
    }

    /** How many tokens run on with no space, as a value such as gpu-*, 22.04-lts or a/b.c does. */
    int runLength() {
        int length = 0;
        while (length < MAX_RUN && isPartOfAValue(length) && (length == 0 || isGlued(length))) {
            length++;
        }
        // A final full stop, a "+" for "or more" or a possessive is not part of the value.
        boolean closes = length > 1
                && (peek(length - 1).is(".")
                        || peek(length - 1).is("+")
                        || peek(length - 1).is("'s"));
        return closes ? length - 1 : length;
    }

    private boolean isPartOfAValue(int ahead) {
        Token token = peek(ahead);
        return token.isWord()
                || token.isNumber()
                || (token.kind() == Token.Kind.SIGN && "-./&+@*?".contains(token.text()));
    }

    /** Reads quoted text, or everything up to the next space or punctuation, as it was written. */
    Optional<String> value() {
        Token first = peek(0);
        int length = first.isQuoted() ? 1 : runLength();
        if (length == 0) {
            return Optional.empty();
        }
        String value = length == 1 && (first.isQuoted() || first.isNumber()) ? first.text() : written(length);
        at += length;
        return Optional.of(value);
    }

    /** The next tokens as they were written. */
    String written(int length) {
        return written(at, at + length);
    }

    String written(int from, int to) {
        return sentence.substring(
                peek(from - at).start(), peek(Math.max(from, to - 1) - at).end());
    }

    /** The sentence with other words in place of some tokens. */
    String replacing(int from, int to, String words) {
        return sentence.substring(0, peek(from - at).start())
                + words
                + sentence.substring(peek(to - 1 - at).end());
    }

    UnclearWordsException expected(String what) {
        return peek(0).isEnd()
                ? new UnclearWordsException(
                        at + 1,
                        () -> "the sentence ends " + (at == 0 ? "" : "after \"" + written(at - 1, at) + "\", ")
                                + "where " + what + " should follow.")
                : unclear(at, at + 1, () -> "is not understood here. Expected " + what + ".");
    }

    /** An error that points at some tokens. */
    UnclearWordsException unclear(int from, int to, Supplier<String> problem) {
        String words = written(from, to);
        int character = peek(from - at).start() + 1;
        return new UnclearWordsException(
                to,
                () -> "\"" + (words.length() > MAX_QUOTED ? words.substring(0, MAX_QUOTED) + "..." : words)
                        + "\" at character " + character + " " + problem.get());
    }

    /**
     * An error that suggests rewordings: the sentence with each of {@code readings} in place of the tokens from
     * {@code from} to the cursor.
     */
    UnclearWordsException ambiguous(int from, List<String> readings) {
        int to = at;
        return unclear(
                from,
                to,
                () -> "can be read in several ways. Write one of:"
                        + readings.stream()
                                .map(words ->
                                        "\n  " + replacing(from, to, words).strip())
                                .collect(joining()));
    }
}
