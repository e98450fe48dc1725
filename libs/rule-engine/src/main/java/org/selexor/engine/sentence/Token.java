package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.model.http.BadInput;

/** A piece of a sentence, from {@code start} up to {@code end}. A word's {@code text} is in lower case. */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        WORD,
        NUMBER,
        QUOTED,
        SIGN,
        END
    }

    private static final Pattern NEXT = Pattern.compile("""
            (?<skip> [\\s\\p{Z}]++ | (?<=[\\p{L}\\p{M}])-(?=\\p{L}) | (?<![.!])[.!]++\\s*+$ )
            | (?<number> (?:(?<![\\p{L}\\d])-)? (?: [1-9]\\d{0,2}(?:,\\d{3}){1,6}(?!\\d) | \\d++ ) (?:\\.\\d++)? )
            | (?<word> [\\p{L}_][\\p{L}\\p{M}\\d_.'’]*+ )
            | ["“](?<quoted> (?:[^"”\\\\]++|\\\\.)*+ )["”]
            | .""", Pattern.COMMENTS | Pattern.DOTALL);

    static List<Token> split(String sentence) {
        var tokens = new ArrayList<Token>();
        for (Matcher next = NEXT.matcher(sentence); next.find(); ) {
            if (next.group("number") != null) {
                tokens.add(new Token(Kind.NUMBER, next.group().replace(",", ""), next.start(), next.end()));
            } else if (next.group("word") != null) {
                String word = next.group().replaceFirst("(?<!\\.)\\.++$", "");
                tokens.add(new Token(
                        Kind.WORD, word.toLowerCase(Locale.ROOT), next.start(), next.start() + word.length()));
            } else if (next.group("quoted") != null) {
                tokens.add(new Token(
                        Kind.QUOTED, next.group("quoted").replaceAll("(?s)\\\\(.)", "$1"), next.start(), next.end()));
            } else if (next.group("skip") == null) {
                tokens.add(new Token(Kind.SIGN, next.group(), next.start(), next.end()));
                if ("\"“".contains(next.group())) {
                    throw new BadInput("text", "the quote at character " + next.end() + " is never closed.");
                }
            }
        }
        tokens.add(new Token(Kind.END, "", sentence.length(), sentence.length()));
        return tokens;
    }

    boolean is(String wordOrSign) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
    }
}
