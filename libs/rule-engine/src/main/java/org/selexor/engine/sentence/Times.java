package org.selexor.engine.sentence;

import java.time.Duration;
import java.util.List;

/** Lengths of time in words. */
final class Times {
    private record Unit(String name, Duration length) {}

    private static final List<Unit> LARGEST_FIRST = List.of(
            new Unit("week", Duration.ofDays(7)),
            new Unit("day", Duration.ofDays(1)),
            new Unit("hour", Duration.ofHours(1)),
            new Unit("minute", Duration.ofMinutes(1)),
            new Unit("second", Duration.ofSeconds(1)));

    private Times() {}

    static Duration readUnit(Cursor cursor) {
        for (Unit unit : LARGEST_FIRST) {
            if (cursor.accept(unit.name + "s", unit.name)) {
                return unit.length;
            }
        }
        throw cursor.stuck();
    }

    /** In the largest unit that gives a whole number. */
    static String print(Duration time) {
        Unit unit = LARGEST_FIRST.stream()
                .filter(each -> time.toSeconds() % each.length.toSeconds() == 0)
                .findFirst()
                .orElseThrow();
        long amount = time.dividedBy(unit.length);
        return amount + " " + unit.name + (amount == 1 ? "" : "s");
    }
}
