package org.selexor.api.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes numbers as people do. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d++)?");
    private static final Pattern INFINITE = Pattern.compile("[-+]?inf(inity)?", Pattern.CASE_INSENSITIVE);

    private Numbers() {}

    /** Takes {@code 12}, {@code -0.5}, {@code 1e3}, {@code 1,000} and {@code infinity}. */
    public static Optional<Double> parse(String text) {
        String number = text.strip();
        if (PLAIN.matcher(number).matches() || GROUPED.matcher(number).matches()) {
            return Optional.of(Double.valueOf(number.replace(",", "")));
        }
        return INFINITE.matcher(number).matches()
                ? Optional.of(number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : Optional.empty();
    }

    /** The shortest plain form, such as {@code 12} or {@code 0.5}. */
    public static String plain(double number) {
        return Double.isInfinite(number)
                ? (number < 0 ? "-infinity" : "infinity")
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
