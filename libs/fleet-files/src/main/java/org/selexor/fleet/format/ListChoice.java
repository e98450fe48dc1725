package org.selexor.fleet.format;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** Picks among several sheets or tables: those that {@code --list} names, or the only one that could be the machines. */
final class ListChoice {
    static final String ALL = "*";

    /** The column that says which sheet or table a row came from. */
    private static final String SOURCE = "list";

    private ListChoice() {}

    static Table among(
            Map<String, List<Row>> byName,
            String noun,
            Function<List<Row>, Table> asTable,
            ReadOptions options,
            ReadWarnings notes) {
        if (!options.list().equals(Optional.of(ALL))) {
            return asTable.apply(one(byName, noun, options, notes));
        }
        var tables = new LinkedHashMap<String, Table>();
        byName.forEach((name, rows) -> {
            if (!rows.isEmpty()) {
                tables.put(name, asTable.apply(rows));
            }
        });
        return tables.isEmpty() ? asTable.apply(List.of()) : joined(tables);
    }

    /** Concatenates the tables. Columns with the same name become one column. */
    private static Table joined(Map<String, Table> tables) {
        List<String> own = tables.values().stream()
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList();
        var columns = new ArrayList<>(own);
        columns.add(own.contains(SOURCE) ? "file." + SOURCE : SOURCE);
        var rows = new ArrayList<Row>();
        tables.forEach((name, table) -> {
            int[] places = own.stream().mapToInt(table.columns()::indexOf).toArray();
            for (Row row : table.rows()) {
                Row wider = row.only(places);
                wider.cells().add(name);
                Table.add(rows, wider);
            }
        });
        Table first = tables.values().iterator().next();
        return new Table(first.format(), columns, rows, Map.of(), first.numerals());
    }

    /** Picks one sheet or table. {@code --list} may give its name, or its number counting from 1. */
    private static List<Row> one(Map<String, List<Row>> byName, String noun, ReadOptions options, ReadWarnings notes) {
        if (options.list().isPresent()) {
            String wanted = options.list().get();
            List<List<Row>> all = List.copyOf(byName.values());
            return byName.entrySet().stream()
                    .filter(each -> each.getKey().equalsIgnoreCase(wanted))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .or(() -> Optional.of(wanted)
                            .filter(text -> text.matches("[1-9]\\d{0,3}"))
                            .map(Integer::valueOf)
                            .filter(number -> number <= all.size())
                            .map(number -> all.get(number - 1)))
                    .orElseThrow(() -> new FleetFileException("it has no " + noun + " "
                            + FleetFileException.quoted(wanted) + "." + choose(byName.keySet())));
        }
        List<String> filled = byName.keySet().stream()
                .filter(name -> !requireNonNull(byName.get(name)).isEmpty())
                .toList();
        if (filled.size() <= 1) {
            return filled.isEmpty() ? List.of() : requireNonNull(byName.get(filled.get(0)));
        }
        List<String> likely = filled.stream()
                .filter(name -> couldBeMachines(requireNonNull(byName.get(name)), options))
                .toList();
        if (likely.size() != 1) {
            throw new FleetFileException(
                    "it has several " + noun + "s, which --list '*' reads together." + choose(filled));
        }
        notes.add("Of its " + filled.size() + " " + noun + "s, " + FleetFileException.quoted(likely.get(0))
                + " was read. --list chooses another.");
        return requireNonNull(byName.get(likely.get(0)));
    }

    private static boolean couldBeMachines(List<Row> rows, ReadOptions options) {
        return rows.size() > 1 && GridReader.knownNames(rows.get(GridReader.headerOf(rows, options)), options) > 0;
    }

    static String choose(Collection<String> names) {
        return " Choose with "
                + names.stream()
                        .limit(12)
                        .map(name -> "--list " + (name.matches("[\\w.-]+") ? name : "'" + name + "'"))
                        .collect(joining(" or "))
                + (names.size() > 12 ? " or the like." : ".");
    }
}
