package org.selexor.fleet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.selexor.model.http.BadInput;

/** Reads a list of machines: CSV, TSV, JSON, JSON Lines or GeoJSON, gzipped or not. The content tells which. */
public final class FleetFile {
    /** Also after unpacking. */
    public static final int MAX_BYTES = 256 << 20;

    public static final int MAX_ROWS = 1_000_000;

    private FleetFile() {}

    /**
     * Throws {@link BadInput}, with the line and the column where there is one.
     *
     * @param columns by role, such as {@code city}, the name of the column that has it
     */
    public static Fleet read(Path file, Map<String, String> columns) throws IOException {
        var notes = new ArrayList<String>();
        Map<Role, String> chosen = Role.parse(columns);
        try {
            String text = Decoding.read(file, notes);
            Table table = JsonTable.isJson(text)
                    ? JsonTable.read(text, notes)
                    : DelimitedTable.read(text, chosen.values(), notes);
            if (table.rows().isEmpty()) {
                throw new Mistake("it lists no machines.");
            }
            return new Fleet(new MachineReader(table, new Columns(table, chosen), notes).read(), List.copyOf(notes));
        } catch (Mistake mistake) {
            throw new BadInput(file + mistake.where(), String.valueOf(mistake.getMessage()));
        }
    }
}
