package org.selexor.api.value;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.api.text.Numbers;

/**
 * An amount under both the decimal and the binary reading of its {@link Unit}. A comparison holds if it holds with both
 * sides read the same way: 64 GB equals 64 GiB, and 1 TB equals both 1000 GB and 1024 GB, but 60 GB is never 64 GB.
 */
public record Quantity(double decimal, double binary) {
    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?[\\d.,]*\\d(?:[eE][-+]?\\d+)?)\\h*+([\\p{Alpha}%][\\p{Alpha}/]*+)?");

    private static final Pattern WITH_REMARK = Pattern.compile(
            "([\\d.,]++\\h*+\\p{Alpha}++)((\\h++(?!(?i:x\\d*|each|per|or|to)\\b)\\p{Alpha}[\\p{Alnum}.-]*+)*+(\\h*+\\([^()]*+\\))?)");

    /** The relative tolerance for floating-point rounding, as in 1.1 times 10^9. */
    private static final double SLACK = 1e-15;

    /** A number, and the symbol after it, which may be empty. */
    public record Written(double number, String symbol) {
        public static Optional<Written> parse(String text) {
            Optional<Double> plain = Numbers.parse(text);
            if (plain.isPresent()) {
                return Optional.of(new Written(plain.get(), ""));
            }
            Matcher amount = AMOUNT.matcher(text.strip());
            return amount.matches()
                    ? Numbers.parse(amount.group(1))
                            .map(number -> new Written(number, requireNonNullElse(amount.group(2), "")))
                    : Optional.empty();
        }
    }

    /** The amount in "256GB NVMe" or "128 GiB (8 x 16)". Text with a second amount, as "1 TB + 2 TB", stays whole. */
    public static String withoutRemark(String text) {
        Matcher parts = WITH_REMARK.matcher(text);
        return parts.matches() ? parts.group(1) : text;
    }

    public static Quantity of(double number) {
        return new Quantity(number, number);
    }

    public boolean isBetween(Quantity min, Quantity max) {
        return (atMost(min.decimal, decimal) && atMost(decimal, max.decimal))
                || (atMost(min.binary, binary) && atMost(binary, max.binary));
    }

    /** Negative, 0 or positive. It is 0 if the two are equal under one reading, or if the readings disagree. */
    public int against(Quantity other) {
        boolean atLeast = atMost(other.decimal, decimal) || atMost(other.binary, binary);
        boolean atMost = atMost(decimal, other.decimal) || atMost(binary, other.binary);
        return Boolean.compare(atLeast, atMost);
    }

    private static boolean atMost(double a, double b) {
        return a <= b || (Double.isFinite(a) && a - b <= SLACK * Math.abs(a));
    }
}
