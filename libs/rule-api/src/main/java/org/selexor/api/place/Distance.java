package org.selexor.api.place;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.api.text.Numbers;

/** A length along the Earth's surface. It may be infinite. */
public record Distance(double kilometres) {
    private static final double KILOMETRES_PER_MILE = 1.609344;
    private static final Pattern FORM = Pattern.compile("(.*?)\\s*+(km|mi|m)?", Pattern.CASE_INSENSITIVE);

    public Distance {
        if (!(kilometres >= 0)) {
            throw new IllegalArgumentException("A distance cannot be " + kilometres);
        }
    }

    /** Reads a number of kilometres, or a number followed by {@code m}, {@code km} or {@code mi}. */
    public static Optional<Distance> parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        String unit = requireNonNullElse(match.group(2), "km").toLowerCase(Locale.ROOT);
        return Numbers.parse(match.group(1))
                .filter(number -> number >= 0)
                .map(number -> new Distance(
                        switch (unit) {
                            case "m" -> number / 1000;
                            case "mi" -> number * KILOMETRES_PER_MILE;
                            default -> number;
                        }));
    }
}
