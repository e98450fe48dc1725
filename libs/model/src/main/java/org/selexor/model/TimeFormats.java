package org.selexor.model;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;

/** Formats points in time for messages, in a client's time zone or else in UTC, and parses them. */
public final class TimeFormats {
    private TimeFormats() {}

    /** Such as "Tue 2027-01-12 09:00 CET", with the seconds if there are any. */
    public static String inWords(Instant time, @Nullable String zone) {
        ZonedDateTime local = in(time, zone);
        return format(local, local.getSecond() == 0 ? "EEE uuuu-MM-dd HH:mm z" : "EEE uuuu-MM-dd HH:mm:ss z");
    }

    /** For a forecast: "14:30" on the same day, and else with the date. */
    public static String briefly(Instant time, @Nullable String zone, Instant now) {
        ZonedDateTime local = in(time, zone);
        return local.toLocalDate().equals(in(now, zone).toLocalDate())
                ? format(local, zone == null ? "HH:mm z" : "HH:mm")
                : inWords(time.truncatedTo(ChronoUnit.MINUTES), zone);
    }

    /** Such as "2027-01-12T09:00+01:00", a form that the parser of request sentences accepts. */
    public static String exactly(Instant time, @Nullable String zone) {
        return in(time, zone).toOffsetDateTime().toString();
    }

    private static ZonedDateTime in(Instant time, @Nullable String zone) {
        return time.atZone(ZoneId.of(requireNonNullElse(zone, "UTC")));
    }

    private static String format(ZonedDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
    }

    /** Reads RFC 3339, to the millisecond. Throws {@link BadInput} about the field. */
    public static Instant parse(String field, String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.strip());
            if (time.getYear() >= 1970 && time.getYear() <= 9999) {
                return time.toInstant().truncatedTo(ChronoUnit.MILLIS);
            }
        } catch (DateTimeException malformed) {
            // Refused below.
        }
        throw new BadInput(field, "must be a date and time with an offset, such as 2027-01-12T09:00:00+01:00.");
    }
}
