package org.selexor.engine.sentence;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Whole numbers in words, such as "two thousand five hundred and ten". */
final class NumberWords {
    private static final List<String> SMALL = List.of(
            "zero",
            "one",
            "two",
            "three",
            "four",
            "five",
            "six",
            "seven",
            "eight",
            "nine",
            "ten",
            "eleven",
            "twelve",
            "thirteen",
            "fourteen",
            "fifteen",
            "sixteen",
            "seventeen",
            "eighteen",
            "nineteen");
    private static final List<String> TENS =
            List.of("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");

    private static final Set<String> ALL = Stream.of(SMALL, TENS, List.of("hundred", "thousand"))
            .flatMap(List::stream)
            .collect(toSet());

    private NumberWords() {}

    static Set<String> all() {
        return ALL;
    }

    static boolean isOne(String word) {
        return ALL.contains(word);
    }

    /** Whether the next number begins with an article, as "a hundred" does. */
    static boolean beginsWithAnArticle(Cursor cursor) {
        return cursor.peek(0).is("a")
                && Stream.of("hundred", "thousand", "dozen").anyMatch(cursor.peek(1)::is);
    }

    static Optional<String> read(Cursor cursor) {
        if (!cursor.peek(0).isIn(ALL) && !beginsWithAnArticle(cursor)) {
            return Optional.empty();
        }
        int number = belowAThousand(cursor, beginsWithAnArticle(cursor));
        if (number >= 0 && take(cursor, "dozen")) {
            number *= 12;
        } else if (number >= 0 && take(cursor, "thousand")) {
            number = number * 1000 + Math.max(0, belowAThousand(cursor, false));
        }
        return number < 0 ? Optional.empty() : Optional.of(String.valueOf(number));
    }

    private static int belowAThousand(Cursor cursor, boolean article) {
        int number = article && take(cursor, "a") ? 1 : belowAHundred(cursor);
        if (number < 0 || !take(cursor, "hundred")) {
            return number;
        }
        // In "between one hundred and two hundred", the "and" is not the number's.
        int start = cursor.at;
        take(cursor, "and");
        int rest = belowAHundred(cursor);
        if (rest < 0 || cursor.peek(0).is("hundred") || cursor.peek(0).is("thousand")) {
            cursor.at = start;
            rest = 0;
        }
        return number * 100 + rest;
    }

    private static int belowAHundred(Cursor cursor) {
        int tens = indexIn(TENS, cursor);
        if (tens >= 0) {
            cursor.at++;
        }
        int small = indexIn(SMALL, cursor);
        boolean fits = small >= 0 && (tens < 0 || (small > 0 && small < 10));
        if (fits) {
            cursor.at++;
        }
        return tens < 0 ? small : (tens + 2) * 10 + (fits ? small : 0);
    }

    private static int indexIn(List<String> words, Cursor cursor) {
        return cursor.peek(0).kind() == Token.Kind.WORD
                ? words.indexOf(cursor.peek(0).text())
                : -1;
    }

    private static boolean take(Cursor cursor, String word) {
        boolean there = cursor.peek(0).is(word);
        cursor.at += there ? 1 : 0;
        return there;
    }
}
