package org.selexor.cli.options;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads "90s", "1h30m", "2 hours" and "PT1H". */
public final class DurationConverter implements CommandLine.ITypeConverter<Duration> {
    private static final Pattern PART = Pattern.compile(
            "\\G\\s*(\\d{1,7})\\s*(w(?:eeks?)?|d(?:ays?)?|h(?:ours?|rs?)?|m(?:inutes?|ins?)?|s(?:econds?|ecs?)?)\\s*");

    @Override
    public Duration convert(String given) {
        String text = given.toLowerCase(Locale.ROOT);
        Duration time = Duration.ZERO;
        int end = 0;
        for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
            long amount = Long.parseLong(part.group(1));
            time = time.plus(
                    switch (part.group(2).charAt(0)) {
                        case 'w' -> Duration.ofDays(7 * amount);
                        case 'd' -> Duration.ofDays(amount);
                        case 'h' -> Duration.ofHours(amount);
                        case 'm' -> Duration.ofMinutes(amount);
                        default -> Duration.ofSeconds(amount);
                    });
        }
        try {
            return text.equals("0") ? Duration.ZERO : end > 0 && end == text.length() ? time : Duration.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException(
                    "\"" + given + "\" is not a time such as 90s, 30m, 2h or 1d.");
        }
    }
}
