package org.selexor.cli.options;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.output.Table;
import org.selexor.fleet.Fleet;
import org.selexor.fleet.FleetFile;
import org.selexor.fleet.table.ReadOptions;
import picocli.CommandLine.Option;

/** How to read a fleet file. */
public final class ReadingOptions {
    public static final String STANDARD_INPUT = "-";

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description = "Which column of the fleet file has what, such as city=location. May be repeated.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--type",
            paramLabel = "COLUMN=TYPE",
            description = "A column's type: text, number, quantity, version, boolean, list, or a unit such as GB.")
    Map<String, String> types = new LinkedHashMap<>();

    @Option(
            names = "--from-tag",
            paramLabel = "COLUMN=PATTERN",
            description = "Makes a column of the tags or Ansible groups that match, such as rack=rack_*.")
    Map<String, String> fromTags = new LinkedHashMap<>();

    @Option(
            names = "--list",
            paramLabel = "PATH",
            description = "Which of the file's lists or sheets has the machines. '*' joins them all.")
    @Nullable
    public String list;

    @Option(names = "--strict", description = "Refuse a file that has a bad cell or row.")
    boolean strict;

    public ReadOptions get() {
        return new ReadOptions(columns, types, fromTags, Optional.ofNullable(list), strict);
    }

    /** The options as names and values, in the form that the server takes. */
    public Map<String, String> asPairs() {
        var pairs = new TreeMap<>(get().asSettings());
        if (strict) {
            pairs.put("strict", "true");
        }
        return pairs;
    }

    /** Reads a fleet file, and prints the reader's notes to {@code err}. */
    public Fleet read(Path file, PrintWriter err) throws IOException {
        boolean piped = file.toString().equals(STANDARD_INPUT);
        String name = piped ? "standard input" : file.toString();
        Fleet fleet = piped ? FleetFile.read(name, System.in, get()) : FleetFile.read(file, get());
        fleet.notes().forEach(note -> err.println("selexor: " + name + ": " + Table.printable(note)));
        return fleet;
    }
}
