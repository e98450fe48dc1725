package org.selexor.model.calendar;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.selexor.model.TimeFormats;
import org.selexor.model.http.BadInput;

/** From {@code from} up to and not including {@code to}. */
public record TimeRange(Instant from, Instant to) {
    private static final Duration LONGEST = Duration.ofDays(400);

    /** From a query's {@code from} and {@code to}. A missing start is {@code usualFrom}. Throws {@link BadInput}. */
    public static TimeRange of(@Nullable String from, @Nullable String to, Instant usualFrom, Duration usualLength) {
        Instant start = from == null || from.isBlank() ? usualFrom : parse("from", from);
        Instant end = to == null || to.isBlank() ? start.plus(usualLength) : parse("to", to);
        if (!end.isAfter(start) || end.isAfter(start.plus(LONGEST))) {
            throw new BadInput("to", "must be after \"from\", by at most " + LONGEST.toDays() + " days.");
        }
        return new TimeRange(start, end);
    }

    /** An offset's plus sign arrives as a space unless it was escaped. */
    private static Instant parse(String field, String text) {
        return TimeFormats.parse(field, text.strip().replace(' ', '+'));
    }
}
