package org.selexor.fleet;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.selexor.api.text.Lists;
import org.selexor.fleet.Table.Row;
import org.selexor.model.Json;

/** Reads JSON, JSON Lines and GeoJSON. Nested fields become columns with dots in their names. */
final class JsonTable {
    /** Comments or a Markdown fence before it still make it JSON, so that the error names them. */
    private static final Pattern START =
            Pattern.compile("(\\s*+(//|#|```).*+){0,100}+\\s*+(\\{|\\[\\s*+[{\\[\\]\"\\d])");

    private static final List<String> USUAL_LISTS =
            List.of("features", "objects", "results", "probes", "nodes", "machines", "servers", "items", "data");
    private static final int MAX_COLUMNS = 2000;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private JsonTable() {}

    static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    static Table read(String text, List<String> notes) {
        var table = new JsonTable();
        try {
            Optional<JsonPointer> list = findList(text, notes);
            try (JsonParser parser = JSON.createParser(text)) {
                if (list.isPresent()) {
                    table.readList(parser, list.get());
                } else {
                    table.readLines(parser);
                }
            }
        } catch (JsonProcessingException e) {
            String problem = "not valid JSON: " + Json.problemOf(e);
            throw e.getLocation() == null
                    ? new Mistake(problem)
                    : new Mistake(
                            e.getLocation().getLineNr(),
                            String.valueOf(e.getLocation().getColumnNr()),
                            problem);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Table(List.copyOf(table.columns.keySet()), table.rows, false);
    }

    /** Where the list of machines is, if the text is one object that wraps it. */
    private static Optional<JsonPointer> findList(String text, List<String> notes) throws IOException {
        var lists = new ArrayList<JsonPointer>();
        boolean paged = false;
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            while (!parser.getParsingContext().inRoot()) {
                JsonToken token = parser.nextToken();
                paged |= token == JsonToken.VALUE_STRING && "next".equals(parser.currentName());
                if (token == JsonToken.START_ARRAY) {
                    JsonPointer path = parser.getParsingContext().getParent().pathAsPointer();
                    JsonToken first = parser.nextToken();
                    String name = path.last().getMatchingProperty();
                    if (!name.equals("tags")
                            && (first == JsonToken.START_OBJECT
                                    || (first == JsonToken.END_ARRAY && USUAL_LISTS.contains(name)))) {
                        lists.add(path);
                    }
                    for (JsonToken item = first; item != JsonToken.END_ARRAY; item = parser.nextToken()) {
                        parser.skipChildren();
                    }
                }
            }
            if (parser.nextToken() != null || lists.isEmpty()) {
                return Optional.empty();
            }
        }
        List<JsonPointer> usual = lists.size() == 1
                ? lists
                : lists.stream()
                        .filter(path -> USUAL_LISTS.contains(path.last().getMatchingProperty()))
                        .toList();
        if (usual.size() != 1) {
            throw new Mistake("it has several lists " + lists + ". Keep only the one with the machines.");
        }
        if (paged) {
            notes.add("It is one page of a longer list: it has a \"next\" address.");
        }
        return Optional.of(usual.get(0));
    }

    private void readList(JsonParser parser, JsonPointer path) throws IOException {
        while (parser.nextToken() != JsonToken.START_ARRAY
                || !parser.getParsingContext().getParent().pathAsPointer().equals(path)) {
            if (parser.currentToken() == JsonToken.START_ARRAY) {
                parser.skipChildren();
            }
        }
        readItems(parser);
    }

    private void readLines(JsonParser parser) throws IOException {
        while (parser.nextToken() != null) {
            if (parser.currentToken() == JsonToken.START_ARRAY) {
                readItems(parser);
            } else {
                readRow(parser);
            }
        }
    }

    private void readItems(JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readRow(parser);
        }
    }

    private void readRow(JsonParser parser) throws IOException {
        JsonLocation at = parser.currentTokenLocation();
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new Mistake(at.getLineNr(), String.valueOf(at.getColumnNr()), "each machine must be a JSON object.");
        }
        JsonNode object = JSON.readTree(parser);
        var row = new Row(at.getLineNr(), new ArrayList<>());
        if (object.path("type").asText().equalsIgnoreCase("Feature")) {
            ((ObjectNode) object).remove("type");
            if (object.path("properties").hasNonNull("id")) {
                ((ObjectNode) object).remove("id");
            }
        }
        flatten("", object, row);
        Table.add(rows, row);
    }

    private void flatten(String name, JsonNode value, Row row) {
        if (value.has("coordinates") && value.has("type") && (!name.isEmpty() || value.size() == 2)) {
            point(value, row);
        } else if (value.isObject()) {
            // These two wrappers are in every row of GeoJSON and of Globalping's list, and say nothing.
            String prefix = name.isEmpty() || name.equals("properties") || name.equals("location") ? "" : name + ".";
            value.forEachEntry(
                    (field, inner) -> flatten(prefix + Table.trim(field).toLowerCase(Locale.ROOT), inner, row));
        } else if (value.isArray()) {
            set(
                    name,
                    Lists.join(value.valueStream()
                            .map(item -> item.isObject()
                                    ? item.path(item.has("slug") ? "slug" : "name")
                                            .asText(item.toString())
                                    : text(item))
                            .toList()),
                    row);
        } else {
            set(name, text(value), row);
        }
    }

    private void point(JsonNode geometry, Row row) {
        JsonNode coordinates = geometry.path("coordinates");
        if (!geometry.path("type").asText().equalsIgnoreCase("Point")) {
            throw new Mistake(
                    row.line(), "geometry", Mistake.quoted(geometry.path("type").asText()) + " is not a Point.");
        }
        set(Role.GEOMETRY_LONGITUDE, text(coordinates.path(0)), row);
        set(Role.GEOMETRY_LATITUDE, text(coordinates.path(1)), row);
    }

    private static String text(JsonNode value) {
        if (value.isBigDecimal() && Math.abs(value.decimalValue().scale()) < 30) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        return value.isContainerNode() ? value.toString() : Table.trim(value.asText(""));
    }

    private void set(String name, String value, Row row) {
        int column = columns.computeIfAbsent(name, added -> columns.size());
        if (column >= MAX_COLUMNS) {
            throw new Mistake(
                    row.line(),
                    name,
                    "the machines have more than " + MAX_COLUMNS
                            + " different fields. They must be in a list, not keyed by name.");
        }
        if (!value.isEmpty() && !row.cell(column).isEmpty() && !row.cell(column).equals(value)) {
            throw new Mistake(row.line(), name, "it is given twice, with different values.");
        }
        while (row.cells().size() <= column) {
            row.cells().add("");
        }
        if (!value.isEmpty()) {
            row.cells().set(column, value);
        }
    }
}
