package org.selexor.api.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A version such as {@code v1.30.2+k3s1}. Its numbers are compared one by one, and missing ones are 0.
 *
 * @param numbers without trailing zeros
 * @param suffix in lower case, without the sign before it
 */
public record Version(List<Long> numbers, String suffix) {
    private static final Pattern FORM =
            Pattern.compile("[vV]?(\\d{1,18}(?:\\.\\d{1,18}){0,7})(?![\\d,])[-+~_. ]?(.{0,80})");
    private static final Pattern PRE_RELEASE =
            Pattern.compile("(alpha|beta|rc|pre|preview|dev|snapshot)(?!\\p{Alpha}).*|[ab]\\d+");
    private static final Pattern RUNS = Pattern.compile("\\d{1,18}|\\p{Alpha}+");

    public static Optional<Version> parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            return Optional.empty();
        }
        var numbers = new ArrayList<>(
                Stream.of(form.group(1).split("\\.", -1)).map(Long::valueOf).toList());
        while (numbers.size() > 1 && numbers.get(numbers.size() - 1) == 0) {
            numbers.remove(numbers.size() - 1);
        }
        return Optional.of(new Version(List.copyOf(numbers), form.group(2).toLowerCase(Locale.ROOT)));
    }

    /**
     * Negative, 0 or positive, as it is below, at or above a bound. A pre-release such as {@code -rc1} is below its
     * release. Any other suffix counts only if the bound has one, so {@code 5.15.0-91-generic} is at 5.15.
     */
    public int against(Version bound) {
        for (int i = 0; i < Math.max(numbers.size(), bound.numbers.size()); i++) {
            int order = Long.compare(number(i), bound.number(i));
            if (order != 0) {
                return order;
            }
        }
        int maturity = Boolean.compare(bound.isPreRelease(), isPreRelease());
        return maturity != 0 ? maturity : against(runs(suffix), runs(bound.suffix));
    }

    /** A total order: as {@link #against}, but a suffix always counts. */
    public int compareFully(Version other) {
        int order = against(other);
        return order != 0 ? order : -other.against(this);
    }

    private static int against(List<String> own, List<String> bound) {
        for (int i = 0; i < bound.size(); i++) {
            String a = i < own.size() ? own.get(i) : "";
            String b = bound.get(i);
            boolean numeric = !a.isEmpty() && Character.isDigit(a.charAt(0)) && Character.isDigit(b.charAt(0));
            int order = numeric ? Long.compare(Long.parseLong(a), Long.parseLong(b)) : a.compareTo(b);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private static List<String> runs(String suffix) {
        return RUNS.matcher(suffix).results().map(MatchResult::group).toList();
    }

    private long number(int index) {
        return index < numbers.size() ? numbers.get(index) : 0;
    }

    private boolean isPreRelease() {
        return PRE_RELEASE.matcher(suffix).matches();
    }
}
