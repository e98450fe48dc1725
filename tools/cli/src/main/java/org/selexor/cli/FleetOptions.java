package org.selexor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.fleet.Fleet;
import org.selexor.fleet.FleetFile;
import org.selexor.model.http.BadInput;
import picocli.CommandLine.Option;

final class FleetOptions {
    @Option(
            names = "--fleet",
            paramLabel = "FILE",
            description = "A list of machines: CSV, TSV, JSON, JSON Lines or GeoJSON, gzipped or not.")
    @Nullable
    Path file;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description = "Which column of the fleet file has what, such as city=location. May be repeated.")
    Map<String, String> columns = new LinkedHashMap<>();

    /** Prints the reader's notes. */
    Optional<Fleet> read(PrintWriter err) throws IOException {
        if (file == null) {
            if (!columns.isEmpty()) {
                throw new BadInput("--column", "goes with --fleet.");
            }
            return Optional.empty();
        }
        Fleet fleet = FleetFile.read(file, columns);
        fleet.notes().forEach(note -> err.println("selexor: " + file + ": " + note));
        return Optional.of(fleet);
    }
}
