package org.selexor.fleet.role;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a cell of ports, with ranges such as 5200-5209. */
public final class Ports {
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,4})(?:[-–:]([1-9]\\d{0,4}))?");
    private static final int HIGHEST = 65_535;

    private Ports() {}

    public static Optional<List<Integer>> parse(String text) {
        var ports = new LinkedHashSet<Integer>();
        for (String part : text.replaceAll("\\s*([-–])\\s*", "$1").split("[\\s,;|]+", 0)) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                return Optional.empty();
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first || last > HIGHEST) {
                return Optional.empty();
            }
            IntStream.rangeClosed(first, last).forEach(ports::add);
        }
        return Optional.of(List.copyOf(ports));
    }
}
