package org.selexor.fleet.format;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;

/** Finds the machines in documents of no known shape: an array of them, or an object that is keyed by their names. */
final class ListFinder {
    private static final Set<String> MACHINES = Set.of(
            "probes",
            "nodes",
            "machines",
            "servers",
            "hosts",
            "devices",
            "relays",
            "boards",
            "mirrors",
            "instances",
            "server",
            "node",
            "host",
            "device");
    private static final Set<String> WRAPPERS = Set.of("features", "objects", "results", "items", "data");

    private final DocumentTree tree;
    private final Optional<String> chosen;
    private final ReadWarnings notes;

    ListFinder(DocumentTree tree, Optional<String> chosen, ReadWarnings notes) {
        this.tree = tree;
        this.chosen = chosen;
        this.notes = notes;
    }

    /** Several documents are one machine each, unless each is a list or a page of one. */
    List<JsonNode> records() {
        var records = new ArrayList<JsonNode>();
        boolean pages = tree.documents.size() == 1
                || tree.documents.stream()
                        .allMatch(document -> WRAPPERS.stream()
                                .anyMatch(name -> document.path(name).path(0).isObject()));
        for (JsonNode document : tree.documents) {
            if (chosen.isPresent()) {
                follow(
                        document,
                        List.of(chosen.get().replaceFirst("^[/.]", "").split("[/.]", -1)),
                        tree.objectAt(document),
                        records);
            } else if (document.isArray()) {
                addAll(document, tree.objectAt(document), records);
            } else if (pages) {
                addAll(only(document), tree.objectAt(document), records);
            } else {
                records.add(document);
            }
        }
        if (records.isEmpty() && chosen.isPresent()) {
            Set<String> lists = listsIn(tree.documents.get(0)).keySet();
            throw new FleetFileException("it has no list " + FleetFileException.quoted(chosen.get()) + "."
                    + (lists.isEmpty() ? "" : ListChoice.choose(lists)));
        }
        if (!tree.documents.isEmpty() && pages) {
            Paging.check(tree.documents.get(tree.documents.size() - 1), records.size(), notes);
        }
        return records;
    }

    private JsonNode only(JsonNode document) {
        Map<String, JsonNode> lists = listsIn(document);
        if (lists.isEmpty()) {
            boolean keyedByOneName =
                    document.size() == 1 && document.valueStream().allMatch(JsonNode::isObject);
            boolean anEmptyList = document.propertyStream()
                    .anyMatch(field -> isUsual(field.getKey())
                            && field.getValue().isEmpty()
                            && field.getValue().isContainerNode());
            return anEmptyList
                    ? DocumentTree.array()
                    : keyedByOneName ? document : DocumentTree.array().add(document);
        }
        List<String> likely = lists.size() == 1
                ? List.copyOf(lists.keySet())
                : lists.keySet().stream().filter(ListFinder::isUsual).toList();
        if (likely.size() != 1) {
            throw new FleetFileException("it has several lists"
                    + pathOfAll(lists.keySet())
                            .map(all -> ", which --list '" + all + "' reads together.")
                            .orElse(".") + ListChoice.choose(lists.keySet()));
        }
        String path = likely.get(0);
        JsonNode list = requireNonNull(lists.get(path));
        if (lists.size() > 1) {
            notes.add("Of its " + lists.size() + " lists, " + FleetFileException.quoted(path)
                    + " was read. --list chooses another.");
        }
        // If the entries have lists of machines, as countries list their servers, the user must choose the level.
        list.valueStream()
                .limit(1)
                .flatMap(first -> pathsBelow(first, path, 0))
                .filter(inner -> !isOfMachines(path) && isOfMachines(inner))
                .findFirst()
                .ifPresent(inner -> {
                    throw new FleetFileException("its list has lists inside it."
                            + ListChoice.choose(List.of(inner, path.isEmpty() ? "." : path)));
                });
        return list;
    }

    /** One path that matches all the paths, with a star where they differ. Empty if their depths differ. */
    private static Optional<String> pathOfAll(Set<String> paths) {
        List<List<String>> steps =
                paths.stream().map(path -> List.of(path.split("\\.", -1))).toList();
        List<String> first = steps.get(0);
        if (steps.stream().anyMatch(other -> other.size() != first.size())) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, first.size())
                .mapToObj(at ->
                        steps.stream().allMatch(other -> other.get(at).equals(first.get(at))) ? first.get(at) : "*")
                .collect(joining(".")));
    }

    private static Stream<String> pathsBelow(JsonNode record, String path, int depth) {
        return record.propertyStream()
                .filter(field -> field.getValue().path(0).isObject() && depth < 4)
                .flatMap(field -> Stream.concat(
                        Stream.of(join(path, field.getKey())),
                        pathsBelow(field.getValue().get(0), join(path, field.getKey()), depth + 1)));
    }

    private static String join(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static boolean isOfMachines(String path) {
        return MACHINES.contains(path.replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT));
    }

    private static boolean isUsual(String path) {
        return isOfMachines(path) || WRAPPERS.contains(path.replaceFirst(".*\\.", ""));
    }

    /** The document's lists, keyed by path. */
    private static Map<String, JsonNode> listsIn(JsonNode document) {
        var lists = new LinkedHashMap<String, JsonNode>();
        collect(document, "", lists);
        return lists;
    }

    private static void collect(JsonNode node, String path, Map<String, JsonNode> lists) {
        boolean ofMachines = node.isArray()
                ? node.path(0).isObject() || (isOfMachines(path) && !node.isEmpty())
                : isKeyed(node, isOfMachines(path));
        if (ofMachines && !path.endsWith("tags")) {
            lists.put(path, node);
        } else {
            node.forEachEntry((name, inner) -> collect(inner, join(path, name), lists));
        }
    }

    /**
     * Whether the node is a map of machines: its values are objects, and either its name says so, or most of them share
     * a field and none holds a list of machines itself.
     */
    private static boolean isKeyed(JsonNode node, boolean byItsName) {
        if (node.size() < (byItsName ? 1 : 2)
                || !node.valueStream().allMatch(value -> value.isObject() || value.isNull())) {
            return false;
        }
        var uses = new HashMap<String, Integer>();
        node.forEach(value -> value.forEachEntry((name, inner) ->
                uses.merge(name, isUsual(name) && inner.isContainerNode() ? -node.size() : 1, Integer::sum)));
        return byItsName
                || (uses.values().stream().allMatch(count -> count >= 0)
                        && uses.values().stream().anyMatch(count -> 2 * count > node.size()));
    }

    /**
     * Collects the records at a path, in which a star matches every key. The path may pass through arrays, and the
     * records then inherit the scalar fields of those arrays' items.
     */
    private void follow(JsonNode node, List<String> path, ObjectNode inherited, List<JsonNode> records) {
        if (path.isEmpty() || path.equals(List.of(""))) {
            addAll(
                    node.isObject() && !node.valueStream().allMatch(value -> value.isObject() || value.isNull())
                            ? DocumentTree.array().add(node)
                            : node,
                    inherited,
                    records);
        } else if (node.isArray()) {
            node.forEach(item -> follow(item, path, inherited, records));
        } else {
            node.forEachEntry((name, inner) -> {
                if (path.get(0).equals("*") && inner.isContainerNode()) {
                    follow(
                            inner,
                            path.subList(1, path.size()),
                            inherited.deepCopy().put("list", name),
                            records);
                } else if (name.equalsIgnoreCase(path.get(0))) {
                    descend(name, inner, path.subList(1, path.size()), inherited, records);
                }
            });
        }
    }

    private void descend(String name, JsonNode inner, List<String> rest, ObjectNode inherited, List<JsonNode> records) {
        if (!inner.isArray() || rest.isEmpty()) {
            follow(inner, rest, inherited, records);
            return;
        }
        String owner = name.replaceFirst("ies$", "y").replaceFirst("s$", "");
        for (JsonNode item : inner) {
            ObjectNode more = inherited.deepCopy();
            item.propertyStream()
                    .filter(field -> field.getValue().isValueNode())
                    .forEach(field -> more.set(
                            field.getKey().equals("name") ? owner : owner + "." + field.getKey(), field.getValue()));
            follow(item, rest, more, records);
        }
    }

    private void addAll(JsonNode list, ObjectNode inherited, List<JsonNode> records) {
        if (list.isArray()) {
            boolean names = list.valueStream().allMatch(JsonNode::isTextual);
            list.forEach(item ->
                    records.add(with(names ? tree.objectAt(list).put("host", item.asText()) : item, inherited)));
            return;
        }
        String key = list.valueStream().anyMatch(item -> item.has("id")) ? "key" : "id";
        list.forEachEntry((name, item) -> records.add(with(
                item.isNull() ? tree.objectAt(list) : item, inherited.deepCopy().put(key, name))));
    }

    private JsonNode with(JsonNode record, ObjectNode more) {
        if (more.isEmpty() || !(record instanceof ObjectNode own)) {
            return record;
        }
        ObjectNode both = tree.objectAt(record).setAll(more);
        return both.setAll(own);
    }
}
