package org.selexor.fleet.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.Notes;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** The tables of a Markdown page, and those that database shells draw. Each goes by the heading above it, or its number. */
final class MarkdownFormat implements Format {
    private static final Pattern RULE = Pattern.compile("(?=.*[|+])(?=.*-)[-:|+= ]{3,}");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern LINK = Pattern.compile("!?\\[([^]\\[]*)]\\([^()]*\\)");
    private static final Pattern STRUCK = Pattern.compile("~~[^~]+~~");
    private static final Pattern STRUCK_ROW = Pattern.compile("[\\s|*]*~~[^~]+~~[\\s*]*\\|");
    private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|__|`)(.+?)\\1");

    @Override
    public boolean recognises(Content content) {
        String text = content.text();
        if (!text.contains("|")) {
            return false;
        }
        Iterator<String> lines = text.lines().limit(5_000).iterator();
        for (String above = ""; lines.hasNext(); ) {
            String line = lines.next();
            if (above.contains("|") && isRule(line)) {
                return true;
            }
            above = line;
        }
        return false;
    }

    private static boolean isRule(String line) {
        return line.contains("-") && RULE.matcher(line.strip()).matches();
    }

    @Override
    public Table read(Content content, ReadOptions options, Notes notes) {
        var tables = new LinkedHashMap<String, List<Row>>();
        List<String> lines = content.text().lines().toList();
        String heading = "";
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.contains("|") && at + 1 < lines.size() && isRule(lines.get(at + 1))) {
                var rows = new ArrayList<Row>();
                for (; at < lines.size() && (lines.get(at).contains("|") || isRule(lines.get(at))); at++) {
                    Row row = row(at + 1, lines.get(at));
                    if (STRUCK_ROW.matcher(lines.get(at)).lookingAt()) {
                        notes.add("Line " + (at + 1) + " is struck out, and was skipped.");
                    } else if (!isRule(lines.get(at)) && row.filled() > 0) {
                        Table.add(rows, row);
                    }
                }
                at--;
                tables.put(
                        heading.isEmpty() || tables.containsKey(heading) ? String.valueOf(tables.size() + 1) : heading,
                        rows);
            } else if (line.startsWith("#")) {
                heading = plain(line.replaceFirst("^#+", ""));
            }
        }
        return Grid.table(
                "Markdown", ListChoice.among(tables, "table", options, notes), Table.Numerals.TEXT, options, notes);
    }

    private static Row row(long number, String line) {
        String inner = line.strip().replaceFirst("^\\|", "").replaceFirst("(?<!\\\\)\\|$", "");
        return new Row(
                number,
                Stream.of(BAR.split(inner, -1))
                        .<@Nullable String>map(MarkdownFormat::plain)
                        .toList());
    }

    private static String plain(String cell) {
        String text = LINK.matcher(STRUCK.matcher(cell)
                        .replaceAll("")
                        .replace("\\|", "|")
                        .replaceAll("(?i)\\s*<br ?/?>\\s*", ", "))
                .replaceAll("$1");
        return Cells.trim(EMPHASIS.matcher(text)
                .replaceAll("$2")
                .replace("\\_", "_")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&"));
    }
}
