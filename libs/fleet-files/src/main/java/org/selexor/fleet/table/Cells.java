package org.selexor.fleet.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Helpers for the text of cells and headers. */
public final class Cells {
    /** {@code NA} is not here: it is Namibia, and North America. */
    private static final Set<String> MISSING = Set.of("unknown", "n/a", "null", "(null)", "<none>", "-", "–", "—", "?");

    private static final Set<String> NO_NUMBER = Set.of("na", "nan", "none");
    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|NV|REF!|VALUE!|WERT!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|ERROR!|#+)", Pattern.CASE_INSENSITIVE);

    private Cells() {}

    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() <= "unknown".length() && MISSING.contains(text.toLowerCase(Locale.ROOT)))
                || isError(text);
    }

    /** What a spreadsheet shows where a formula has failed. */
    public static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    /** A word that stands for a missing value only where a number is expected. */
    public static boolean isNoNumber(String text) {
        return text.length() <= 4 && NO_NUMBER.contains(text.toLowerCase(Locale.ROOT));
    }

    /** A column's name: in lower case, and with single spaces. */
    public static String name(String header) {
        String name = trim(header).toLowerCase(Locale.ROOT);
        return name.chars().anyMatch(c -> isSpace((char) c)) ? name.replaceAll("[\\s\\p{Z}]+", " ") : name;
    }

    /** The words of a name, split at every character that is not a letter or a digit. */
    public static List<String> words(String name) {
        return List.of(
                name.toLowerCase(Locale.ROOT).replaceFirst("^[^\\p{L}\\d]+", "").split("[^\\p{L}\\d]+", 0));
    }

    /** Strips leading and trailing spaces of any kind, including no-break and zero-width ones. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
