package org.selexor.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.selexor.api.text.Names;

/** Which of a table's columns has which {@link Role}. */
final class Columns {
    private final List<String> names;
    private final Map<Role, List<Integer>> byRole = new EnumMap<>(Role.class);

    Columns(Table table, Map<Role, String> chosen) {
        names = table.columns();
        var taken = new HashSet<Integer>();
        chosen.forEach((role, name) -> {
            List<Integer> found = name.isBlank()
                    ? List.of()
                    : matching(column -> Names.fold(column).equals(Names.fold(name))
                            || ("location." + column).equalsIgnoreCase(name));
            if (found.isEmpty() && !name.isBlank()) {
                throw new Mistake("it has no column " + Mistake.quoted(name) + "." + Names.hint(name, names));
            }
            byRole.put(role, found);
            taken.addAll(found);
        });
        for (Role role : Role.values()) {
            byRole.computeIfAbsent(role, unused -> usual(role, taken));
        }
        if (of(Role.LATITUDE).isEmpty() != of(Role.LONGITUDE).isEmpty()) {
            Role absent = of(Role.LATITUDE).isEmpty() ? Role.LATITUDE : Role.LONGITUDE;
            throw new Mistake("it has only one of latitude and longitude. Name the other with --column "
                    + absent.label() + "=NAME.");
        }
    }

    private List<Integer> usual(Role role, Set<Integer> taken) {
        var found = new ArrayList<Integer>();
        for (List<String> tier : role.tiers()) {
            // "geo.lat" and "Latitude (deg)" are latitudes, but "status.id" is no id.
            List<Integer> inTier = matching(name -> tier.contains(Names.fold(name)));
            if (inTier.isEmpty()
                    && found.isEmpty()
                    && Set.of(Role.LATITUDE, Role.LONGITUDE, Role.CITY, Role.COUNTRY)
                            .contains(role)) {
                inTier = matching(name -> tier.contains(Names.fold(name.replaceAll("^.*\\.|\\(.*\\)$", ""))));
            }
            inTier = inTier.stream().filter(column -> !taken.contains(column)).toList();
            if (inTier.size() > 1 && role != Role.HOST && role != Role.COUNTRY) {
                throw new Mistake(Mistake.quoted(names.get(inTier.get(0))) + " and "
                        + Mistake.quoted(names.get(inTier.get(1))) + " could both be the " + role.label()
                        + ". Choose with --column " + role.label() + "=NAME.");
            }
            found.addAll(inTier);
        }
        return role.fallsBack() ? found : found.stream().limit(1).toList();
    }

    private List<Integer> matching(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }

    /** The first that has a value counts. */
    List<Integer> of(Role role) {
        return requireNonNull(byRole.get(role));
    }

    /** The columns that become attributes. A host or an ASN stays one under its own name too. */
    List<Integer> others() {
        Set<Integer> used = byRole.entrySet().stream()
                .filter(entry -> entry.getKey() != Role.HOST && entry.getKey() != Role.ASN)
                .flatMap(entry -> entry.getValue().stream())
                .collect(toSet());
        return IntStream.range(0, names.size())
                .filter(column -> !used.contains(column))
                .boxed()
                .toList();
    }

    /** Where RIPE Atlas says whether a probe is connected. Empty for any other list. */
    List<Integer> atlasStatus() {
        return names.contains("asn_v4")
                        || names.contains("is_anchor")
                        || (names.contains("country_code") && names.contains("status.id"))
                ? matching(Set.of("status", "status.id")::contains)
                : List.of();
    }
}
