package org.selexor.api.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes numbers as people do. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d++)?");
    private static final Pattern INFINITE = Pattern.compile("[-+]?inf(inity)?", Pattern.CASE_INSENSITIVE);

    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    /** Takes {@code 12}, {@code -0.5}, {@code 1e3}, {@code 1,000} and {@code infinity}. */
    public static Optional<Double> parse(String text) {
        String number = text.strip();
        double simple = simple(number);
        if (!Double.isNaN(simple)) {
            return Optional.of(simple);
        } else if (PLAIN.matcher(number).matches() || GROUPED.matcher(number).matches()) {
            return Optional.of(Double.valueOf(number.replace(",", "")));
        }
        return INFINITE.matcher(number).matches()
                ? Optional.of(number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : Optional.empty();
    }

    /**
     * A fast path for short decimals; NaN for any other text. Both operands of the division are exact, so it rounds as
     * {@link Double#parseDouble} does.
     */
    private static double simple(String text) {
        boolean negative = text.startsWith("-");
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int at = negative ? 1 : 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '.' && scale == 0) {
                scale = 1;
            } else if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else {
                return Double.NaN;
            }
        }
        double size = count == 0 ? Double.NaN : (double) digits / Math.max(scale, 1);
        return negative ? -size : size;
    }

    /** The shortest plain form, such as {@code 12} or {@code 0.5}. */
    public static String plain(double number) {
        return Double.isInfinite(number)
                ? (number < 0 ? "-infinity" : "infinity")
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
