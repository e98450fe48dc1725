package org.selexor.fleet.format;

import org.selexor.fleet.table.Notes;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.Table;

/** A reader for one way of writing a list of machines. The content tells which, never the file's name. */
interface Format {
    boolean recognises(Content content);

    /** Throws {@link FleetFileException}. */
    Table read(Content content, ReadOptions options, Notes notes);
}
