package org.selexor.api.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Compares names as people do. */
public final class Names {
    private static final String ODD_LETTERS = "ıøłđðħ";
    private static final String PLAIN_LETTERS = "iolddh";

    private Names() {}

    /** The letters and digits alone, in lower case and without accents: "São Paulo" gives "saopaulo". */
    public static String fold(String name) {
        var folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > 127) {
                return foldBeyondAscii(name);
            } else if (Character.isLetterOrDigit(c)) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    private static String foldBeyondAscii(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        var folded = new StringBuilder(decomposed.length());
        decomposed.codePoints().filter(Character::isLetterOrDigit).forEach(letter -> {
            int odd = ODD_LETTERS.indexOf(letter);
            switch (letter) {
                case 'ß' -> folded.append("ss");
                case 'æ' -> folded.append("ae");
                case 'œ' -> folded.append("oe");
                case 'þ' -> folded.append("th");
                default -> folded.appendCodePoint(odd < 0 ? letter : PLAIN_LETTERS.charAt(odd));
            }
        });
        return folded.toString();
    }

    /** The known name that {@code typed} most likely misspells, if any is close. In a list, the first wins a tie. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        String wanted = fold(typed);
        int fewest = Math.min(3, Math.max(1, wanted.length() / 3)) + 1;
        String best = null;
        for (String name : known instanceof List ? known : new TreeSet<>(known)) {
            String candidate = name.length() + fewest > wanted.length() ? fold(name) : "";
            int edits = (Math.abs(candidate.length() - wanted.length()) < fewest
                            && lettersMissing(wanted, candidate) < fewest)
                    ? edits(wanted, candidate)
                    : fewest;
            if (edits < fewest) {
                fewest = edits;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** " Did you mean X?" for the end of an error message, or nothing. */
    public static String didYouMean(String typed, Collection<String> known) {
        return closest(typed, known).map(name -> " Did you mean " + name + "?").orElse("");
    }

    /** Like {@link #didYouMean}, but lists the choices when none is close. */
    public static String hint(String typed, Collection<String> choices) {
        String guess = didYouMean(typed, choices);
        return guess.isEmpty() && !choices.isEmpty()
                ? " Use one of: " + String.join(", ", new TreeSet<>(choices)) + "."
                : guess;
    }

    /** A quick lower bound on the edit distance. */
    private static int lettersMissing(String a, String b) {
        int missing = 0;
        for (int i = 0; i < a.length(); i++) {
            missing += b.indexOf(a.charAt(i)) < 0 ? 1 : 0;
        }
        return missing;
    }

    /** The edit distance, counting insertions, deletions, substitutions and swaps of adjacent characters. */
    public static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
