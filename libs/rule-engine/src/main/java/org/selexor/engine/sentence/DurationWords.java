package org.selexor.engine.sentence;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lengths of time in words. */
final class DurationWords {
    private record Unit(String name, Duration length, Set<String> abbreviations) {}

    private static final List<Unit> LARGEST_FIRST = List.of(
            new Unit("week", Duration.ofDays(7), Set.of("wk")),
            new Unit("day", Duration.ofDays(1), Set.of("d")),
            new Unit("hour", Duration.ofHours(1), Set.of("h", "hr", "hrs")),
            new Unit("minute", Duration.ofMinutes(1), Set.of("min", "mins")),
            new Unit("second", Duration.ofSeconds(1), Set.of("s", "sec", "secs")));

    private DurationWords() {}

    /** Reads a duration: "90 minutes", "an hour", "2h", "1.5 days", "half an hour", "1 hour 30 minutes", "2h30m". */
    static Optional<Duration> read(Cursor cursor) {
        if (cursor.accept("half an hour")) {
            return Optional.of(Duration.ofMinutes(30));
        }
        if (cursor.peek(0).text().matches("\\d{1,4}")
                && cursor.isGlued(1)
                && cursor.peek(1).text().matches("h\\d\\d?(m|min)?")) {
            cursor.at += 2;
            return Optional.of(Duration.ofHours(Long.parseLong(cursor.peek(-2).text()))
                    .plusMinutes(Long.parseLong(cursor.peek(-1).text().replaceAll("\\D", ""))));
        }
        return amount(cursor)
                .map(first -> first.plus(cursor.attempt(() -> {
                            cursor.accept("and");
                            return cursor.peek(0).isNumber()
                                    ? amount(cursor).filter(rest -> rest.compareTo(first) < 0)
                                    : Optional.empty();
                        })
                        .orElse(Duration.ZERO)));
    }

    private static Optional<Duration> amount(Cursor cursor) {
        Optional<BigDecimal> number = cursor.number()
                .or(() -> Optional.of("1").filter(one -> cursor.accept("a", "an")))
                .filter(digits -> digits.matches("\\d{1,9}(\\.\\d{1,3})?"))
                .map(BigDecimal::new);
        for (Unit unit : number.isPresent() ? LARGEST_FIRST : List.<Unit>of()) {
            if (cursor.accept(unit.name + "s", unit.name) || cursor.accept(unit.abbreviations)) {
                return Optional.of(Duration.ofMillis(number.orElseThrow()
                        .multiply(BigDecimal.valueOf(unit.length.toMillis()))
                        .longValueExact()));
            }
        }
        return Optional.empty();
    }

    /** Prints a duration in the largest unit that gives a whole number. */
    static String print(Duration time) {
        Unit unit = LARGEST_FIRST.stream()
                .filter(each -> time.toSeconds() % each.length.toSeconds() == 0)
                .findFirst()
                .orElseThrow();
        long amount = time.dividedBy(unit.length);
        return amount + " " + unit.name + (amount == 1 ? "" : "s");
    }
}
