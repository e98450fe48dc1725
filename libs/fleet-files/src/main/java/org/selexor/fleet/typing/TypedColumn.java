package org.selexor.fleet.typing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.Table.Row;

/**
 * A column that becomes an attribute.
 *
 * @param rewritten maps each cell whose number rules would misread to its plain form
 * @param blanksCount whether an empty cell is a value: an empty list, or the box that is not ticked
 */
public record TypedColumn(
        int index, String name, AttributeType type, Map<String, String> rewritten, boolean blanksCount) {
    /** The row's value in this column, or null if it is unknown. */
    public @Nullable String valueIn(Row row) {
        String text = row.cell(index);
        if (Cells.isMissing(text)) {
            return blanksCount && row.has(index) && (text.isEmpty() || text.equals("-")) ? "" : null;
        }
        return rewritten.getOrDefault(text, text);
    }
}
