package org.selexor.fleet.format;

import java.util.List;
import org.selexor.fleet.table.Notes;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.Table;

/** An Excel workbook. */
final class XlsxFormat implements Format {
    @Override
    public boolean recognises(Content content) {
        return content.hasAt(0, "PK\u0003\u0004");
    }

    @Override
    public Table read(Content content, ReadOptions options, Notes notes) {
        List<Table.Row> rows =
                ListChoice.among(Sheets.read(content.bytes, options.list().isPresent()), "sheet", options, notes);
        return Grid.table("xlsx", rows, Table.Numerals.NATIVE, options, notes);
    }
}
