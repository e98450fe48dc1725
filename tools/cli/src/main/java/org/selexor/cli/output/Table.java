package org.selexor.cli.output;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Aligned columns. A column with no value in any row is left out, and so is a table with no rows. */
public final class Table {
    private static final String MISSING = "-";

    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headings) {
        rows.add(List.of(headings));
    }

    public void add(@Nullable Object... cells) {
        rows.add(Stream.of(cells)
                .map(cell -> cell == null
                        ? MISSING
                        : printable(cell instanceof Instant time ? LocalTimes.of(time) : cell.toString()))
                .toList());
    }

    /** Replaces control characters, so that text from nodes and files cannot control the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public static String printableLines(String text) {
        return text.lines().map(Table::printable).collect(joining("\n"));
    }

    public void print(PrintWriter out) {
        String format = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).equals(MISSING)))
                .mapToObj(column -> "%" + (column + 1) + "$-"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(joining("  "));
        if (!format.isEmpty()) {
            rows.forEach(row -> out.println(String.format(format, row.toArray()).stripTrailing()));
        }
    }
}
