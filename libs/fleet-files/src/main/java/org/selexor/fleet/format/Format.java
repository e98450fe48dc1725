package org.selexor.fleet.format;

import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** A reader for one file format. The format is recognised by the file's content, never by its name. */
interface Format {
    boolean recognises(Content content);

    /** Throws {@link FleetFileException}. */
    Table read(Content content, ReadOptions options, ReadWarnings notes);
}
