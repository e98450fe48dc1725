package org.selexor.fleet.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** CSV, TSV and the like. The delimiter is found by trying each candidate on the first rows. */
final class DelimitedFormat implements Format {
    private static final String DELIMITERS = ",\t;|";
    private static final Pattern STATED_DELIMITER = Pattern.compile("\"?sep=(.)\"?[^\\r\\n]*");

    /** The result of trying one delimiter: how many known names the header has, and the median number of columns. */
    private record Reading(char delimiter, int names, int width) {}

    /** Accepts any text, since this format is the fallback. */
    @Override
    public boolean recognises(Content content) {
        return true;
    }

    @Override
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
        Formats.refuseAChoiceOfList(options, "CSV");
        Matcher stated = STATED_DELIMITER.matcher(content.text());
        String body = stated.lookingAt() ? content.text().substring(stated.end()) : content.text();
        char delimiter = (stated.lookingAt() ? stated.group(1) : DELIMITERS)
                .chars()
                .mapToObj(each -> reading(body, (char) each, options))
                .max(Comparator.comparingInt(Reading::names).thenComparingInt(Reading::width))
                .orElseThrow()
                .delimiter;
        var rows = new ArrayList<Row>();
        parse(body, delimiter, Integer.MAX_VALUE, rows);
        return GridReader.table(
                delimiter == '\t' ? "TSV" : "CSV",
                rows,
                delimiter == ';' ? Table.Numerals.TEXT_WITH_SEMICOLONS : Table.Numerals.TEXT,
                options,
                notes);
    }

    private static Reading reading(String text, char delimiter, ReadOptions options) {
        var rows = new ArrayList<Row>();
        try {
            parse(text, delimiter, GridReader.ROWS_LOOKED_AT, rows);
        } catch (FleetFileException mistake) {
            // The rows before the error still count. If this delimiter is chosen, the full parse throws again.
        }
        if (rows.isEmpty()) {
            return new Reading(delimiter, 0, 0);
        }
        int width = GridReader.median(rows, row -> row.cells().size());
        Row header = rows.get(GridReader.headerOf(rows, options));
        return new Reading(
                delimiter,
                GridReader.knownNames(header, options),
                header.cells().size() < width ? 0 : width);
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
                    cells[i] = Cells.trim(cells[i]);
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
            throw new FleetFileException(line, "", "a quote is opened and never closed.");
        }
    }
}
