package org.selexor.fleet.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.value.AttributeType;

/** Rows of text under named columns, whatever the file's format was. Rows do not change once they are in a table. */
public final class Table {
    public static final int MAX_ROWS = 1_000_000;

    /** What the format says of decimal marks. */
    public enum Numerals {
        /** The format has a number type, and its numbers were converted to text with a decimal point. */
        NATIVE,
        TEXT,
        /** Text delimited by semicolons, which is usual where the comma is the decimal mark. */
        TEXT_WITH_SEMICOLONS
    }

    /** {@code line} is where the row begins. A cell is null, or left off the end, if the row does not have that field. */
    public record Row(long line, List<@Nullable String> cells) {
        public String cell(int column) {
            String text = column < cells.size() ? cells.get(column) : null;
            return text == null ? "" : text;
        }

        /** Whether the row has that field, even if it is empty. */
        public boolean has(int column) {
            return column < cells.size() && cells.get(column) != null;
        }

        /** A copy with these columns, in this order; -1 is a field that it does not have. Cells may be added to it. */
        public Row only(int[] columns) {
            var chosen = new ArrayList<@Nullable String>(columns.length);
            for (int column : columns) {
                chosen.add(column >= 0 && has(column) ? cell(column) : null);
            }
            return new Row(line, chosen);
        }

        /** A copy that does not have that field. */
        public Row without(int column) {
            var rest = new ArrayList<>(cells);
            rest.set(column, null);
            return new Row(line, rest);
        }

        public int filled() {
            int filled = 0;
            for (int column = 0; column < cells.size(); column++) {
                filled += cell(column).isEmpty() ? 0 : 1;
            }
            return filled;
        }
    }

    private final String format;
    private final List<String> columns;
    private final List<Row> rows;
    private final Map<String, AttributeType> stated;
    private final Numerals numerals;
    private final Map<Integer, Map<String, Integer>> countsByColumn = new HashMap<>();

    public Table(
            String format, List<String> columns, List<Row> rows, Map<String, AttributeType> stated, Numerals numerals) {
        this.format = format;
        this.columns = columns;
        this.rows = rows;
        this.stated = stated;
        this.numerals = numerals;
    }

    /** The file format's name, for display. */
    public String format() {
        return format;
    }

    public List<String> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The types that the format itself gives to columns, such as a list for a JSON array. */
    public Map<String, AttributeType> stated() {
        return stated;
    }

    public Numerals numerals() {
        return numerals;
    }

    public Table withRows(List<Row> newRows) {
        return new Table(format, columns, newRows, stated, numerals);
    }

    public Table named(String newFormat) {
        return new Table(newFormat, columns, rows, stated, numerals);
    }

    /** How often each known value occurs in a column. */
    public Map<String, Integer> counts(int column) {
        return countsByColumn.computeIfAbsent(column, this::count);
    }

    private Map<String, Integer> count(int column) {
        var counts = new LinkedHashMap<String, Integer>();
        for (Row row : rows) {
            String text = row.cell(column);
            if (!Cells.isMissing(text)) {
                counts.put(text, counts.getOrDefault(text, 0) + 1);
            }
        }
        return Collections.unmodifiableMap(counts);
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
