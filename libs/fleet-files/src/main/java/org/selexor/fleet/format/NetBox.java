package org.selexor.fleet.format;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** The pages of NetBox's {@code /api/dcim/devices/}, one after the other or in an array, and its CSV export. */
final class NetBox implements Schema {
    private static final List<String> PLAIN =
            List.of("id", "name", "serial", "asset_tag", "position", "latitude", "longitude", "description");
    private static final List<String> NAMED = List.of("site", "location", "rack", "tenant", "platform", "cluster");
    private static final Pattern NO_MACHINE =
            Pattern.compile("(?i).*\\b(pdu|patch panel|switch|router|ups|console server|firewall)\\b.*");

    @Override
    public boolean recognises(JsonNode document) {
        return devices(document)
                .findFirst()
                .filter(device -> device.path("device_type").isObject() && device.has("site"))
                .isPresent();
    }

    private static Stream<JsonNode> devices(JsonNode document) {
        return document.isArray()
                ? document.valueStream().flatMap(NetBox::devices)
                : document.has("results") ? document.path("results").valueStream() : Stream.of(document);
    }

    @Override
    public Table read(DocumentTree tree, ReadWarnings notes) {
        List<JsonNode> machines = tree.documents.stream()
                .flatMap(NetBox::devices)
                .map(device -> machine(device, tree.objectAt(device)))
                .toList();
        JsonNode last = tree.documents.get(tree.documents.size() - 1);
        Paging.check(last.isArray() ? last.path(last.size() - 1) : last, machines.size(), notes);
        List<String> others = machines.stream()
                .map(machine -> machine.path("role").asText())
                .filter(NO_MACHINE.asMatchPredicate())
                .distinct()
                .sorted()
                .toList();
        if (!others.isEmpty()) {
            notes.add("It also lists devices with the role " + String.join(", ", others)
                    + ". Ask for a role, or filter by role in NetBox.");
        }
        return RecordFlattener.table("NetBox devices", tree, machines, Map.of("position", AttributeType.NUMBER), notes);
    }

    /** The config context is left out, since it may hold secrets. */
    private static JsonNode machine(JsonNode device, ObjectNode machine) {
        PLAIN.stream().filter(device::hasNonNull).forEach(field -> machine.set(field, device.get(field)));
        machine.put("ip", device.at("/primary_ip/address").asText(""));
        machine.put("status", device.at("/status/value").asText(""));
        NAMED.forEach(
                field -> machine.put(field, device.path(field).path("name").asText("")));
        machine.put(
                "role",
                device.path(device.hasNonNull("role") ? "role" : "device_role")
                        .path("name")
                        .asText(""));
        machine.put("manufacturer", device.at("/device_type/manufacturer/name").asText(""))
                .put("model", device.at("/device_type/model").asText(""));
        machine.set("tags", device.path("tags").isArray() ? device.get("tags") : DocumentTree.array());
        device.path("custom_fields")
                .forEachEntry((name, value) -> machine.set(
                        machine.has(name) ? "cf_" + name : name, value.has("display") ? value.get("display") : value));
        return machine;
    }

    /**
     * In a NetBox table, strips the prefix length from addresses, and puts the site before a rack name that several
     * sites use. Other tables are returned unchanged.
     */
    static Table mendExport(Table table) {
        List<String> columns = table.columns();
        boolean export = columns.containsAll(List.of("name", "status", "site", "rack", "role", "manufacturer", "type"));
        if (!export && !table.format().startsWith("NetBox")) {
            return table;
        }
        int site = columns.indexOf("site");
        int rack = columns.indexOf("rack");
        Map<String, Set<String>> sitesOfRack = table.rows().stream()
                .collect(groupingBy(row -> row.cell(rack), Collectors.mapping(row -> row.cell(site), toSet())));
        var rows = new ArrayList<Row>();
        for (Row row : table.rows()) {
            var cells = new ArrayList<>(row.cells());
            if (!Cells.isMissing(row.cell(rack))
                    && sitesOfRack.getOrDefault(row.cell(rack), Set.of()).size() > 1) {
                cells.set(rack, row.cell(site) + "/" + row.cell(rack));
            }
            IntStream.range(0, cells.size())
                    .filter(column ->
                            columns.get(column).matches("ip|ip(v[46])? address|primary ip.*") && row.has(column))
                    .forEach(column -> cells.set(column, row.cell(column).replaceFirst("/\\d+$", "")));
            rows.add(new Row(row.line(), cells));
        }
        return table.withRows(rows).named(export ? "NetBox export (" + table.format() + ")" : table.format());
    }
}
