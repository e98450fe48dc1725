package org.selexor.engine.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.selexor.api.text.Names;

/** The words of a text, and the form in which they are looked up. */
public final class Terms {
    /** A run of at least this many letters before a digit is a word of its own. */
    private static final int LETTERS_OF_A_NAME = 3;

    private Terms() {}

    /** Splits a text into words. "rocky9.3" is two words, and "A100" one. */
    public static List<String> words(String text) {
        int[] bounds = boundsOfWords(text, Integer.MAX_VALUE);
        var words = new ArrayList<String>();
        for (int i = 0; i < bounds.length; i += 2) {
            words.add(text.substring(bounds[i], bounds[i + 1]));
        }
        return words;
    }

    /** The start and end offsets of the first {@code limit} words, in pairs. */
    static int[] boundsOfWords(String text, int limit) {
        int[] bounds = new int[8];
        int size = 0;
        for (int at = 0; at < text.length() && size / 2 < limit; ) {
            int end = endOfWord(text, at);
            if (end > at) {
                bounds = size < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * size);
                bounds[size++] = at;
                bounds[size++] = end;
            }
            at = Math.max(end, at + 1);
        }
        return Arrays.copyOf(bounds, size);
    }

    private static int endOfWord(String text, int start) {
        int at = start;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        if (at - start >= LETTERS_OF_A_NAME && isDigit(text, at)) {
            return at;
        }
        while (at < text.length() && isInAWord(text, at)) {
            at++;
        }
        return at;
    }

    private static boolean isInAWord(String text, int at) {
        char c = text.charAt(at);
        if (c == '.') {
            return isDigit(text, at - 1) && isDigit(text, at + 1);
        }
        return Character.isLetterOrDigit(c)
                || (c > 127
                        && switch (Character.getType(c)) {
                            case Character.NON_SPACING_MARK,
                                    Character.COMBINING_SPACING_MARK,
                                    Character.ENCLOSING_MARK -> true;
                            default -> false;
                        });
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && Character.isDigit(text.charAt(at));
    }

    /** What is looked up for a text: its letters and digits, with the dots of 22.04 and without the zero of R01. */
    public static String of(String text) {
        var term = new StringBuilder();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean afterDigit = i > 0 && Character.isDigit(text.charAt(i - 1));
            boolean beforeDigit = i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
            char c = text.charAt(i);
            boolean separatesNumbers = afterDigit && beforeDigit && !Character.isLetterOrDigit(c);
            boolean leadingZero =
                    c == '0' && beforeDigit && (!afterDigit || start == i) && (i == 0 || text.charAt(i - 1) != '.');
            if (separatesNumbers || leadingZero) {
                term.append(Names.fold(text.substring(start, i))).append(c == '.' ? "." : "");
                start = i + 1;
            }
        }
        return term.append(Names.fold(text.substring(start))).toString();
    }

    /** A hash of part of a text. Texts with the same term have the same hash. For ASCII it allocates no string. */
    static int hash(String text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text.charAt(at) > 127) {
                String folded = Names.fold(text.substring(from, to));
                return hashIgnoringCase(folded, 0, folded.length());
            }
        }
        return hashIgnoringCase(text, from, to);
    }

    /** Skips punctuation and zeros, since a term keeps only some of them. */
    private static int hashIgnoringCase(String text, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            int lower = c | 0x20;
            if ((lower >= 'a' && lower <= 'z') || (c >= '1' && c <= '9') || c > 127) {
                hash = 131 * hash + lower;
            }
        }
        return hash;
    }
}
