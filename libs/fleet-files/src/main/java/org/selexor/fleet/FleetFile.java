package org.selexor.fleet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.selexor.fleet.format.Formats;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.model.http.BadInput;

/**
 * Reads a list of machines. docs/fleet-files.md has the formats. Both methods throw {@link BadInput}, with the line and
 * the column where there is one.
 */
public final class FleetFile {
    private FleetFile() {}

    public static Fleet read(Path file, ReadOptions options) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInput(
                    file.toString(),
                    "this is a folder. For an Ansible inventory, give the output of ansible-inventory --list.");
        }
        var notes = new ReadWarnings(options.strict());
        Fleet fleet = read(file.toString(), Files.newInputStream(file), options, notes);
        boolean moreBeside =
                Stream.of("group_vars", "host_vars").anyMatch(folder -> Files.isDirectory(file.resolveSibling(folder)));
        if (fleet.format().startsWith("Ansible inventory") && moreBeside) {
            notes.add(
                    "The group_vars and host_vars beside it were not read. For those, give the output of ansible-inventory --list.");
        }
        return new Fleet(fleet.format(), fleet.machines(), fleet.columns(), notes.all());
    }

    /** Reads the stream and closes it. {@code name} is the file's name in error messages. */
    public static Fleet read(String name, InputStream source, ReadOptions options) throws IOException {
        return read(name, source, options, new ReadWarnings(options.strict()));
    }

    private static Fleet read(String name, InputStream source, ReadOptions options, ReadWarnings notes)
            throws IOException {
        try {
            Table table = TableCleanup.of(Formats.read(source, options, notes), options, notes);
            if (table.rows().isEmpty()) {
                throw new FleetFileException("it lists no machines.");
            }
            return new MachineReader(table, options, notes).read();
        } catch (FleetFileException mistake) {
            throw new BadInput(name + mistake.where(), String.valueOf(mistake.getMessage()));
        }
    }
}
