package org.selexor.fleet.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.value.AttributeType;

/**
 * Rows of text under named columns, whatever form the file had.
 *
 * @param format its name, for people
 * @param stated the types that the format itself gives to columns, such as a list for a JSON array
 */
public record Table(
        String format, List<String> columns, List<Row> rows, Map<String, AttributeType> stated, Numerals numerals) {
    public static final int MAX_ROWS = 1_000_000;

    /** What the format says of decimal marks. */
    public enum Numerals {
        /** It has numbers of its own, which were written here with a point. */
        NATIVE,
        TEXT,
        /** Text between semicolons, as it is where the comma is the decimal mark. */
        TEXT_WITH_SEMICOLONS
    }

    /** {@code line} is where the row begins. A cell is null, or left off the end, if the row does not have that field. */
    public record Row(long line, List<@Nullable String> cells) {
        public String cell(int column) {
            String text = column < cells.size() ? cells.get(column) : null;
            return text == null ? "" : text;
        }

        /** True for a cell that is there and empty, too. */
        public boolean has(int column) {
            return column < cells.size() && cells.get(column) != null;
        }

        public int filled() {
            int filled = 0;
            for (int column = 0; column < cells.size(); column++) {
                filled += cell(column).isEmpty() ? 0 : 1;
            }
            return filled;
        }
    }

    public Table withRows(List<Row> newRows) {
        return new Table(format, columns, newRows, stated, numerals);
    }

    public Table named(String newFormat) {
        return new Table(newFormat, columns, rows, stated, numerals);
    }

    /** How often each known value occurs in a column. */
    public Map<String, Integer> counts(int column) {
        var counts = new LinkedHashMap<String, Integer>();
        for (Row row : rows) {
            String text = row.cell(column);
            if (!Cells.isMissing(text)) {
                counts.put(text, counts.getOrDefault(text, 0) + 1);
            }
        }
        return counts;
    }

    public static void add(List<Row> rows, Row row) {
        requireRoomFor(rows.size());
        rows.add(row);
    }

    public static void requireRoomFor(long rows) {
        if (rows > MAX_ROWS) {
            throw new FleetFileException(
                    String.format(Locale.ROOT, "it has more than the limit of %,d rows.", MAX_ROWS));
        }
    }
}
