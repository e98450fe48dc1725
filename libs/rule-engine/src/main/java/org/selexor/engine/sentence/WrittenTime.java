package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day as it is written, perhaps with its day and its zone: "Friday 2pm", "2027-01-12T09:00+01:00".
 *
 * @param day empty if none is given, and likewise {@code zone}
 * @param dayFollows whether the day is written after the time
 * @param end the character after it
 */
record WrittenTime(String day, String clock, String zone, boolean dayFollows, int end) {
    private static final String WEEKDAY =
            "(?:mon(?:day)?|tue(?:s(?:day)?)?|wed(?:nesday)?|thu(?:rs?(?:day)?)?|fri(?:day)?|sat(?:urday)?|sun(?:day)?)";
    private static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    private static final String ORDINAL = "\\d\\d?(?:st|nd|rd|th)?(?![:\\d])";
    private static final String ISO_DATE = "\\d{4}-\\d\\d-\\d\\d";
    private static final String DATE =
            "(?:%s|(?:(?:the )?%s (?:of )?%s|%3$s %2$s)(?:,? \\d{4})?)".formatted(ISO_DATE, ORDINAL, MONTH);
    static final String DAY = "(?:today|tomorrow|(?:%s,? )?%s|(?:this |next )?%1$s)\\b".formatted(WEEKDAY, DATE);
    private static final String TWELVE_HOURS = "\\d\\d?(?::\\d\\d){0,2} ?[ap](?:m\\b|\\.m\\b\\.?)";

    /** A bare hour is a time only as the start of "2 to 4pm". */
    private static final String CLOCK =
            "(?:%1$s|(?:\\d\\d?(?::\\d\\d){1,2}|noon|midnight)\\b|\\d\\d?(?= ?(?:to|until|and|[-–]) ?%1$s))"
                    .formatted(TWELVE_HOURS);

    private static final String ZONE =
            "(?: ?(?<zone>\\+\\d\\d:\\d\\d|(?:utc|gmt)(?:[+-]\\d\\d?(?::\\d\\d)?)?|(?-i:[A-Z][a-z]+(?:/[A-Z][\\w-]+){1,2}|[A-Z]{1,3}T))\\b)?";

    private static final List<Pattern> FORMS = List.of(
            pattern("(?<day>" + ISO_DATE
                    + ")T(?<clock>\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(?<zone>Z|[+-]\\d\\d:?\\d\\d)?\\b"),
            pattern("(?<day>" + DAY + "),? (?:(?:at|from|between|starting at) )?(?<clock>" + CLOCK
                    + "|\\d\\d?\\.\\d\\d(?: ?[ap]m)?\\b)" + ZONE),
            pattern("(?<clock>" + CLOCK + ")" + ZONE + "(?: (?:on )?(?<day>" + DAY + "))?"));

    private static final Pattern PARTS = pattern("(\\d\\d?)(?::(\\d\\d))?(?::(\\d\\d)(\\.\\d+)?)? ?([ap]m)?");

    /** A space in {@code regex} stands for any white space. */
    static Pattern pattern(String regex) {
        return Pattern.compile(regex.replace(" ", "(?:[\\s\\p{Z}]++)"), Pattern.CASE_INSENSITIVE);
    }

    static Optional<WrittenTime> at(String sentence, int from) {
        return FORMS.stream()
                .map(form -> form.matcher(sentence).region(from, sentence.length()))
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(found -> new WrittenTime(
                        requireNonNullElse(found.group("day"), "").toLowerCase(Locale.ROOT),
                        found.group("clock")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("([ap])\\.m\\.?", "$1m")
                                .replaceFirst("^(\\d+)\\.", "$1:"),
                        requireNonNullElse(found.group("zone"), ""),
                        found.start("day") > found.start("clock"),
                        found.end()));
    }

    WrittenTime with(String newDay, String newClock, String newZone) {
        return new WrittenTime(newDay, newClock, newZone, dayFollows, end);
    }

    boolean isAWeekday() {
        return day.matches("(this\\s+)?" + WEEKDAY);
    }

    /** Whether the time could be am or pm, as "5:00" could and "05:00" could not. */
    boolean lacksItsHalfOfTheDay() {
        return clock.matches("([1-9]|1[01])(:[\\d:]+)?");
    }

    /**
     * The time of day. If it is invalid, throws {@link DateTimeException} with a message meant to follow the quoted
     * words.
     */
    LocalTime time() {
        if (clock.equals("noon")) {
            return LocalTime.NOON;
        } else if (isTheEndOfItsDay()) {
            return LocalTime.MIDNIGHT;
        }
        Matcher parts = PARTS.matcher(clock);
        boolean twelveHours = parts.matches() && parts.group(5) != null;
        int hour = Integer.parseInt(parts.group(1));
        int minute = Integer.parseInt(requireNonNullElse(parts.group(2), "0"));
        int second = Integer.parseInt(requireNonNullElse(parts.group(3), "0"));
        if (hour > (twelveHours ? 12 : 23) || minute > 59 || second > 59) {
            throw new DateTimeException("is no time of day.");
        }
        int millis = new BigDecimal(requireNonNullElse(parts.group(4), "0"))
                .movePointRight(3)
                .intValue();
        return LocalTime.of(
                twelveHours ? (hour % 12) + (parts.group(5).equals("pm") ? 12 : 0) : hour,
                minute,
                second,
                millis * 1_000_000);
    }

    boolean isTheEndOfItsDay() {
        return clock.equals("midnight") || clock.equals("24:00");
    }

    /** The first such time after {@code after}, unless its day fixes another. Throws as {@link #time} does. */
    LocalDateTime next(LocalDate today, LocalDateTime after) {
        if (day.isEmpty() || isAWeekday()) {
            LocalDate first = day.isEmpty()
                    ? after.toLocalDate()
                    : after.toLocalDate()
                            .with(TemporalAdjusters.nextOrSame(weekday().orElseThrow()));
            return on(first).isAfter(after) || day.startsWith("this")
                    ? on(first)
                    : on(first.plusDays(day.isEmpty() ? 1 : 7));
        }
        return on(
                day.equals("today")
                        ? today
                        : day.equals("tomorrow")
                                ? today.plusDays(1)
                                : day.startsWith("next") ? nextWeeks(today) : date(today));
    }

    private LocalDateTime on(LocalDate date) {
        return date.plusDays(isTheEndOfItsDay() ? 1 : 0).atTime(time());
    }

    /**
     * The date of "next Friday". Throws if a Friday is still to come this week, since people then disagree on which is
     * meant.
     */
    private LocalDate nextWeeks(LocalDate today) {
        LocalDate coming = today.with(TemporalAdjusters.next(weekday().orElseThrow()));
        if (coming.getDayOfWeek().compareTo(today.getDayOfWeek()) > 0) {
            throw new DateTimeException("may be on " + coming + " or on " + coming.plusWeeks(1) + ". Write the date.");
        }
        return coming;
    }

    private LocalDate date(LocalDate today) {
        LocalDate date;
        try {
            date = first(ISO_DATE).map(LocalDate::parse).orElseGet(() -> {
                int month = "janfebmaraprmayjunjulaugsepoctnovdec"
                                        .indexOf(first("\\b" + MONTH)
                                                .orElseThrow()
                                                .substring(0, 3))
                                / 3
                        + 1;
                int number = Integer.parseInt(first("\\d+").orElseThrow());
                boolean passed = month * 100 + number < today.getMonthValue() * 100 + today.getDayOfMonth();
                return LocalDate.of(
                        first("\\d{4}").map(Integer::parseInt).orElse(today.getYear() + (passed ? 1 : 0)),
                        month,
                        number);
            });
        } catch (DateTimeException impossible) {
            throw new DateTimeException("names a day that the calendar lacks.", impossible);
        }
        if (weekday().filter(named -> named != date.getDayOfWeek()).isPresent()) {
            throw new DateTimeException("names two days: " + date + " is a "
                    + date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ".");
        }
        return date;
    }

    private Optional<DayOfWeek> weekday() {
        return first("\\b" + WEEKDAY + "\\b")
                .map(name -> DayOfWeek.of("montuewedthufrisatsun".indexOf(name.substring(0, 3)) / 3 + 1));
    }

    private Optional<String> first(String regex) {
        return Pattern.compile(regex).matcher(day).results().findFirst().map(MatchResult::group);
    }
}
