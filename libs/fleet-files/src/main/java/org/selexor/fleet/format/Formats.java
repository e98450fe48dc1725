package org.selexor.fleet.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** Finds the format of a file, and reads it into a table. */
public final class Formats {
    /** The limit on a file's size, both before and after decompression. */
    public static final int MAX_BYTES = 256 << 20;

    private Formats() {}

    public static Table read(InputStream source, ReadOptions options, ReadWarnings notes) throws IOException {
        var content = new Content(Decoding.unpacked(source), notes);
        UnsupportedFormats.refuseBinary(content);
        for (Format format : List.of(
                new XlsxFormat(),
                new XmlFormat(),
                new JsonFormat(),
                new MarkdownFormat(),
                new AnsibleIniFormat(),
                new YamlFormat())) {
            if (format.recognises(content)) {
                return NetBox.mendExport(format.read(content, options, notes));
            }
        }
        UnsupportedFormats.refuseText(content);
        return NetBox.mendExport(new DelimitedFormat().read(content, options, notes));
    }

    /** Refuses {@code --list}, for a format that holds only one list. */
    static void refuseAChoiceOfList(ReadOptions options, String format) {
        if (options.list().isPresent()) {
            throw new FleetFileException("it is " + format + ", which has no lists for --list to choose from.");
        }
    }
}
