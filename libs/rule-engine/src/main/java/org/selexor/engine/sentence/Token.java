package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.model.http.BadInput;

/** A piece of a sentence, from {@code start} up to {@code end}. A word's {@code text} is in lower case. */
record Token(Kind kind, String text, int start, int end, boolean isNoun) {
    Token(Kind kind, String text, int start, int end) {
        this(kind, text, start, end, false);
    }

    enum Kind {
        WORD,
        NUMBER,
        QUOTED,
        SIGN,
        END
    }

    private static final Pattern NEXT = Pattern.compile("""
            (?<skip> [\\s\\p{Z}]++ | (?<=[\\p{L}\\p{M}])-(?=\\p{L}) | (?<![.!])[.!]++\\s*+$ | (?<!\\S)--(?=\\p{L}) )
            | (?<number> (?:(?<![\\p{L}\\d])-)? (?: [1-9]\\d{0,2}(?:,\\d{3}){1,6}(?!\\d) | \\d++ ) (?:\\.\\d++)? )
            | (?<word> (?i:w/o?+(?!\\p{L})) | (?<=[\\p{L}\\d])['’]s\\b
                | [\\p{L}_] (?:[\\p{L}\\p{M}\\d_]++ | (?:\\.|['’](?!s\\b))(?=[\\p{L}\\d])){0,200}+ )
            | ["“](?<quoted> (?:[^"”\\\\]++|\\\\.)*+ )["”]
            | (?<![\\p{L}\\d])['‘](?<single> [^'’]{1,200}+ )['’](?!\\p{L})
            | [<>=!]= | => | <> | && | \\.\\.(?=\\d) | .""", Pattern.COMMENTS | Pattern.DOTALL);

    /** Matches a question, whose final "?" is punctuation and not the end of a pattern such as gpu-0?. */
    private static final Pattern QUESTION = Pattern.compile(
            "(?is)\\s*+(?:which|what|whats|who|can|could|is|are|do|does|any|got|hi|hey)\\b[^=]*\\?\\s*+");

    /** The full stop after these ends no sentence. */
    private static final Set<String> ABBREVIATIONS =
            Set.of("st", "min", "max", "excl", "incl", "u.s", "u.k", "d.c", "u.s.a");

    static List<Token> split(String sentence, Predicate<String> nouns) {
        var tokens = new ArrayList<Token>();
        String last = "";
        int end = QUESTION.matcher(sentence).matches() ? sentence.lastIndexOf('?') : sentence.length();
        for (Matcher next = NEXT.matcher(sentence).region(0, end); next.find(); ) {
            String text = next.group();
            if (next.start("number") >= 0) {
                tokens.add(new Token(Kind.NUMBER, text.replace(",", ""), next.start(), next.end()));
            } else if (next.start("word") >= 0) {
                text = text.toLowerCase(Locale.ROOT).replace('’', '\'');
                tokens.add(new Token(Kind.WORD, text, next.start(), next.end(), nouns.test(Lexicon.singular(text))));
            } else if (next.start("quoted") >= 0) {
                tokens.add(new Token(
                        Kind.QUOTED, next.group("quoted").replaceAll("(?s)\\\\(.)", "$1"), next.start(), next.end()));
            } else if (next.start("single") >= 0) {
                tokens.add(new Token(Kind.QUOTED, next.group("single"), next.start(), next.end()));
            } else if ("\"“".contains(text)) {
                throw new BadInput("text", "the quote at character " + next.end() + " is never closed.");
            } else if (next.start("skip") < 0 && !(text.equals(".") && ABBREVIATIONS.contains(last))) {
                tokens.add(new Token(Kind.SIGN, text, next.start(), next.end()));
            }
            last = text;
        }
        tokens.add(new Token(Kind.END, "", sentence.length(), sentence.length()));
        return tokens;
    }

    boolean is(String wordOrSign) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
    }

    boolean isIn(Set<String> wordsOrSigns) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && wordsOrSigns.contains(text);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    boolean isQuoted() {
        return kind == Kind.QUOTED;
    }

    boolean isEnd() {
        return kind == Kind.END;
    }
}
