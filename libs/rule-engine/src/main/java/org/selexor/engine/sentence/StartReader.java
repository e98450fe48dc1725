package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Durations;

/** Reads when a booking starts, and perhaps ends: "from tomorrow 9:00", "on Friday 14:00 to 18:00", "in 2 hours". */
final class StartReader {
    record Period(Instant start, @Nullable Duration length) {}

    /** A quick check for a time of day. Most sentences have none, and so skip the slower patterns. */
    private static final Pattern MAY_HAVE_ONE =
            Pattern.compile("(?i)\\d:\\d\\d|\\d\\s*+[ap]\\.?m\\b|at \\d+\\.\\d\\d|noon|night|morning|evening");

    private static final class Words {
        static final Pattern LEAD =
                WrittenTime.pattern("(?:(?:starting|starts?|beginning|from|at|on|for|between) ){0,3}");
        static final Pattern UNTIL = WrittenTime.pattern(" (?:to|until|till|through) | ?[-–] ?");
        static final Pattern AND = WrittenTime.pattern(" and ");
        static final Pattern FROM_NOW = WrittenTime.pattern("now (?:to|until|till) ");
        static final Pattern PART_OF_A_DAY =
                WrittenTime.pattern(WrittenTime.DAY + " (?:morning|afternoon|evening|night)\\b");
        static final Pattern DAY = WrittenTime.pattern(WrittenTime.DAY + "|tonight\\b");
        static final Pattern ONLY_AN_END = WrittenTime.pattern("(?:until|till) ");
    }

    private static final int FIRST_USUAL_HOUR = 7;

    private static final String SAY_THE_TIME =
            "needs a time of day next to it, with its minutes or with am or pm, as in \"tomorrow 9:00 for 3 hours\" or \"Friday 2pm to 6pm\".";

    private final Cursor cursor;
    private final ParseContext language;
    private final boolean mayHaveOne;

    StartReader(Cursor cursor, ParseContext language) {
        this.cursor = cursor;
        this.language = language;
        mayHaveOne = MAY_HAVE_ONE.matcher(cursor.sentence).find();
    }

    /** Reads a start, and perhaps an end, if one comes next. */
    Optional<Period> read() {
        return cursor.attempt(this::fromNow).or(() -> mayHaveOne ? byTheClock() : Optional.empty());
    }

    /** Reads a relative start, such as "in 2 hours". The word after it tells "in a second" from "in a second rack". */
    private Optional<Period> fromNow() {
        return (cursor.accept("starting in", "in") ? DurationWords.read(cursor) : Optional.<Duration>empty())
                .filter(ahead -> cursor.accept("from now")
                        || cursor.peek(0).isEnd()
                        || cursor.peek(0).is("for")
                        || cursor.peek(0).isIn(Lexicon.CONNECTORS))
                .map(ahead -> new Period(language.now().instant().plus(ahead).truncatedTo(ChronoUnit.SECONDS), null));
    }

    private Optional<Period> byTheClock() {
        int begin = cursor.peek(0).start();
        int lead = after(Words.LEAD, begin).orElseThrow();
        Optional<Integer> untilThen = after(Words.FROM_NOW, lead);
        WrittenTime start =
                WrittenTime.at(cursor.sentence, untilThen.orElse(lead)).orElse(null);
        if (start == null) {
            after(Words.PART_OF_A_DAY, lead).ifPresent(end -> {
                throw unclear(end, SAY_THE_TIME);
            });
            return Optional.empty();
        }
        boolean between = cursor.sentence
                .substring(begin, start.end())
                .toLowerCase(Locale.ROOT)
                .contains("between");
        WrittenTime end = untilThen.isPresent()
                ? null
                : after(between ? Words.AND : Words.UNTIL, start.end())
                        .flatMap(next -> WrittenTime.at(cursor.sentence, next))
                        .orElse(null);
        int last = (end == null ? start : end).end();
        // "1:10 machines" is a group's name and its count.
        boolean bare = lead == begin && start.day().isEmpty() && end == null && untilThen.isEmpty();
        if (bare || cursor.tokenAt(tokenAfter(last) - 1).end() > last) {
            return Optional.empty();
        }
        try {
            Period period = untilThen.isPresent()
                    ? period(language.now().instant().truncatedTo(ChronoUnit.SECONDS), start, "")
                    : period(start, end);
            cursor.at = tokenAfter(last);
            return Optional.of(period);
        } catch (DateTimeException wrong) {
            throw unclear(last, String.valueOf(wrong.getMessage()));
        }
    }

    private Period period(WrittenTime start, @Nullable WrittenTime end) {
        if (end == null) {
            return new Period(begin(start), null);
        }
        // In "2 to 4pm UTC on Friday", the "pm", the zone and the day apply to both times.
        WrittenTime afternoon = start.with(start.day(), start.clock() + "pm", start.zone());
        boolean isAfternoon = start.lacksItsHalfOfTheDay()
                && end.clock().endsWith("pm")
                && afternoon.time().isBefore(end.time());
        boolean sharedDay = start.day().isEmpty() && end.dayFollows();
        WrittenTime first = start.with(
                sharedDay ? end.day() : start.day(),
                (isAfternoon ? afternoon : start).clock(),
                start.zone().isEmpty() ? end.zone() : start.zone());
        if (sharedDay && !end.isTheEndOfItsDay() && !first.time().isBefore(end.time())) {
            throw new DateTimeException(
                    "runs past midnight, so that day may be its first or its last. Put a day before each time.");
        }
        WrittenTime last = end.with(sharedDay ? "" : end.day(), end.clock(), end.zone());
        Period period = period(begin(first), last, first.zone());
        Duration length = requireNonNull(period.length);
        if (last.day().isEmpty() && last.lacksItsHalfOfTheDay() && length.compareTo(Duration.ofHours(12)) > 0) {
            throw new DateTimeException("would last " + Durations.inWords(length)
                    + ". Give both times with am or pm, or with two digits for the hour.");
        }
        return period;
    }

    private Period period(Instant from, WrittenTime end, String startsZone) {
        Duration length = Duration.between(
                from,
                resolve(end, end.zone().isEmpty() ? startsZone : end.zone(), from)
                        .toInstant());
        if (length.isNegative() || length.isZero()) {
            throw new DateTimeException("does not end after it starts.");
        }
        return new Period(from, length);
    }

    private Instant begin(WrittenTime start) {
        Instant now = language.now().instant();
        ZonedDateTime time = resolve(start, start.zone(), now);
        if (start.lacksItsHalfOfTheDay() && time.getHour() < FIRST_USUAL_HOUR) {
            language.warnings().accept(start.clock() + " was read as in the morning. For the afternoon, add pm.");
        }
        if (start.isAWeekday()
                && time.toLocalDate()
                        .equals(LocalDate.ofInstant(now, time.getZone()).plusWeeks(1))) {
            language.warnings().accept("That time has passed today, so it was read as next week's.");
        }
        return time.toInstant();
    }

    private ZonedDateTime resolve(WrittenTime written, String zoneName, Instant after) {
        boolean abbreviated = zoneName.matches("[A-Z]+T") && !zoneName.equals("GMT");
        ZoneId zone = zoneName.isEmpty() || abbreviated ? clientsZone() : named(zoneName);
        LocalDateTime local = written.next(
                LocalDate.ofInstant(
                        language.now().instant(),
                        requireNonNullElse(language.now().zone(), zone)),
                LocalDateTime.ofInstant(after, zone));
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change != null && change.isGap()) {
            throw new DateTimeException("does not exist in %s: on %s the clocks go from %s to %s. Choose another time."
                    .formatted(
                            zone,
                            local.toLocalDate(),
                            change.getDateTimeBefore().toLocalTime(),
                            change.getDateTimeAfter().toLocalTime()));
        }
        List<ZonedDateTime> readings = zone.getRules().getValidOffsets(local).stream()
                .map(offset -> ZonedDateTime.ofLocal(local, zone, offset))
                .filter(time -> !abbreviated
                        || DateTimeFormatter.ofPattern("z", Locale.ENGLISH)
                                .format(time)
                                .equals(zoneName))
                .toList();
        if (readings.isEmpty()) {
            throw new DateTimeException(
                    "has %s, which is not the time in %s on that day. Name the zone, as in \"9:00 America/New_York\"."
                            .formatted(zoneName, zone));
        } else if (readings.size() > 1) {
            throw new DateTimeException(
                    "comes twice in %s, since the clocks go back. Write %s for the first, or %s for the second."
                            .formatted(
                                    zone,
                                    readings.get(0).toOffsetDateTime(),
                                    readings.get(1).toOffsetDateTime()));
        }
        return readings.get(0);
    }

    private ZoneId clientsZone() {
        ZoneId zone = language.now().zone();
        if (zone == null) {
            language.warnings().accept("The request has no timeZone, so its times were read as UTC.");
        }
        return requireNonNullElse(zone, ZoneOffset.UTC);
    }

    private static ZoneId named(String name) {
        try {
            return ZoneId.of(name.contains("/") ? name : name.toUpperCase(Locale.ROOT));
        } catch (DateTimeException unknown) {
            throw new DateTimeException("names no time zone that is known.", unknown);
        }
    }

    /** The error that says what is missing, if the next words are an incomplete time. */
    Optional<UnclearWordsException> incomplete() {
        int begin = cursor.peek(0).start();
        return after(Words.ONLY_AN_END, begin)
                .flatMap(next -> WrittenTime.at(cursor.sentence, next))
                .map(end -> unclear(
                        end.end(), "is an end with no start. Write \"for 3 hours\", or \"from 14:00 until 18:00\"."))
                .or(() -> after(Words.DAY, after(Words.LEAD, begin).orElseThrow())
                        .map(end -> unclear(end, SAY_THE_TIME)));
    }

    private Optional<Integer> after(Pattern words, int from) {
        Matcher found = words.matcher(cursor.sentence).region(from, cursor.sentence.length());
        return found.lookingAt() ? Optional.of(found.end()) : Optional.empty();
    }

    private int tokenAfter(int character) {
        int token = cursor.at;
        while (cursor.tokenAt(token).start() < character) {
            token++;
        }
        return token;
    }

    private UnclearWordsException unclear(int end, String problem) {
        return cursor.unclear(cursor.at, tokenAfter(end), () -> problem);
    }
}
