package org.selexor.fleet;

import java.util.List;
import java.util.Locale;

/**
 * Rows of text under named columns, whatever form the file had.
 *
 * @param semicolons whether they were its delimiter, as they are where the comma is the decimal sign
 */
record Table(List<String> columns, List<Row> rows, boolean semicolons) {

    /** {@code line} is where the row begins. It may have fewer cells than there are columns. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Without outer spaces of any kind. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    static void add(List<Row> rows, Row row) {
        if (rows.size() > FleetFile.MAX_ROWS) {
            throw new Mistake(
                    String.format(Locale.ROOT, "it has more than the limit of %,d rows.", FleetFile.MAX_ROWS));
        }
        rows.add(row);
    }
}
