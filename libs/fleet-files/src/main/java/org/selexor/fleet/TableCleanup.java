package org.selexor.fleet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.api.text.Patterns;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Secrets;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;
import org.selexor.fleet.typing.ListGuess;
import org.selexor.model.http.BadInput;

/** Removes secrets and rows of totals from a table, and adds the columns that {@code --from-tag} derives from tags. */
final class TableCleanup {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(grand |sub-?)?(totals?|sum|summe|gesamt(summe|ergebnis)?|totale|totaal|average|σ)\\b:?( .*)?");

    private TableCleanup() {}

    static Table of(Table table, ReadOptions options, ReadWarnings notes) {
        return withTagColumns(withoutTotals(withoutSecrets(table, options, notes), notes), options);
    }

    /**
     * Drops the columns and cells that look like secrets. A column is kept despite its name if the user gave it a type,
     * or if it holds only yes or no.
     */
    private static Table withoutSecrets(Table table, ReadOptions options, ReadWarnings notes) {
        List<String> names = table.columns();
        Set<String> typed = options.types().keySet().stream().map(Names::fold).collect(toSet());
        int[] kept = IntStream.range(0, names.size())
                .filter(column -> !Secrets.isSecretName(names.get(column))
                        || typed.contains(Names.fold(names.get(column)))
                        || table.counts(column).keySet().stream()
                                .allMatch(value -> value.matches("(?i)true|false|yes|no")))
                .toArray();
        List<String> keptNames = IntStream.of(kept).mapToObj(names::get).toList();
        var dropped = new LinkedHashSet<>(names);
        keptNames.forEach(dropped::remove);
        var rows = new ArrayList<Row>(table.rows().size());
        boolean logins = names.stream().anyMatch(Secrets::mayHoldLogins);
        for (Row whole : table.rows()) {
            Row row = kept.length == names.size() ? whole : whole.only(kept);
            for (int column = 0; column < kept.length; column++) {
                String name = keptNames.get(column);
                String text = row.cell(column);
                if (Secrets.isSecretValue(text) || (logins && Secrets.isALogin(name, text))) {
                    dropped.add(name);
                    row = row.without(column);
                } else if (Cells.isError(text)) {
                    notes.badCell(row.line(), name, text, "is a spreadsheet's error");
                }
            }
            rows.add(row);
        }
        if (!dropped.isEmpty()) {
            notes.add("What looks like a password or a token was dropped, since every user is shown attributes: "
                    + String.join(", ", dropped) + ".");
        }
        return new Table(table.format(), keptNames, rows, table.stated(), table.numerals());
    }

    private static Table withoutTotals(Table table, ReadWarnings notes) {
        var rows = new ArrayList<Row>(table.rows().size());
        for (int at = 0; at < table.rows().size(); at++) {
            Row row = table.rows().get(at);
            if (isLabelledATotal(row, at == table.rows().size() - 1, table)
                    || (at == table.rows().size() - 1 && sumsTheRest(row, rows))) {
                notes.add("Line " + row.line() + " was skipped as a row of totals.");
            } else {
                rows.add(row);
            }
        }
        return table.withRows(rows);
    }

    /** Whether the row is labelled as a total. A row of the company Total differs in having more than numbers in it. */
    private static boolean isLabelledATotal(Row row, boolean last, Table table) {
        int first = 0;
        while (first < row.cells().size() && row.cell(first).isEmpty()) {
            first++;
        }
        String label = row.cell(first);
        if (label.isEmpty()
                || "tTsSgGaAΣ".indexOf(label.charAt(0)) < 0
                || !TOTAL.matcher(label).matches()) {
            return false;
        }
        return (last && first == 0 && !label.contains(" "))
                || ((last || row.filled() < table.columns().size())
                        && IntStream.range(first + 1, row.cells().size())
                                .mapToObj(row::cell)
                                .allMatch(text -> Cells.isMissing(text)
                                        || text.equals(label)
                                        || Character.isDigit(text.charAt(0))));
    }

    private static boolean sumsTheRest(Row row, List<Row> rest) {
        int[] filled = IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).isEmpty())
                .toArray();
        return rest.size() > 1
                && filled.length > 0
                && filled[0] > 0
                && IntStream.of(filled)
                        .allMatch(column -> Numbers.parse(row.cell(column))
                                .filter(sum -> Math.abs(sum
                                                - rest.stream()
                                                        .mapToDouble(above -> Numbers.parse(above.cell(column))
                                                                .orElse(0.0))
                                                        .sum())
                                        < 1e-6)
                                .isPresent());
    }

    /** Adds a column for each {@code --from-tag}. With the pattern rack_*, the tag rack_r1 gives the value r1. */
    private static Table withTagColumns(Table table, ReadOptions options) {
        if (options.fromTags().isEmpty()) {
            return table;
        }
        int tags = table.columns().indexOf(table.columns().contains("tags") ? "tags" : "labels");
        if (tags < 0) {
            throw new FleetFileException("it has no tags for --from-tag.");
        }
        AttributeType type = Optional.ofNullable(
                        table.stated().get(table.columns().get(tags)))
                .orElseGet(() -> ListGuess.forTags(table.counts(tags).keySet()));
        var columns = new ArrayList<>(table.columns());
        int[] all = IntStream.range(0, columns.size()).toArray();
        List<Row> rows = table.rows().stream().map(row -> row.only(all)).toList();
        options.fromTags().forEach((name, pattern) -> {
            String[] ends = pattern.split("\\*", -1);
            if (ends.length != 2 || columns.contains(Cells.name(name))) {
                throw new BadInput(
                        "--from-tag " + name,
                        ends.length != 2
                                ? "needs a pattern with one *, as in rack=rack_*."
                                : "the file has a column of that name already.");
            }
            columns.add(Cells.name(name));
            for (Row row : rows) {
                List<String> values = type.itemsOf(row.cell(tags)).stream()
                        .filter(tag -> Patterns.matches(pattern, tag))
                        .map(tag -> tag.substring(ends[0].length(), tag.length() - ends[1].length()))
                        .toList();
                row.cells().add(values.isEmpty() ? null : Lists.join(values));
            }
        });
        return new Table(table.format(), columns, rows, table.stated(), table.numerals());
    }
}
