package org.selexor.cli.options;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.Fleet;
import org.selexor.fleet.format.Formats;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.model.http.BadInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

public final class FleetOptions {
    @Option(
            names = "--fleet",
            paramLabel = "FILE",
            description = "A list of machines, such as CSV, xlsx, JSON or an Ansible inventory; - is standard input.")
    @Nullable
    public Path file;

    @Mixin
    final ReadingOptions reading = new ReadingOptions();

    public boolean isPiped() {
        return String.valueOf(file).equals(ReadingOptions.STANDARD_INPUT);
    }

    /** Copies standard input to a temporary file, for a command that hands the fleet to another process. */
    void spool() throws IOException {
        if (isPiped()) {
            file = Files.createTempFile("fleet", null);
            file.toFile().deleteOnExit();
            Files.write(file, System.in.readNBytes(Formats.MAX_BYTES + 1));
        }
    }

    public Optional<Fleet> read(PrintWriter err) throws IOException {
        if (file == null && !reading.get().equals(ReadOptions.NONE)) {
            throw new BadInput(
                    reading.columns.isEmpty() ? "--type, --from-tag, --list or --strict" : "--column",
                    "goes with --fleet.");
        }
        return file == null ? Optional.empty() : Optional.of(reading.read(file, err));
    }
}
