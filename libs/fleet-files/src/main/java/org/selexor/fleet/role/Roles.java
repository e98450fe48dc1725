package org.selexor.fleet.role;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.text.Names;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Table;

/** Which of a table's columns has which {@link Role}: as the user says, or by its name, or else by its values. */
public final class Roles {
    private static final Set<Role> UNDER_A_PREFIX = Set.of(Role.LATITUDE, Role.LONGITUDE, Role.CITY, Role.COUNTRY);

    private final Table table;
    private final List<String> names;
    private final List<String> folded;
    private final Map<Role, List<Integer>> byRole = new EnumMap<>(Role.class);
    private final Set<Integer> taken = new HashSet<>();

    /** The columns that serve only their role. The others also become attributes. */
    private final Set<Integer> consumed = new HashSet<>();

    private boolean countriesInPlaces;

    public Roles(Table table, ReadOptions options, ReadWarnings notes) {
        this.table = table;
        names = table.columns();
        folded = names.stream().map(Names::fold).toList();
        Map<Role, String> chosen = Role.parse(options.columns());
        chosen.forEach((role, name) -> assign(role, named(name)));
        if (chosen.containsKey(Role.POSITION) && !of(Role.POSITION).isEmpty()) {
            Stream.of(Role.LATITUDE, Role.LONGITUDE).forEach(role -> byRole.putIfAbsent(role, List.of()));
        }
        for (Role role : Role.values()) {
            if (!byRole.containsKey(role)) {
                assign(role, usual(role));
            }
        }
        byRole.forEach((role, columns) -> {
            if (!Set.of(Role.NAME, Role.HOST, Role.ASN, Role.STATUS, Role.POSITION)
                    .contains(role)) {
                consumed.addAll(columns);
            }
        });
        of(Role.PORTS).stream().filter(this::mayCountPorts).forEach(consumed::remove);
        findByValues(chosen.keySet(), notes);
        if (!chosen.containsKey(Role.STATUS)) {
            Statuses.noteOthers(table, free(column -> true), notes);
        }
        if (of(Role.LATITUDE).isEmpty() != of(Role.LONGITUDE).isEmpty()) {
            Role absent = of(Role.LATITUDE).isEmpty() ? Role.LATITUDE : Role.LONGITUDE;
            throw new FleetFileException("it has only one of latitude and longitude. Name the other with --column "
                    + absent.label() + "=NAME.");
        }
    }

    private void assign(Role role, List<Integer> columns) {
        byRole.put(role, columns);
        // One column can be both the id and the name.
        if (role != Role.NAME) {
            taken.addAll(columns);
        }
    }

    private List<Integer> named(String name) {
        List<Integer> found = name.isBlank()
                ? List.of()
                : matching(column -> folded.get(column).equals(Names.fold(name))
                        || ("location." + names.get(column)).equalsIgnoreCase(name));
        if (found.isEmpty() && !name.isBlank()) {
            throw new FleetFileException(
                    "it has no column " + FleetFileException.quoted(name) + "." + Names.hint(name, names));
        }
        return found;
    }

    private List<Integer> usual(Role role) {
        if (role == Role.STATUS) {
            return free(column -> Statuses.isStatus(table, column));
        }
        var found = new ArrayList<Integer>();
        for (List<String> tier : role.tiers()) {
            // "geo.lat" and "Latitude (deg)" are latitudes, but "status.id" is no id.
            List<Integer> inTier =
                    matching(column -> !folded.get(column).isEmpty() && tier.contains(folded.get(column)));
            if (inTier.isEmpty() && found.isEmpty() && UNDER_A_PREFIX.contains(role)) {
                inTier = matching(
                        column -> tier.contains(Names.fold(names.get(column).replaceAll("^.*\\.|\\(.*\\)$", ""))));
            }
            inTier = inTier.stream()
                    .filter(column -> (role == Role.NAME || !taken.contains(column)) && valuesSuit(role, column))
                    .toList();
            if (inTier.size() > 1 && !Set.of(Role.NAME, Role.HOST, Role.COUNTRY).contains(role)) {
                throw new FleetFileException(FleetFileException.quoted(names.get(inTier.get(0))) + " and "
                        + FleetFileException.quoted(names.get(inTier.get(1))) + " could both be the " + role.label()
                        + ". Choose with --column " + role.label() + "=NAME.");
            }
            found.addAll(inTier);
        }
        return role.fallsBack() ? found : found.stream().limit(1).toList();
    }

    /**
     * Whether a column's values suit the role that its name suggests. A lab may have node types of its own, and its
     * "ports" may be sockets on a board.
     */
    private boolean valuesSuit(Role role, int column) {
        return switch (role) {
            case NODE_TYPE -> !mostAre(column, text -> NodeType.parse(text).isEmpty());
            case PORTS -> !mostAre(column, text -> Ports.parse(text).isEmpty());
            // A column such as "board" may hold the model, so it is the name only if its values are unique.
            case NAME ->
                !Role.NAME.tiers().get(Role.NAME.tiers().size() - 1).contains(folded.get(column))
                        || table.counts(column).values().stream().allMatch(times -> times == 1);
            default -> true;
        };
    }

    private void findByValues(Set<Role> chosen, ReadWarnings notes) {
        if (!chosen.contains(Role.COUNTRY)) {
            List<Integer> more =
                    free(column -> Countries.hasTheNameOfOne(folded.get(column)) && mostAre(column, Countries::isOne));
            if (more.isEmpty() && of(Role.COUNTRY).isEmpty()) {
                more = free(column -> Countries.areThese(names.get(column), table.counts(column)));
                if (more.isEmpty()) {
                    more = matching(
                            column -> (!taken.contains(column) || of(Role.CITY).contains(column))
                                    && Countries.areInPlaces(table, column));
                    countriesInPlaces = !more.isEmpty();
                }
                more = onlyOne(more, Role.COUNTRY, notes);
            }
            assign(
                    Role.COUNTRY,
                    Stream.concat(of(Role.COUNTRY).stream(), more.stream()).toList());
        }
        if (!chosen.contains(Role.POSITION)
                && !chosen.contains(Role.LATITUDE)
                && of(Role.LATITUDE).isEmpty()) {
            assign(
                    Role.POSITION,
                    onlyOne(
                            free(column -> mostAre(column, text -> Positions.looksLikeOne(names.get(column), text))),
                            Role.POSITION,
                            notes));
        }
        if (!chosen.contains(Role.PORTS) && of(Role.PORTS).isEmpty()) {
            assign(
                    Role.PORTS,
                    free(column -> folded.get(column).matches("port|(tcp|udp|server|open)ports?|portranges?")
                                    && mostAre(column, text -> Ports.parse(text).isPresent()))
                            .stream()
                            .limit(1)
                            .toList());
        }
    }

    private List<Integer> onlyOne(List<Integer> candidates, Role role, ReadWarnings notes) {
        String option = "--column " + role.label() + "=";
        if (candidates.size() > 1) {
            notes.add(candidates.stream().map(names::get).collect(joining(" and ")) + " could each be the "
                    + role.label() + ", so none was taken. Choose with " + option + "NAME.");
            return List.of();
        }
        candidates.forEach(column -> notes.add("The column " + names.get(column) + " was taken as the " + role.label()
                + ", by its values. " + option + " turns that off."));
        return candidates;
    }

    private boolean mostAre(int column, Predicate<String> test) {
        Map<String, Integer> counts = table.counts(column);
        int passing = counts.entrySet().stream()
                .filter(value -> test.test(value.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
        return 2 * passing > counts.values().stream().mapToInt(count -> count).sum();
    }

    private List<Integer> free(IntPredicate test) {
        return matching(column -> !taken.contains(column) && test.test(column));
    }

    private List<Integer> matching(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().toList();
    }

    /** The columns with that role. In each row, the first of them that has a value is used. */
    public List<Integer> of(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    /** Whether the country column holds places, such as "Paris, France". */
    boolean hasCountriesInPlaces() {
        return countriesInPlaces;
    }

    public List<Role> ofColumn(int column) {
        return Stream.of(Role.values())
                .filter(role -> of(role).contains(column))
                .toList();
    }

    /** Whether the ports column may be a count, as in a list of switches. It then also becomes a numeric attribute. */
    public boolean mayCountPorts(int column) {
        return of(Role.PORTS).contains(column)
                && table.columns().get(column).equals("ports")
                && table.counts(column).keySet().stream().allMatch(value -> value.matches("\\d{0,3}"));
    }

    /** The columns that become attributes. */
    public List<Integer> attributes() {
        return matching(column -> !consumed.contains(column));
    }
}
