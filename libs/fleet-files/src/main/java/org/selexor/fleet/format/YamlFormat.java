package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Secrets;
import org.selexor.fleet.table.Table;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * YAML, read from the parser's events, so that no tag can instantiate an object and every scalar keeps its text: NO
 * stays Norway, and 1.10 stays a version.
 */
final class YamlFormat implements Format {
    private static final Pattern LINE =
            Pattern.compile("\\s.*|---.*|%YAML.*|-|- .*|(\"[^\"]*\"|'[^']*'|[^,;\\t|]*?):(\\s.*)?");

    @Override
    public boolean recognises(Content content) {
        String first = content.firstLine();
        return (first.startsWith("-") || first.startsWith("%") || first.contains(":"))
                && LINE.matcher(first.strip()).matches()
                && 5 * content.head().stream().filter(LINE.asMatchPredicate()).count()
                        >= 4L * content.head().size();
    }

    @Override
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
        return new Builder(content.text()).tree().table("YAML", options, notes);
    }

    private static final class Builder {
        private static final Pattern KNOWN_TAG = Pattern.compile(
                "!|!unsafe|!vault.*|tag:yaml.org,2002:(str|int|float|bool|null|map|seq|merge|timestamp)");
        private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

        /** An anchored node, and how much text it stands for. */
        private record Anchored(JsonNode node, long size) {}

        private final Iterator<Event> events;
        private final DocumentTree tree = new DocumentTree();
        private final Map<Anchor, Anchored> anchors = new HashMap<>();

        /** The limit on the document's size with its aliases expanded. */
        private final long maxSize;

        private long size;

        Builder(String text) {
            events = new Parse(LoadSettings.builder()
                            .setCodePointLimit(Formats.MAX_BYTES)
                            .build())
                    .parseString(text)
                    .iterator();
            maxSize = Math.min(Formats.MAX_BYTES, (1L << 20) + 100L * text.length());
        }

        DocumentTree tree() {
            try {
                while (events.hasNext()) {
                    Event event = events.next();
                    JsonNode document = event instanceof NodeEvent ? node(event, 0) : NullNode.getInstance();
                    if (!document.isNull()) {
                        tree.documents.add(document);
                    }
                }
                return tree;
            } catch (MarkedYamlEngineException e) {
                throw new FleetFileException(
                        1L + e.getProblemMark().map(Mark::getLine).orElse(0), "", "not valid YAML: " + e.getProblem());
            } catch (YamlEngineException e) {
                throw new FleetFileException("not valid YAML: "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            }
        }

        private JsonNode node(Event event, int depth) {
            int line = 1 + event.getStartMark().map(Mark::getLine).orElse(0);
            if (depth > DocumentTree.MAX_DEPTH || size > maxSize) {
                throw new FleetFileException(line, "", "it is nested too deeply, or its aliases repeat too much.");
            }
            if (event instanceof AliasEvent alias) {
                Anchored same = Optional.ofNullable(anchors.get(alias.getAlias()))
                        .orElseThrow(() -> new FleetFileException(
                                line, "", "not valid YAML: an alias comes before the end of its anchor."));
                size += same.size;
                return same.node;
            }
            String tag = (event instanceof ScalarEvent scalar
                            ? scalar.getTag()
                            : ((CollectionStartEvent) event).getTag())
                    .orElse("!");
            if (!KNOWN_TAG.matcher(tag).matches()) {
                throw new FleetFileException(
                        line, "", "the YAML tag " + FleetFileException.quoted(tag) + " is not supported.");
            }
            long before = size;
            size += 4;
            JsonNode node = event instanceof ScalarEvent scalar
                    ? scalar(scalar, tag)
                    : event instanceof MappingStartEvent ? mapping(line, depth) : sequence(depth);
            ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor, new Anchored(node, size - before)));
            return node;
        }

        private JsonNode scalar(ScalarEvent scalar, String tag) {
            size += scalar.getValue().length();
            return tag.startsWith("!vault")
                    ? TextNode.valueOf(Secrets.VAULT)
                    : scalar.isPlain() && NULLS.contains(scalar.getValue())
                            ? NullNode.getInstance()
                            : TextNode.valueOf(scalar.getValue());
        }

        private JsonNode sequence(int depth) {
            ArrayNode array = DocumentTree.array();
            for (Event item = events.next(); !(item instanceof CollectionEndEvent); item = events.next()) {
                array.add(node(item, depth + 1));
            }
            return array;
        }

        private JsonNode mapping(int line, int depth) {
            ObjectNode object = tree.object(line);
            var merged = new ArrayList<JsonNode>();
            for (Event key = events.next(); !(key instanceof CollectionEndEvent); key = events.next()) {
                String name = node(key, depth + 1).asText();
                JsonNode value = node(events.next(), depth + 1);
                if (name.equals("<<")) {
                    merged.addAll(value.isArray() ? value.valueStream().toList() : List.of(value));
                } else if (!Objects.requireNonNullElse(object.replace(name, value), value)
                        .equals(value)) {
                    throw new FleetFileException(
                            1L + key.getStartMark().map(Mark::getLine).orElse(0),
                            "",
                            FleetFileException.quoted(name) + " is given twice, with different values.");
                }
            }
            merged.forEach(base -> base.forEachEntry(object::putIfAbsent));
            return object;
        }
    }
}
