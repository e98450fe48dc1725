package org.selexor.fleet.format;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.selexor.api.value.Unit;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** The cells of a workbook as text. A formula gives its stored result, and merged cells each have the first one's text. */
final class Sheets {
    /** Bounds memory: a small file can put a cell in the last column of each row, or merge a whole sheet. */
    private static final int MAX_CELLS = 30_000_000;

    private static final MathContext AS_SHOWN = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");
    private static final Pattern WITH_UNIT = Pattern.compile("[#0.,]+((?:\\\\.|\"[^\"]*\"| )+)");

    private final LocalDateTime dayZero;
    private long cells;

    private Sheets(boolean from1904) {
        dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    /** The rows that are not blank, by sheet. */
    static Map<String, List<Row>> read(byte[] bytes, boolean hiddenToo) {
        try {
            var parts = new Workbook(bytes);

            var sheets = new LinkedHashMap<String, List<Row>>();
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                var reader = new Sheets(workbook.isDate1904());
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (hiddenToo || sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.put(sheet.getName(), reader.rows(sheet, parts.mergedCells(sheet.getId())));
                    }
                }
            }
            return sheets;
        } catch (FleetFileException known) {
            throw known;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new FleetFileException("it is a damaged workbook or zip file.");
        }
    }

    private List<Row> rows(Sheet sheet, List<CellRangeAddress> merged) throws IOException {
        var byLine = new TreeMap<Integer, List<@Nullable String>>();
        try (var stream = sheet.openStream()) {
            stream.forEach(row -> {
                count(row.getCellCount());
                Table.requireRoomFor(byLine.size());
                var texts = new ArrayList<@Nullable String>();
                row.forEach(cell -> texts.add(cell == null ? "" : Cells.trim(text(cell))));
                byLine.put(row.getRowNum(), texts);
            });
        }
        for (CellRangeAddress range : merged) {
            String text =
                    new Row(0, byLine.getOrDefault(range.getFirstRow() + 1, List.of())).cell(range.getFirstColumn());
            for (List<@Nullable String> row : byLine.subMap(range.getFirstRow() + 1, range.getLastRow() + 2)
                    .values()) {
                count(range.getLastColumn() + 1);
                row.addAll(Collections.nCopies(Math.max(0, range.getLastColumn() + 1 - row.size()), ""));
                Collections.fill(row.subList(range.getFirstColumn(), range.getLastColumn() + 1), text);
            }
        }
        List<Row> rows = byLine.entrySet().stream()
                .map(row -> new Row(row.getKey(), row.getValue()))
                .filter(row -> row.filled() > 0)
                .toList();
        return trimmed(rows);
    }

    /**
     * Cuts or pads each row to the columns in use. A table can begin in any column, and a sheet does not store the
     * empty cells at the end of a row.
     */
    private List<Row> trimmed(List<Row> rows) {
        IntSummaryStatistics used = rows.stream()
                .flatMapToInt(row -> IntStream.range(0, row.cells().size())
                        .filter(column -> !row.cell(column).isEmpty()))
                .summaryStatistics();
        count(rows.isEmpty() ? 0 : (long) rows.size() * (used.getMax() - used.getMin()));
        return rows.stream()
                .map(row -> new Row(
                        row.line(),
                        IntStream.rangeClosed(used.getMin(), used.getMax())
                                .<@Nullable String>mapToObj(row::cell)
                                .toList()))
                .toList();
    }

    private void count(long more) {
        cells += more;
        if (cells > MAX_CELLS) {
            throw new FleetFileException("its sheets have too many cells.");
        }
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return shown(cell, number.round(AS_SHOWN).stripTrailingZeros());
        }
        String text = value == null ? requireNonNullElse(cell.getRawValue(), "") : value.toString();
        // A formula that a program wrote may have no stored result.
        return text.isEmpty() && cell.getFormula() != null && value == null ? "#N/A" : text;
    }

    /**
     * Applies the cell's number format where it changes the meaning: a date, a percentage, leading or trailing zeros,
     * or a unit.
     */
    private String shown(Cell cell, BigDecimal number) {
        if (Math.abs(number.scale()) > 30) {
            return number.toString();
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "").split(";", -1)[0];
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        Matcher unit = WITH_UNIT.matcher(format);
        if (codes.matches(".*(yy|d).*") && number.signum() > 0 && number.precision() - number.scale() < 7) {
            String time = dayZero.plusSeconds(Math.round(number.doubleValue() * 86_400))
                    .toString();
            return time.replace("T00:00", "");
        } else if (codes.contains("%")) {
            return number.movePointRight(2).toPlainString() + "%";
        } else if (format.matches("00+") && number.scale() <= 0 && number.signum() >= 0) {
            return "0"
                            .repeat(Math.max(
                                    0, format.length() - number.toPlainString().length()))
                    + number.toPlainString();
        } else if (format.matches("0\\.0+") && number.scale() < format.length() - 2) {
            // Keeps trailing zeros, since version 1.10 is not 1.1.
            return number.setScale(format.length() - 2, RoundingMode.UNNECESSARY)
                    .toPlainString();
        }
        String symbol = unit.matches() ? unit.group(1).replaceAll("[\\\\\" ]", "") : "";
        return number.toPlainString() + (Unit.parse(symbol).isPresent() ? " " + symbol : "");
    }
}
