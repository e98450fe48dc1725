package org.selexor.fleet.format;

import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** An Excel workbook. */
final class XlsxFormat implements Format {
    @Override
    public boolean recognises(Content content) {
        return content.hasAt(0, "PK\u0003\u0004");
    }

    @Override
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
        boolean byName =
                options.list().filter(name -> !name.equals(ListChoice.ALL)).isPresent();
        return ListChoice.among(
                Sheets.read(content.bytes, byName),
                "sheet",
                rows -> GridReader.table("xlsx", rows, Table.Numerals.NATIVE, options, notes),
                options,
                notes);
    }
}
