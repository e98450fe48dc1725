package org.selexor.fleet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.role.Countries;
import org.selexor.fleet.role.Ports;
import org.selexor.fleet.role.Positions;
import org.selexor.fleet.role.Roles;
import org.selexor.fleet.role.Statuses;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;
import org.selexor.fleet.typing.ColumnTyper;
import org.selexor.fleet.typing.TypedColumn;

/** Turns a table's rows into machines. */
final class MachineReader {
    /** Names that are built into rules. Rules refer to a column of such a name with the prefix "file.". */
    private static final Set<String> SHADOWED = Set.of("id", "node", "country", "city", "node_type");

    private static final Pattern RANGE = Pattern.compile("\\S\\[\\d++[-–:,][-–:,\\d]++]");

    private static final String STATE = "state";
    private static final Pattern STATE_CODE = Pattern.compile("[A-Z]{2,3}|D\\.C\\.");
    private static final Set<String> WITH_STATES = Set.of("US", "CA", "AU");

    private final Table table;
    private final Roles roles;
    private final ReadWarnings notes;
    private final List<TypedColumn> attributes = new ArrayList<>();
    private final Map<String, AttributeType> types;
    private final Countries countries;
    private final Positions positions;
    private final Statuses statuses;

    MachineReader(Table whole, ReadOptions options, ReadWarnings notes) {
        this.notes = notes;
        roles = new Roles(whole, options, notes);
        table = withOneRowForEachId(whole);
        var typing = new ColumnTyper(table, options, notes);
        var typed = new HashMap<String, AttributeType>();
        for (int index : roles.attributes()) {
            boolean label = !roles.mayCountPorts(index)
                    && roles.ofColumn(index).stream()
                            .anyMatch(Set.of(Role.NAME, Role.HOST, Role.ASN, Role.POSITION, Role.PORTS)::contains);
            TypedColumn column = label
                    ? new TypedColumn(index, table.columns().get(index), AttributeType.TEXT, Map.of(), false)
                    : typing.of(index);
            if (SHADOWED.contains(column.name())) {
                attributes.add(column);
                notes.add("In rules the column " + FleetFileException.quoted(column.name()) + " is called file."
                        + column.name() + ", since that word has a meaning of its own.");
                column = new TypedColumn(
                        index, "file." + column.name(), column.type(), column.rewritten(), column.blanksCount());
            }
            attributes.add(column);
            // Text is the default type, but is recorded for tags: with no type they are a list, as in older releases.
            if (!column.type().equals(AttributeType.TEXT) || column.name().equals("tags")) {
                typed.put(column.name(), column.type());
            }
        }
        types = Map.copyOf(typed);
        countries = new Countries(table, roles, notes);
        positions = new Positions(table, roles, notes);
        statuses = new Statuses(table, roles, notes);
    }

    /** Skips rows with a missing or repeated id. If over a tenth are such, the column is no id, and this throws. */
    private Table withOneRowForEachId(Table whole) {
        if (roles.of(Role.ID).isEmpty()) {
            return whole;
        }
        int column = roles.of(Role.ID).get(0);
        var lineOfId = new HashMap<String, Long>();
        var kept = new ArrayList<Row>(whole.rows().size());
        var faulty = new ArrayList<Row>();
        for (Row row : whole.rows()) {
            (row.cell(column).isEmpty() || lineOfId.putIfAbsent(row.cell(column), row.line()) != null ? faulty : kept)
                    .add(row);
        }
        if (faulty.size() > Math.max(1, whole.rows().size() / 10)
                || (!faulty.isEmpty() && faulty.size() >= kept.size())) {
            String id = faulty.get(0).cell(column);
            throw new FleetFileException(
                    faulty.get(0).line(),
                    whole.columns().get(column),
                    FleetFileException.quoted(id)
                            + (id.isEmpty()
                                    ? " is no id: every row needs one."
                                    : " is also the id on line " + lineOfId.get(id) + ".")
                            + " To number the rows instead, give --column id=");
        }
        faulty.forEach(row ->
                notes.badRow(row.line(), row.cell(column).isEmpty() ? "has no id" : "has the id of an earlier one"));
        return faulty.isEmpty() ? whole : whole.withRows(kept);
    }

    Fleet read() {
        var machines = new ArrayList<Fleet.Machine>(table.rows().size());
        for (Row row : table.rows()) {
            machines.add(new Fleet.Machine(node(row, machines.size() + 1), ports(row), statuses.of(row)));
        }
        countries.requireMostlySound();
        positions.requireMostlySound();
        statuses.report();
        noteRepeatedHosts();
        noteRangesOfHosts();
        return new Fleet(
                table.format(),
                machines,
                IntStream.range(0, table.columns().size())
                        .mapToObj(this::column)
                        .toList(),
                notes.all());
    }

    /**
     * Warns of repeated hosts or names. Without ids, nothing else shows that a file has a row for each network card
     * rather than for each machine.
     */
    private void noteRepeatedHosts() {
        for (int column : roles.of(Role.ID).isEmpty()
                ? Stream.concat(roles.of(Role.HOST).stream(), roles.of(Role.NAME).stream())
                        .toList()
                : List.<Integer>of()) {
            Optional<String> repeated = table.counts(column).entrySet().stream()
                    .filter(value -> value.getValue() > 1)
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (repeated.isPresent()) {
                notes.add("Several rows have the same " + table.columns().get(column) + ", such as "
                        + FleetFileException.quoted(repeated.get())
                        + ". Each counts as a machine, unless the request says \"one per "
                        + table.columns().get(column) + "\".");
                return;
            }
        }
    }

    /** Warns of rows that name a range of hosts, as in a cluster's table with one row for each kind of node. */
    private void noteRangesOfHosts() {
        var columns = new TreeSet<>(Set.of(0));
        Stream.of(Role.ID, Role.NAME, Role.HOST).map(roles::of).forEach(columns::addAll);
        for (int column : columns) {
            for (Row row : table.rows()) {
                String text = row.cell(column);
                if (text.indexOf('[') > 0 && RANGE.matcher(text).find()) {
                    notes.doubt("it has rows that name several machines, such as " + FleetFileException.quoted(text)
                            + " on line " + row.line() + ". Each row counts as one.");
                    return;
                }
            }
        }
    }

    private ColumnValues column(int index) {
        Optional<TypedColumn> typed =
                attributes.stream().filter(column -> column.index() == index).findFirst();
        // The supplier captures only the rows, so that the fleet does not retain the table and its counts.
        List<Row> rows = table.rows();
        return new ColumnValues(
                table.columns().get(index),
                roles.ofColumn(index).stream().findFirst().map(Role::label).orElse(null),
                typed.map(TypedColumn::type)
                        .orElse(
                                roles.ofColumn(index).stream()
                                                .anyMatch(
                                                        Set.of(
                                                                Role.LATITUDE,
                                                                Role.LONGITUDE,
                                                                Role.UPTIME,
                                                                Role.IP_CHANGES)::contains)
                                        ? AttributeType.NUMBER
                                        : AttributeType.TEXT),
                () -> rows.stream()
                        .map(row -> typed.isPresent()
                                ? typed.get().valueIn(row)
                                : Cells.isMissing(row.cell(index)) ? null : row.cell(index))
                        .filter(Objects::nonNull));
    }

    private Node node(Row row, int number) {
        String id = roles.of(Role.ID).isEmpty()
                ? String.valueOf(number)
                : row.cell(roles.of(Role.ID).get(0));
        String host = text(row, Role.HOST);
        String name = text(row, Role.NAME);
        CountryCode country = countries.of(row);
        Map<String, String> own = attributes(row);
        Double changes = number(row, Role.IP_CHANGES, Integer.MAX_VALUE);
        return new Node(
                id,
                host,
                null,
                country,
                city(row, country, own),
                positions.of(row),
                type(row),
                changes == null ? null : changes.intValue(),
                number(row, Role.UPTIME, 100),
                own,
                name != null ? name : requireNonNullElse(host, id),
                types);
    }

    /** "Atlanta, GA" is Atlanta. Its state becomes an attribute, unless the file has that column. */
    private @Nullable String city(Row row, @Nullable CountryCode country, Map<String, String> own) {
        if (roles.of(Role.CITY).isEmpty()) {
            return country == null ? null : countries.cityOf(row);
        }
        String city = text(row, Role.CITY);
        int comma = city == null ? -1 : city.indexOf(',');
        if (city == null || comma < 1) {
            return "NA".equals(city) ? null : city;
        }
        String region = Cells.trim(city.substring(comma + 1));
        boolean state = STATE_CODE.matcher(region).matches()
                || (country != null && WITH_STATES.contains(country.code()) && region.matches("[\\p{L} .]+"));
        boolean isTheCountry = country != null && CountryCode.parse(region).equals(Optional.of(country));
        if (state && !isTheCountry && !table.columns().contains(STATE)) {
            own.put(STATE, region);
        }
        String last = Cells.trim(city.substring(city.lastIndexOf(',') + 1));
        return state || (country != null && CountryCode.parse(last).equals(Optional.of(country)))
                ? Cells.trim(city.substring(0, comma))
                : city;
    }

    private NodeType type(Row row) {
        String text = text(row, Role.NODE_TYPE);
        return text == null
                ? NodeType.UNKNOWN
                : requireNonNullElse(
                        checked(row, Role.NODE_TYPE, NodeType.parse(text), "is not a node type"), NodeType.UNKNOWN);
    }

    private @Nullable List<Integer> ports(Row row) {
        String text = text(row, Role.PORTS);
        return text == null
                ? null
                : checked(row, Role.PORTS, Ports.parse(text), "is not a list of ports from 1 to 65535");
    }

    private Map<String, String> attributes(Row row) {
        var own = new HashMap<String, String>();
        for (TypedColumn column : attributes) {
            String value = column.valueIn(row);
            if (value != null) {
                own.put(column.name(), value);
            }
        }
        own.remove(Attribute.ASN.name());
        String asn = text(row, Role.ASN);
        if (asn != null && !Cells.isNoNumber(asn)) {
            own.put(Attribute.ASN.name(), Attribute.ASN.plainKey(asn));
        }
        return own;
    }

    /**
     * Reads the uptime or the count of address changes. Neither has thousands separators, so a comma is a decimal mark.
     */
    private @Nullable Double number(Row row, Role role, int max) {
        String text = text(row, role);
        return text == null || Cells.isNoNumber(text)
                ? null
                : checked(
                        row,
                        role,
                        Numbers.parse(text.replace(',', '.').replace("%", ""))
                                .filter(number -> number >= 0 && number <= max),
                        "is not a number from 0 to " + max);
    }

    private <T> @Nullable T checked(Row row, Role role, Optional<T> value, String problem) {
        if (value.isEmpty()) {
            int column = columnWith(row, role);
            notes.badCell(row.line(), table.columns().get(column), row.cell(column), problem);
        }
        return value.orElse(null);
    }

    private @Nullable String text(Row row, Role role) {
        int column = columnWith(row, role);
        return column < 0 ? null : row.cell(column);
    }

    private int columnWith(Row row, Role role) {
        for (int column : roles.of(role)) {
            if (!Cells.isMissing(row.cell(column))) {
                return column;
            }
        }
        return -1;
    }
}
