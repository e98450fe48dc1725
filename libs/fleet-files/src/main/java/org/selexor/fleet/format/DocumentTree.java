package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** The documents of a JSON, YAML or XML file as JSON nodes, with the line on which each mapping began. */
final class DocumentTree {
    static final int MAX_DEPTH = 200;

    final List<JsonNode> documents = new ArrayList<>();
    private final IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();

    static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    ObjectNode object(int line) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        lines.put(object, line);
        return object;
    }

    /** A new, empty object with the line number of {@code original}. */
    ObjectNode objectAt(JsonNode original) {
        return object(lineOf(original));
    }

    int lineOf(JsonNode node) {
        return lines.getOrDefault(node, 1);
    }

    /** Reads the documents with the {@link Schema} that recognises them, or else as a plain list of machines. */
    Table table(String syntax, ReadOptions options, ReadWarnings notes) {
        if (options.list().isEmpty()) {
            for (Schema schema : List.of(new Kubernetes(), new Slurm(), new NetBox(), new AnsibleTree())) {
                if (!documents.isEmpty() && schema.recognises(documents.get(0))) {
                    return schema.read(this, notes);
                }
            }
        }
        return RecordFlattener.table(
                syntax, this, new ListFinder(this, options.list(), notes).records(), Map.of(), notes);
    }
}
