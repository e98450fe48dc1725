package org.selexor.api.fleet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.api.text.Names;
import org.selexor.api.value.Dimension;
import org.selexor.api.value.Unit;

/** Finds the attribute that a person means by a name, and the unit that a name may end in. */
public final class AttributeNames {
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(.*?\\p{Alnum})(?:\\h*[(\\[](?:in )?([^()\\[\\]]+)[)\\]]|[_ .-]+(?:in[_ ])?([\\p{Alpha}/%]+)|([kmgt]i?b|[mg]hz|[mg]bps))");
    private static final List<Set<String>> SYNONYMS =
            List.of(Set.of("ram", "memory", "mem"), Set.of("cores", "cpu", "cpus", "vcpus"));

    private AttributeNames() {}

    /** The unit at the end of a name such as {@code ram_mb} or {@code RAM (GiB)}. */
    public static Optional<Unit> unitOf(String name) {
        Matcher parts = WITH_UNIT.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String symbol = Stream.of(parts.group(2), parts.group(3), parts.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        // Not every suffix is a unit: "cpu_cores" is a count, and "rack_b" is a rack, not bytes.
        boolean doubtful =
                parts.group(2) == null && (symbol.length() == 1 || symbol.matches("(?i).(o|i)")) && !symbol.equals("%");
        return Unit.parse(symbol).filter(unit -> unit.dimension() != Dimension.CORES && !doubtful);
    }

    /** The name without the unit that {@link #unitOf} finds. */
    public static String stemOf(String name) {
        Matcher parts = WITH_UNIT.matcher(name);
        return unitOf(name).isPresent() && parts.matches() ? parts.group(1) : name;
    }

    /**
     * The known name that is meant, if just one fits: the name itself; or else without regard to punctuation, to a unit
     * or to what comes before a dot or slash; or else a synonym such as memory for ram.
     */
    public static Optional<String> resolve(String typed, Set<String> known) {
        if (known.contains(typed)) {
            return Optional.of(typed);
        }
        String wanted = Names.fold(typed);
        Stream<Predicate<String>> tests = Stream.of(
                name -> Names.fold(name).equals(wanted),
                name -> Names.fold(stemOf(name)).equals(wanted),
                name -> Names.fold(stemOf(name.replaceFirst(".*[./](?=\\p{Alpha}{2})", "")))
                        .equals(wanted),
                name -> SYNONYMS.stream()
                        .anyMatch(words -> words.contains(wanted) && words.contains(Names.fold(stemOf(name)))));
        return tests.map(test -> known.stream().filter(test).toList())
                .filter(names -> !names.isEmpty() && !wanted.isEmpty())
                .findFirst()
                .filter(names -> names.size() == 1)
                .map(names -> names.get(0));
    }
}
