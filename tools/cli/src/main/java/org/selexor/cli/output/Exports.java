package org.selexor.cli.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;

/** Formats vessels for other programs. Each result ends with a line break unless it is empty. */
public final class Exports {
    private static final List<String> COLUMNS =
            List.of("group", "id", "host", "port", "country", "city", "latitude", "longitude", "node_type");

    private Exports() {}

    public static String ids(List<Group> groups) {
        List<String> ids =
                Group.vesselsOf(groups).stream().map(VesselDetails::id).toList();
        return ids.isEmpty() ? "" : CSVFormat.RFC4180.format(ids.toArray()) + "\n";
    }

    public static String csv(List<Group> groups) {
        List<String> attributes = Group.vesselsOf(groups).stream()
                .flatMap(vessel -> vessel.attributes().keySet().stream())
                .filter(name -> !COLUMNS.contains(name))
                .distinct()
                .sorted()
                .toList();
        var csv = new StringBuilder(row(Stream.concat(COLUMNS.stream(), attributes.stream())));
        for (Group group : groups) {
            for (VesselDetails vessel : group.vessels()) {
                Map<String, Object> fields = fields(group, vessel);
                csv.append(row(Stream.concat(COLUMNS.stream(), attributes.stream())
                        .map(name -> String.valueOf(fields.getOrDefault(name, "")))));
            }
        }
        return csv.toString();
    }

    private static String row(Stream<String> cells) {
        return CSVFormat.RFC4180.format(cells.map(Exports::inert).toArray()) + "\n";
    }

    /** A spreadsheet runs a cell that begins like a formula. An apostrophe makes it text; a number needs none. */
    private static String inert(String cell) {
        return cell.matches("(?s)\\s*[=+@-].*") && !cell.matches("[-+]?\\d+(\\.\\d+)?(E-?\\d+)?") ? "'" + cell : cell;
    }

    public static String geoJson(List<Group> groups) throws IOException {
        ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (Group group : groups) {
            for (VesselDetails vessel : group.vessels()) {
                ObjectNode feature = features.addObject()
                        .put("type", "Feature")
                        .put("id", vessel.id())
                        .putNull("geometry");
                if (vessel.latitude() != null && vessel.longitude() != null) {
                    feature.putObject("geometry")
                            .put("type", "Point")
                            .putArray("coordinates")
                            .add(vessel.longitude())
                            .add(vessel.latitude());
                }
                feature.putPOJO("properties", fields(group, vessel));
            }
        }
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(collection) + "\n";
    }

    /** The vessel's columns and attributes, without those that are unknown. */
    private static Map<String, Object> fields(Group group, VesselDetails vessel) {
        List<@Nullable Object> values = Arrays.asList(
                group.name(),
                vessel.id(),
                vessel.host(),
                vessel.port(),
                vessel.country(),
                vessel.city(),
                vessel.latitude(),
                vessel.longitude(),
                vessel.nodeType());
        var fields = new LinkedHashMap<String, Object>();
        for (int i = 0; i < COLUMNS.size(); i++) {
            if (values.get(i) != null) {
                fields.put(COLUMNS.get(i), values.get(i));
            }
        }
        vessel.attributes().forEach(fields::putIfAbsent);
        return fields;
    }
}
