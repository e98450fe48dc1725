package org.selexor.engine.sentence;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.engine.sentence.Token.Kind;
import org.selexor.model.http.BadInput;

/** A position in a sentence. It remembers what would have been accepted at the furthest word reached, for errors. */
final class Cursor {
    private static final int MAX_LISTED = 8;
    private static final int MAX_QUOTED = 40;

    private final String sentence;
    private final List<Token> tokens;
    private final Set<String> expected = new LinkedHashSet<>();
    private int furthest;
    int at;

    Cursor(String sentence) {
        this.sentence = sentence;
        this.tokens = Token.split(sentence);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    /** Takes the first of the phrases that comes next. */
    boolean accept(String... phrases) {
        for (String phrase : phrases) {
            String[] words = phrase.split(" ", -1);
            int matched = 0;
            while (matched < words.length && peek(matched).is(words[matched])) {
                matched++;
            }
            if (matched == words.length) {
                at += matched;
                return true;
            }
            wanted(at + matched, "\"" + words[matched] + "\"");
        }
        return false;
    }

    void expect(String... phrases) {
        if (!accept(phrases)) {
            throw stuck();
        }
    }

    /** Goes back to where it was if the reader finds nothing. */
    <T> Optional<T> attempt(Supplier<Optional<T>> reader) {
        int start = at;
        Optional<T> found = reader.get();
        if (found.isEmpty()) {
            at = start;
        }
        return found;
    }

    /** A number in digits or words, as plain text. */
    Optional<String> number() {
        Token next = peek(0);
        if (next.kind() == Kind.NUMBER || next.is("infinity")) {
            at++;
            return Optional.of(next.text());
        }
        wanted(at, "a number");
        return NumberWords.read(this);
    }

    /** Quoted text, or all up to the next space or punctuation, as it was written. */
    String value(String what) {
        Token first = peek(0);
        if (first.kind() == Kind.QUOTED) {
            at++;
            return first.text();
        }
        int length = 0;
        while (isPartOfAValue(peek(length))
                && (length == 0
                        || sentence.substring(
                                        peek(length - 1).end(), peek(length).start())
                                .matches("[-.]*"))) {
            length++;
        }
        if (length == 0) {
            wanted(at, what);
            throw stuck();
        }
        String value = length == 1 && first.kind() == Kind.NUMBER ? first.text() : written(length);
        at += length;
        return value;
    }

    private static boolean isPartOfAValue(Token token) {
        return token.kind() == Kind.WORD
                || token.kind() == Kind.NUMBER
                || (token.kind() == Kind.SIGN && "-./&+@*?".contains(token.text()));
    }

    /** A number, quantity or version: "16", "sixteen", "64GB", "10 Gbps", "v1.30.2". */
    Optional<String> amount(Predicate<String> isUnit) {
        Token first = peek(0);
        String amount;
        if (first.kind() == Kind.NUMBER
                || first.kind() == Kind.QUOTED
                || first.text().matches("v\\d.*")) {
            amount = value("a number");
        } else {
            Optional<String> spelt = number();
            if (spelt.isEmpty()) {
                return spelt;
            }
            amount = spelt.get();
        }
        int length = peek(1).is("/") && peek(2).kind() == Kind.WORD ? 3 : 1;
        // In "10 to 20", the word is not the French terabyte.
        if ((peek(0).kind() == Kind.WORD || peek(0).is("%"))
                && !(peek(0).is("to") && peek(1).kind() == Kind.NUMBER)
                && Numbers.parse(amount).isPresent()
                && isUnit.test(written(length))) {
            amount += " " + written(length);
            at += length;
        }
        return Optional.of(amount);
    }

    /** The next tokens as they were written. */
    String written(int length) {
        return sentence.substring(peek(0).start(), peek(length - 1).end());
    }

    void wanted(int position, String what) {
        if (position > furthest) {
            furthest = position;
            expected.clear();
        }
        if (position == furthest) {
            expected.add(what);
        }
    }

    /** The error for the furthest word reached. */
    BadInput stuck() {
        at = Math.max(at, furthest);
        var choices = new ArrayList<>(expected);
        String list = choices.stream().limit(MAX_LISTED).collect(joining(", "))
                + (choices.size() > MAX_LISTED ? " or the like" : "");
        if (peek(0).kind() == Kind.END) {
            return new BadInput(
                    "text",
                    "the sentence ends where " + (choices.size() > 1 ? "one of " : "") + list + " should follow.");
        }
        if (choices.contains("a number")) {
            NumberWords.all().forEach(word -> choices.add("\"" + word + "\""));
        }
        choices.removeIf(choice -> !choice.matches("\"\\p{L}{2,}\""));
        String guess = peek(0).kind() == Kind.WORD ? Names.didYouMean(peek(0).text(), choices) : "";
        return error(1, "is not understood here." + (guess.isEmpty() ? " Expected " + list + "." : guess));
    }

    /** An error that points at the next tokens. */
    BadInput error(int length, String problem) {
        String words = written(length);
        return new BadInput(
                "text",
                "\"" + (words.length() > MAX_QUOTED ? words.substring(0, MAX_QUOTED) + "..." : words)
                        + "\" at character " + (peek(0).start() + 1) + " " + problem);
    }
}
