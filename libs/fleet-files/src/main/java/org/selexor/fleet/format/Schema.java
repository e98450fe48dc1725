package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** A reader for what one tool writes as JSON or YAML. */
interface Schema {
    boolean recognises(JsonNode document);

    Table read(DocumentTree tree, ReadWarnings notes);
}
