package org.selexor.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.fleet.Table.Row;

/** Turns a table's rows into machines. */
final class MachineReader {
    /** {@code NA} is not here: it is Namibia, and North America. */
    private static final Set<String> MISSING = Set.of("", "unknown", "n/a", "#n/a", "null", "-", "?");

    private static final Set<String> MISSING_NUMBER = Set.of("na", "nan", "none");
    /** Codes that address databases use for "somewhere", and those of countries that are gone. */
    private static final Set<String> NO_COUNTRY =
            Set.of("A1", "A2", "AP", "EU", "O1", "XX", "ZZ", "AN", "CS", "SU", "YU");

    private static final Set<String> SHADOWED = Set.of("id", "node", "country", "city", "node_type");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+");

    private record Cell(Row row, int column, String text) {}

    private final Table table;
    private final Columns columns;
    private final List<String> notes;
    private final List<Integer> attributeColumns;
    private final List<Integer> statusColumns;
    private final boolean decimalCommas;
    private final Map<String, Long> lineOfId = new HashMap<>();
    private final Map<String, Optional<CountryCode>> countries = new HashMap<>();

    MachineReader(Table table, Columns columns, List<String> notes) {
        this.table = table;
        this.columns = columns;
        this.notes = notes;
        attributeColumns = columns.others();
        statusColumns = columns.atlasStatus();
        decimalCommas = aLatitudeHas(',') || (table.semicolons() && !aLatitudeHas('.'));
        attributeColumns.stream()
                .map(table.columns()::get)
                .filter(SHADOWED::contains)
                .forEach(name -> notes.add("Rules cannot use the column " + Mistake.quoted(name)
                        + ", since that word has a meaning of its own. Rename the column."));
    }

    private boolean aLatitudeHas(char sign) {
        return columns.of(Role.LATITUDE).stream()
                .anyMatch(column ->
                        table.rows().stream().anyMatch(row -> row.cell(column).indexOf(sign) >= 0));
    }

    List<Fleet.Machine> read() {
        var machines = new ArrayList<Fleet.Machine>(table.rows().size());
        for (Row row : table.rows()) {
            var node = new Node(
                    id(row, machines.size() + 1),
                    cell(row, Role.HOST).map(Cell::text).orElse(null),
                    null,
                    country(row),
                    cell(row, Role.CITY)
                            .map(Cell::text)
                            .filter(city -> !city.equals("NA"))
                            .orElse(null),
                    point(row),
                    type(row),
                    number(row, Role.IP_CHANGES, 0, Integer.MAX_VALUE)
                            .map(Double::intValue)
                            .orElse(null),
                    number(row, Role.UPTIME, 0, 100).orElse(null),
                    attributes(row));
            machines.add(new Fleet.Machine(
                    node,
                    ports(row),
                    statusColumns.isEmpty()
                            || statusColumns.stream()
                                    .map(row::cell)
                                    .anyMatch(status -> status.equals("1") || status.equalsIgnoreCase("connected"))));
        }
        return machines;
    }

    private String id(Row row, int number) {
        if (columns.of(Role.ID).isEmpty()) {
            return String.valueOf(number);
        }
        int column = columns.of(Role.ID).get(0);
        var id = new Cell(row, column, row.cell(column));
        if (id.text.isEmpty()) {
            throw mistake(id, "is no id: every row needs one. To number the rows instead, give --column id=");
        }
        Long earlier = lineOfId.putIfAbsent(id.text, row.line());
        if (earlier != null) {
            throw mistake(id, "is also the id on line " + earlier + ".");
        }
        return id.text;
    }

    private @Nullable CountryCode country(Row row) {
        for (int column : columns.of(Role.COUNTRY)) {
            Optional<CountryCode> country = countries.computeIfAbsent(row.cell(column), text -> {
                if (isMissing(text)) {
                    return Optional.empty();
                }
                if (NO_COUNTRY.contains(text.toUpperCase(Locale.ROOT))) {
                    notes.add(Mistake.quoted(text) + " (first on line " + row.line()
                            + ") is the code of no country, and was read as unknown.");
                    return Optional.empty();
                }
                return Optional.of(CountryCode.parse(text)
                        .orElseThrow(() -> mistake(
                                new Cell(row, column, text),
                                "is not a country." + Names.didYouMean(text, CountryCode.englishNames()))));
            });
            if (country.isPresent()) {
                return country.get();
            }
        }
        return null;
    }

    private @Nullable GeoPoint point(Row row) {
        Optional<Double> latitude = number(row, Role.LATITUDE, -90, 90);
        Optional<Double> longitude = number(row, Role.LONGITUDE, -180, 180);
        if (latitude.isPresent() != longitude.isPresent()) {
            Role absent = latitude.isPresent() ? Role.LONGITUDE : Role.LATITUDE;
            throw new Mistake(
                    row.line(),
                    table.columns().get(columns.of(absent).get(0)),
                    "the row has only one of latitude and longitude.");
        }
        return latitude.isPresent() ? new GeoPoint(latitude.get(), longitude.get()) : null;
    }

    private NodeType type(Row row) {
        return cell(row, Role.NODE_TYPE)
                .map(cell -> NodeType.parse(cell.text)
                        .orElseThrow(
                                () -> mistake(cell, "is not a node type." + Names.hint(cell.text, NodeType.labels()))))
                .orElse(NodeType.UNKNOWN);
    }

    private @Nullable List<Integer> ports(Row row) {
        return cell(row, Role.PORTS)
                .map(cell -> Stream.of(cell.text.split("[\\s,;|]+"))
                        .map(port -> {
                            if (!port.matches("[1-9]\\d{0,4}") || Integer.parseInt(port) > 65_535) {
                                throw mistake(cell, "is not a list of ports from 1 to 65535.");
                            }
                            return Integer.valueOf(port);
                        })
                        .distinct()
                        .toList())
                .orElse(null);
    }

    private Map<String, String> attributes(Row row) {
        var attributes = new HashMap<String, String>();
        for (int column : attributeColumns) {
            String text = row.cell(column);
            if (!isMissing(text)) {
                boolean isDecimal =
                        text.indexOf(',') > 0 && DECIMAL_COMMA.matcher(text).matches() && decimalCommas;
                attributes.put(table.columns().get(column), isDecimal ? text.replace(',', '.') : text);
            }
        }
        attributes.remove(Attribute.ASN.name());
        cell(row, Role.ASN)
                .filter(cell -> !MISSING_NUMBER.contains(cell.text.toLowerCase(Locale.ROOT)))
                .ifPresent(asn -> attributes.put(Attribute.ASN.name(), Attribute.ASN.plainKey(asn.text)));
        return attributes;
    }

    /** None of these numbers reaches a thousand, so a comma is a decimal one. */
    private Optional<Double> number(Row row, Role role, double min, double max) {
        return cell(row, role)
                .filter(cell -> !MISSING_NUMBER.contains(cell.text.toLowerCase(Locale.ROOT)))
                .map(cell -> {
                    String plain = cell.text
                            .replace(',', '.')
                            .replace('\u2212', '-')
                            .replace("°", "")
                            .replace(role == Role.UPTIME ? "%" : "°", "");
                    return Numbers.parse(plain)
                            .filter(number -> number >= min && number <= max)
                            .orElseThrow(() -> mistake(
                                    cell,
                                    "is not a number from " + Numbers.plain(min) + " to " + Numbers.plain(max) + "."));
                });
    }

    private Optional<Cell> cell(Row row, Role role) {
        for (int column : columns.of(role)) {
            if (!isMissing(row.cell(column))) {
                return Optional.of(new Cell(row, column, row.cell(column)));
            }
        }
        return Optional.empty();
    }

    private static boolean isMissing(String text) {
        return text.length() <= "unknown".length() && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    private Mistake mistake(Cell cell, String problem) {
        return new Mistake(
                cell.row.line(), table.columns().get(cell.column), Mistake.quoted(cell.text) + " " + problem);
    }
}
