package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.api.text.Lists;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Secrets;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;
import org.selexor.fleet.typing.ColumnNames;

/** Makes a table of JSON objects. Nested fields become columns with dots in their names, and arrays become lists. */
final class RecordFlattener {
    private static final int MAX_COLUMNS = 2000;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, AttributeType> stated;
    private final ReadWarnings notes;

    private RecordFlattener(Map<String, AttributeType> stated, ReadWarnings notes) {
        this.stated = new HashMap<>(stated);
        this.notes = notes;
    }

    static Table table(
            String format,
            DocumentTree tree,
            List<JsonNode> records,
            Map<String, AttributeType> stated,
            ReadWarnings notes) {
        var table = new RecordFlattener(stated, notes);
        var rows = new ArrayList<Row>(records.size());
        boolean features = false;
        int line = 1;
        for (JsonNode record : records) {
            if (!(record instanceof ObjectNode object)) {
                notes.badRow(line, "is no object");
                continue;
            }
            line = tree.lineOf(object);
            if (object.path("type").asText().equalsIgnoreCase("Feature")) {
                features = true;
                object.remove(object.path("properties").hasNonNull("id") ? List.of("type", "id") : List.of("type"));
            }
            var row = new Row(line, new ArrayList<>());
            table.flatten("", object, row);
            Table.add(rows, row);
        }

        return new Table(
                features ? "GeoJSON" : format,
                List.copyOf(table.columns.keySet()),
                rows,
                table.stated,
                Table.Numerals.NATIVE);
    }

    private void flatten(String name, JsonNode value, Row row) {
        if (value.has("coordinates") && value.has("type") && (!name.isEmpty() || value.size() == 2)) {
            point(value, row);
        } else if (value.has("__ansible_vault") || value.has("__ansible_unsafe")) {
            set(
                    name,
                    value.has("__ansible_vault")
                            ? Secrets.VAULT
                            : value.path("__ansible_unsafe").asText(),
                    row);
        } else if (value.isObject()) {
            // These two wrappers are in every row of GeoJSON and of Globalping's list, and say nothing.
            String prefix = name.isEmpty() || name.equals("properties") || name.equals("location") ? "" : name + ".";
            value.forEachEntry(
                    (field, inner) -> flatten(prefix + names.computeIfAbsent(field, Cells::name), inner, row));
        } else if (value.isArray()) {
            list(name, value, row);
        } else if (!value.isNull() && !value.isMissingNode()) {
            set(name, text(name, value), row);
        }
    }

    /**
     * Stores an array as a list, with each object's slug or name as its item. The objects' other fields become lists of
     * their own, such as {@code disks.size}.
     */
    private void list(String name, JsonNode array, Row row) {
        var items = new ArrayList<String>();
        var fields = new LinkedHashMap<String, ArrayNode>();
        for (JsonNode item : array) {
            String label = item.has("slug") ? "slug" : "name";
            if (!item.isObject()) {
                (item.isArray() ? item.valueStream() : Stream.of(item))
                        .filter(JsonNode::isValueNode)
                        .forEach(each -> items.add(text(name, each)));
            } else if (item.path(label).isValueNode()) {
                items.add(text(name, item.path(label)));
            }
            // An object with a key and a value is a setting, which may be a secret.
            JsonNode key = item.path(item.has("Key") ? "Key" : "key");
            JsonNode value = item.path(item.has("Value") ? "Value" : "value");
            if (!name.endsWith("tags")
                    && !Secrets.isSecretName((key.isMissingNode() ? item.path(label) : key).asText())) {
                item.propertyStream()
                        .filter(field -> !field.getKey().equals(label))
                        .forEach(field -> fields.computeIfAbsent(
                                        name + "." + Cells.name(field.getKey()), added -> DocumentTree.array())
                                .add(field.getValue()));
            } else if (key.isValueNode() && value.isValueNode() && !Secrets.isSecretName(key.asText())) {
                items.add(key.asText() + "=" + value.asText());
                flatten(name + "." + Cells.name(key.asText()), value, row);
            }
        }
        if (!items.isEmpty() || fields.isEmpty()) {
            stated.putIfAbsent(name, AttributeType.LIST);
            set(name, Lists.join(items), row);
        }
        fields.forEach((field, values) -> list(field, values, row));
    }

    private void point(JsonNode geometry, Row row) {
        JsonNode coordinates = geometry.path("coordinates");
        if (!geometry.path("type").asText().equalsIgnoreCase("Point")) {
            notes.badCell(row.line(), "geometry", geometry.path("type").asText(), "is not a Point");
            return;
        }
        set(Role.GEOMETRY_LONGITUDE, text("", coordinates.path(0)), row);
        set(Role.GEOMETRY_LATITUDE, text("", coordinates.path(1)), row);
    }

    private static String text(String name, JsonNode value) {
        if (value.isBigDecimal() && Math.abs(value.decimalValue().scale()) < 30) {
            // A version column keeps trailing zeros, since 1.10 is not 1.1.
            BigDecimal number = value.decimalValue();
            BigDecimal shortest = number.stripTrailingZeros();
            return (shortest.scale() != number.scale() && ColumnNames.suggestsAVersion(name) ? number : shortest)
                    .toPlainString();
        }
        return Cells.trim(value.asText(""));
    }

    private void set(String name, String value, Row row) {
        int column = columns.computeIfAbsent(name, added -> columns.size());
        if (column >= MAX_COLUMNS) {
            throw new FleetFileException(
                    row.line(),
                    name,
                    "the machines have more than " + MAX_COLUMNS
                            + " different fields. Say where their list is with --list.");
        }
        while (row.cells().size() <= column) {
            row.cells().add(null);
        }
        if (row.cell(column).isEmpty()) {
            row.cells().set(column, value);
        } else if (!value.isEmpty() && !row.cell(column).equals(value)) {
            notes.badCell(
                    row.line(),
                    name,
                    Secrets.isSecret(name, value) ? "(a secret)" : value,
                    "is a second value for it",
                    "left out");
        }
    }
}
