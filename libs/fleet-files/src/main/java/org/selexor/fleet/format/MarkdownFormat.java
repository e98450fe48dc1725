package org.selexor.fleet.format;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/**
 * Markdown tables, and those that database shells print. Each is named by the heading above it, or else by its number.
 */
final class MarkdownFormat implements Format {
    private static final Pattern RULE = Pattern.compile("(?=.*[|+])(?=.*-)[-:|+= ]{3,}");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern LINK = Pattern.compile("!?\\[([^]\\[]*)]\\([^()]*\\)");
    private static final Pattern STRUCK = Pattern.compile("~~[^~]+~~|<(s|del|strike)>[^<]*</\\1>");
    private static final Pattern STRUCK_ROW = Pattern.compile("[\\s|*]*(?:" + STRUCK + ")[\\s*]*\\|");
    private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|__|`)(.+?)\\1");
    private static final Pattern ITALICS = Pattern.compile("^([*_])([^*_]+)\\1$");
    private static final Pattern FOOTNOTE = Pattern.compile("\\[\\^\\w+]|<sup>[^<]*</sup>");
    private static final Pattern TAG = Pattern.compile(
            "(?i)</?(a|b|i|u|p|em|strong|code|pre|tt|kbd|span|div|font|center|small|sub|mark|nobr|img)(\\s[^<>]*)?/?>");
    private static final Pattern HEADING_ROW = Pattern.compile("[\\s|]*(\\*\\*|__)[^|]+\\1[\\s|]*");

    /** An emoji beside yes or no, or after an amount. It adds no meaning and is dropped. */
    private static final Pattern DECORATED = Pattern.compile(
            "(?i)[\\p{So}\\uFE0F]++\\h*+(yes|no|true|false)|(yes|no|true|false|\\d[^\\p{So}]*?)\\h++[\\p{So}\\uFE0F]++");

    private static final Map<String, String> SHORTCODES = Map.of(
            ":white_check_mark:", "✅",
            ":heavy_check_mark:", "✔",
            ":x:", "❌",
            ":no_entry:", "⛔",
            ":green_circle:", "🟢",
            ":red_circle:", "🔴");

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
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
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
                    } else if (!rows.isEmpty()
                            && rows.get(0).filled() > 2
                            && HEADING_ROW.matcher(lines.get(at)).matches()) {
                        notes.add("Line " + (at + 1) + " was skipped as a heading.");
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
        return ListChoice.among(
                tables,
                "table",
                rows -> GridReader.table("Markdown", rows, Table.Numerals.TEXT, options, notes),
                options,
                notes);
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
        String text = STRUCK.matcher(cell).replaceAll("").replace("\\|", "|").replaceAll("(?i)\\s*<br ?/?>\\s*", ", ");
        text = FOOTNOTE.matcher(text).replaceAll("");
        text = TAG.matcher(text).replaceAll("");
        text = LINK.matcher(text).replaceAll("$1");
        text = EMPHASIS.matcher(text).replaceAll("$2");
        text = Cells.trim(text.replace("\\_", "_").replace("&nbsp;", " ").replace("&amp;", "&"));
        text = ITALICS.matcher(text).replaceAll("$2");
        for (Map.Entry<String, String> code : SHORTCODES.entrySet()) {
            text = text.replace(code.getKey(), code.getValue());
        }
        Matcher decorated = DECORATED.matcher(text);
        return decorated.matches() ? requireNonNullElse(decorated.group(1), decorated.group(2)) : text;
    }
}
