package org.selexor.fleet.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/**
 * Makes a table from the rows of a CSV file, a sheet or a Markdown table. It finds the header, and skips the rows that
 * are not machines.
 */
final class GridReader {
    static final int ROWS_LOOKED_AT = 50;

    private static final Pattern ADDRESS = Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}([/:]\\d+)?|\\w+://\\S+");
    private static final Pattern NUMBER = Pattern.compile("(?!(19|20)\\d\\d$)-?\\d+([.,]\\d+)?");
    private static final Pattern MARKUP = Pattern.compile("[-*+] |\\.\\. |```|={4}|-{4}");

    private GridReader() {}

    /**
     * The index of the header: the first row that is about as full as the others, or has several known names. The rows
     * given must not be blank.
     */
    static int headerOf(List<Row> all, ReadOptions options) {
        List<Row> rows = all.subList(0, Math.min(all.size(), ROWS_LOOKED_AT));
        int filled = median(rows, Row::filled);
        int full = 0;
        while (full < rows.size() - 1
                && (rows.get(full).filled() < filled - (filled > 2 ? 1 : 0) || isMerged(rows.get(full)))) {
            full++;
        }
        // Below a full row with a known name, known names are data: "ID" is also Indonesia's code.
        int end = knownNames(rows.get(full), options) > 0 ? full : rows.size();
        for (int i = 0; i < end; i++) {
            if (knownNames(rows.get(i), options) >= 2 && !isMerged(rows.get(i))) {
                return i;
            }
        }
        return full;
    }

    /** Whether the row is a title merged across the columns, which puts the same text in each cell. */
    private static boolean isMerged(Row row) {
        return row.filled() > 1
                && row.cells().stream()
                                .filter(cell -> cell != null && !cell.isEmpty())
                                .distinct()
                                .count()
                        == 1;
    }

    static int median(List<Row> rows, ToIntFunction<Row> measure) {
        return rows.stream().mapToInt(measure).sorted().toArray()[rows.size() / 2];
    }

    static int knownNames(Row row, ReadOptions options) {
        return (int) IntStream.range(0, row.cells().size())
                .mapToObj(row::cell)
                .filter(options::isKnownName)
                .count();
    }

    static Table table(
            String format, List<Row> rows, Table.Numerals numerals, ReadOptions options, ReadWarnings notes) {
        if (rows.isEmpty()) {
            throw new FleetFileException("it is empty.");
        }
        if (isAListOfHosts(rows, options)) {
            return new Table(
                    "list of hosts",
                    List.of("host"),
                    rows.stream().filter(row -> !row.cell(0).startsWith("#")).toList(),
                    Map.of(),
                    numerals);
        }
        int at = headerOf(rows, options);
        Row header = rows.get(at);
        refuseADocument(rows, header, options);
        if (isAMachineItself(rows.subList(at, Math.min(rows.size(), at + ROWS_LOOKED_AT)), options)) {
            notes.add("Line " + header.line()
                    + " looks like a machine and no header, so the columns are called \"column 1\" and so on."
                    + (at > 0 ? " What is above it was skipped." : "") + " Use --column to say what is where.");
            List<@Nullable String> names = IntStream.rangeClosed(
                            1, header.cells().size())
                    .<@Nullable String>mapToObj(column -> "column " + column)
                    .toList();
            return under(new Row(header.line(), names), rows.subList(at, rows.size()), format, numerals, notes);
        }
        if (at > 0) {
            notes.add("The header is on line " + header.line() + "; what is above it was skipped.");
        } else if (knownNames(header, options) == 0) {
            notes.add("No column has a usual name. Line " + header.line()
                    + " was taken as the header; use --column to say what is where.");
        }
        boolean twoRows = at + 2 < rows.size() && hasSubheadings(header, rows.get(at + 1));
        if (twoRows) {
            notes.add("Lines " + header.line() + " and " + rows.get(at + 1).line() + " were read as one header.");
            header = joined(header, rows.get(at + 1));
        }
        return under(header, rows.subList(at + (twoRows ? 2 : 1), rows.size()), format, numerals, notes);
    }

    private static Table under(
            Row header, List<Row> below, String format, Table.Numerals numerals, ReadWarnings notes) {
        refuseIfMostAreTooLong(below, header);
        var data = new ArrayList<Row>(below.size());
        for (Row row : below) {
            if (isMachine(row, header, notes)) {
                data.add(padded(row, header.cells().size()));
            }
        }
        return new Table(format, columns(header), data, Map.of(), numerals);
    }

    /** Refuses a page of prose. Read as one column, it would give a machine for each line. */
    private static void refuseADocument(List<Row> rows, Row header, ReadOptions options) {
        if (header.cells().size() == 1
                && knownNames(header, options) == 0
                && rows.stream()
                        .limit(ROWS_LOOKED_AT)
                        .anyMatch(row -> MARKUP.matcher(row.cell(0)).lookingAt())) {
            throw new FleetFileException(
                    "this is a page of text, with no table that SeleXor can read. Save the list as xlsx or CSV.");
        }
    }

    /**
     * Whether the first row is data and not a header: it has an address in a column where most rows have one. If the
     * row has no known name, a number that is not a year counts too.
     */
    private static boolean isAMachineItself(List<Row> rows, ReadOptions options) {
        Row first = rows.get(0);
        List<Pattern> shapes = knownNames(first, options) > 0 ? List.of(ADDRESS) : List.of(ADDRESS, NUMBER);
        return rows.size() > 1
                && shapes.stream()
                        .anyMatch(shape -> IntStream.range(0, first.cells().size())
                                .filter(column ->
                                        shape.matcher(first.cell(column)).matches())
                                .anyMatch(column -> 2
                                                * rows.stream()
                                                        .skip(1)
                                                        .filter(row -> shape.matcher(row.cell(column))
                                                                .matches())
                                                        .count()
                                        >= rows.size()));
    }

    /**
     * Whether the header has two rows: some heading spans columns that the next row names, and the other headings
     * extend down into that row.
     */
    private static boolean hasSubheadings(Row header, Row next) {
        IntPredicate spans = column -> !header.cell(column).isEmpty()
                && (header.cell(column).equals(header.cell(column + 1))
                        || (column > 0 && header.cell(column).equals(header.cell(column - 1))));
        int width = header.cells().size();
        return IntStream.range(0, width).anyMatch(spans)
                && IntStream.range(0, width)
                        .allMatch(column -> spans.test(column)
                                ? next.cell(column).matches("\\p{L}.*")
                                : next.cell(column).isEmpty()
                                        || next.cell(column).equals(header.cell(column)));
    }

    private static Row joined(Row header, Row next) {
        return new Row(
                header.line(),
                IntStream.range(0, header.cells().size())
                        .<@Nullable String>mapToObj(column -> next.cell(column).equals(header.cell(column))
                                ? header.cell(column)
                                : (header.cell(column) + " " + next.cell(column)).strip())
                        .toList());
    }

    /** Whether the file is one column with no header, its first cell looking like a host name or an address. */
    private static boolean isAListOfHosts(List<Row> rows, ReadOptions options) {
        List<Row> lines = rows.stream()
                .limit(ROWS_LOOKED_AT)
                .filter(row -> !row.cell(0).startsWith("#"))
                .toList();
        return !lines.isEmpty()
                && lines.stream()
                        .allMatch(row -> row.cells().size() == 1 && row.cell(0).matches("[\\w.:-]+"))
                && lines.get(0).cell(0).matches(".*[.\\d].*")
                && knownNames(rows.get(0), options) == 0;
    }

    private static Row padded(Row row, int width) {
        if (row.cells().size() >= width) {
            return row;
        }
        var cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        return new Row(row.line(), cells);
    }

    private static int firstExtraCell(Row row, Row header) {
        for (int column = header.cells().size(); column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                return column;
            }
        }
        return -1;
    }

    private static void refuseIfMostAreTooLong(List<Row> rows, Row header) {
        List<Row> tooLong =
                rows.stream().filter(row -> firstExtraCell(row, header) >= 0).toList();
        if (2 * tooLong.size() > rows.size()) {
            throw new FleetFileException(
                    tooLong.get(0).line(),
                    String.valueOf(firstExtraCell(tooLong.get(0), header) + 1),
                    "the row has more cells than the header. Put a value that holds the delimiter in double quotes.");
        }
    }

    private static boolean isMachine(Row row, Row header, ReadWarnings notes) {
        String first = row.cell(0);
        boolean lone = row.cell(1).isEmpty() && !first.isEmpty() && row.filled() == 1 && header.filled() > 1;
        if (first.startsWith("#") && (lone || first.matches("(?s)#(\\s.*)?"))) {
            notes.add("Line " + row.line() + " was skipped as a comment.");
        } else if (first.equals(header.cell(0)) && row.cells().equals(header.cells())) {
            notes.add("Line " + row.line() + " repeats the header, and was skipped.");
        } else if (firstExtraCell(row, header) >= 0) {
            notes.badRow(row.line(), "has more cells than the header");
        } else if (header.filled() > 2
                && (lone
                        ? row.cells().size() == 1 || first.matches("(?s)(\\S+\\s+){3}.*|.*:\\s.*")
                        : first.equals(row.cell(1))
                                && first.equals(row.cell(2))
                                && row.filled() == header.filled()
                                && isMerged(row))) {
            notes.badRow(row.line(), "is one piece of text and not " + header.filled() + " cells");
        } else {
            return true;
        }
        return false;
    }

    private static List<String> columns(Row header) {
        var columns = new ArrayList<String>();
        for (int column = 0; column < header.cells().size(); column++) {
            String cell = header.cell(column);
            String name = Cells.name(column == 0 && cell.length() > 1 ? cell.replaceFirst("^#", "") : cell);
            if (columns.contains(name)) {
                throw new FleetFileException(
                        header.line(),
                        String.valueOf(column + 1),
                        "two columns are named " + FleetFileException.quoted(name) + ".");
            }
            columns.add(name.isEmpty() ? "column " + (column + 1) : name);
        }
        return columns;
    }
}
