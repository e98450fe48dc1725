package org.selexor.fleet.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.model.Json;

/** JSON, JSON Lines and GeoJSON. */
final class JsonFormat implements Format {
    /**
     * The start of JSON. Comments or a Markdown fence may precede it, so that the JSON parser's error points at them.
     */
    private static final Pattern START = Pattern.compile(
            "(\\s*+(//|#|```).*+){0,100}+\\s*+(\\{|\\[\\s*+([{\\]\"]|\\[(?![\\w.-]+]])|\\d[\\d.]*+\\s*+,))");

    @Override
    public boolean recognises(Content content) {
        return START.matcher(content.text()).lookingAt();
    }

    @Override
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
        var tree = new DocumentTree();
        try (JsonParser parser = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                // Python writes NaN for a missing number.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build()
                .createParser(content.text())) {
            while (parser.nextToken() != null) {
                Table.requireRoomFor(tree.documents.size());
                tree.documents.add(value(parser, tree, 0));
            }
        } catch (JsonProcessingException e) {
            String problem = "not valid JSON: " + Json.problemOf(e);
            throw e.getLocation() == null
                    ? new FleetFileException(problem)
                    : new FleetFileException(
                            e.getLocation().getLineNr(),
                            String.valueOf(e.getLocation().getColumnNr()),
                            problem);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree.table(tree.documents.size() > 1 ? "JSON Lines" : "JSON", options, notes);
    }

    private static JsonNode value(JsonParser parser, DocumentTree tree, int depth) throws IOException {
        if (depth > DocumentTree.MAX_DEPTH) {
            throw new FleetFileException(parser.currentTokenLocation().getLineNr(), "", "it is nested too deeply.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = tree.object(parser.currentTokenLocation().getLineNr());
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    object.set(name, value(parser, tree, depth + 1));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = DocumentTree.array();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser, tree, depth + 1));
                }
                yield array;
            }
            case VALUE_NUMBER_FLOAT ->
                parser.isNaN() ? NullNode.getInstance() : new DecimalNode(parser.getDecimalValue());
            case VALUE_NULL -> NullNode.getInstance();
            default -> TextNode.valueOf(parser.getText());
        };
    }
}
