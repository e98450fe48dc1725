package org.selexor.model;

import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;

/** Lengths of time in messages. */
public final class Durations {
    private Durations() {}

    /** Such as "7 days" or "1 hour 30 minutes", to the second. */
    public static String inWords(Duration time) {
        long[] amounts = {time.toDays(), time.toHoursPart(), time.toMinutesPart(), time.toSecondsPart()};
        List<String> units = List.of("day", "hour", "minute", "second");
        var words = new StringJoiner(" ").setEmptyValue("0 seconds");
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] > 0) {
                words.add(amounts[i] + " " + units.get(i) + (amounts[i] == 1 ? "" : "s"));
            }
        }
        return words.toString();
    }
}
