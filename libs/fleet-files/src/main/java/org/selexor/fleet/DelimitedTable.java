package org.selexor.fleet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.selexor.api.text.Names;
import org.selexor.fleet.Table.Row;

/** Reads CSV and its kin. It finds the delimiter and the header by trying each on the top of the file. */
final class DelimitedTable {
    private static final String DELIMITERS = ",\t;|";
    private static final int ROWS_LOOKED_AT = 50;
    private static final Pattern STATED_DELIMITER = Pattern.compile("\"?sep=(.)\"?[^\\r\\n]*");

    /** A way to read the file: how many known names its header has, and how many columns most rows then have. */
    private record Reading(char delimiter, int header, long names, int width) {}

    private DelimitedTable() {}

    static Table read(String text, Collection<String> chosenNames, List<String> notes) {
        Matcher stated = STATED_DELIMITER.matcher(text);
        String body = stated.lookingAt() ? text.substring(stated.end()) : text;
        Predicate<String> isKnown = name -> Role.isUsualName(name)
                || chosenNames.stream().anyMatch(chosen -> Names.fold(chosen).equals(Names.fold(name)));
        Reading reading = (stated.lookingAt() ? stated.group(1) : DELIMITERS)
                .chars()
                .mapToObj(delimiter -> reading(body, (char) delimiter, isKnown))
                .max(Comparator.comparingLong(Reading::names).thenComparingInt(Reading::width))
                .orElseThrow();

        var rows = new ArrayList<Row>();
        parse(body, reading.delimiter, Integer.MAX_VALUE, rows);
        if (rows.isEmpty()) {
            throw new Mistake("it is empty.");
        }
        Row header = rows.get(reading.header);
        if (reading.header > 0) {
            notes.add("The header is on line " + header.line() + "; what is above it was skipped.");
        } else if (reading.names == 0) {
            notes.add("No column has a usual name. Line " + header.line()
                    + " was taken as the header; use --column to say what is where.");
        }
        var data = new ArrayList<Row>();
        for (Row row : rows.subList(reading.header + 1, rows.size())) {
            if (isMachine(row, header, notes)) {
                data.add(row);
            }
        }
        return new Table(columns(header), data, reading.delimiter == ';');
    }

    private static Reading reading(String text, char delimiter, Predicate<String> isKnown) {
        var rows = new ArrayList<Row>();
        try {
            parse(text, delimiter, ROWS_LOOKED_AT, rows);
        } catch (Mistake mistake) {
            // What was read before it still says something. If this reading is chosen, the mistake is met again.
        }
        if (rows.isEmpty()) {
            return new Reading(delimiter, 0, 0, 0);
        }
        int width = rows.stream()
                .map(row -> row.cells().size())
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElseThrow();
        // The header is the first row that is about as full as the others, or has several known names.
        long filled = rows.stream()
                .map(DelimitedTable::filled)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElseThrow();
        ToLongFunction<Row> names = row -> row.cells().stream().filter(isKnown).count();
        int full = IntStream.range(0, rows.size())
                .filter(i -> filled(rows.get(i)) >= filled - (filled > 2 ? 1 : 0))
                .findFirst()
                .orElseThrow();
        // Below a full row with a known name, such names are data: ID is also Indonesia.
        int header = IntStream.range(0, names.applyAsLong(rows.get(full)) > 0 ? full : rows.size())
                .filter(i -> names.applyAsLong(rows.get(i)) >= 2)
                .findFirst()
                .orElse(full);
        return new Reading(
                delimiter,
                header,
                names.applyAsLong(rows.get(header)),
                rows.get(header).cells().size() < width ? 0 : width);
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Adds the rows that are not blank. */
    private static void parse(String text, char delimiter, int limit, List<Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                String[] cells = record.values();
                boolean blank = true;
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = Table.trim(cells[i]);
                    blank &= cells[i].isEmpty();
                }
                if (!blank) {
                    Table.add(rows, new Row(line, Arrays.asList(cells)));
                }
                line = parser.getCurrentLineNumber() + 1;
                if (rows.size() >= limit) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Mistake(line, "", "a quote is opened and never closed.");
        }
    }

    private static boolean isMachine(Row row, Row header, List<String> notes) {
        for (int column = header.cells().size(); column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw new Mistake(
                        row.line(),
                        String.valueOf(column + 1),
                        "the row has more cells than the header. Put a value that holds the delimiter in double quotes.");
            }
        }
        boolean lone = row.cell(1).isEmpty() && !row.cell(0).isEmpty() && filled(row) == 1 && filled(header) > 1;
        if (row.cell(0).startsWith("#") && (lone || row.cell(0).matches("(?s)#(\\s.*)?"))) {
            notes.add("Line " + row.line() + " was skipped as a comment.");
            return false;
        }
        if (lone && row.cells().size() == 1 && filled(header) > 2) {
            throw new Mistake(
                    row.line(),
                    "",
                    Mistake.quoted(row.cell(0)) + " is not a row of " + filled(header)
                            + " cells. Remove it, or begin it with #.");
        }
        return true;
    }

    private static List<String> columns(Row header) {
        var columns = new ArrayList<String>();
        for (String cell : header.cells()) {
            String name = Table.trim(columns.isEmpty() && cell.length() > 1 ? cell.replaceFirst("^#", "") : cell)
                    .replaceAll("[\\s\\p{Z}]+", " ")
                    .toLowerCase(Locale.ROOT);
            if (columns.contains(name)) {
                throw new Mistake(
                        header.line(),
                        String.valueOf(columns.size() + 1),
                        "two columns are named " + Mistake.quoted(name) + ".");
            }
            columns.add(name.isEmpty() ? "column " + (columns.size() + 1) : name);
        }
        return columns;
    }
}
