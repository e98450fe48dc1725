package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** What {@code kubectl get nodes -o json} or {@code -o yaml} prints, and the API's list of nodes. */
final class Kubernetes implements Schema {
    private static final Map<String, String> SHORT_LABELS = Map.of(
            "topology.kubernetes.io/zone",
            "zone",
            "topology.kubernetes.io/region",
            "region",
            "node.kubernetes.io/instance-type",
            "instance_type",
            "kubernetes.io/arch",
            "arch",
            "kubernetes.io/os",
            "os");
    private static final Map<String, String> NODE_INFO = Map.of(
            "architecture",
            "arch",
            "operatingSystem",
            "os",
            "osImage",
            "os_image",
            "kernelVersion",
            "kernel",
            "kubeletVersion",
            "kubelet",
            "containerRuntimeVersion",
            "runtime");
    private static final String ROLE = "node-role.kubernetes.io/";
    private static final Map<String, AttributeType> TYPES = Map.of(
            "cpu",
            new AttributeType(AttributeType.Kind.QUANTITY, "cores"),
            "allocatable.cpu",
            new AttributeType(AttributeType.Kind.QUANTITY, "cores"));

    @Override
    public boolean recognises(JsonNode document) {
        JsonNode first = items(document).findFirst().orElse(document);
        return document.path("kind").asText().equals("NodeList")
                || (first.at("/metadata/name").isTextual()
                        && (first.has("kind")
                                || first.has("spec")
                                || first.path("status").isObject()));
    }

    private static Stream<JsonNode> items(JsonNode document) {
        return document.isArray()
                ? document.valueStream()
                : document.has("items") ? document.path("items").valueStream() : Stream.of(document);
    }

    @Override
    public Table read(DocumentTree tree, ReadWarnings notes) {
        var machines = new ArrayList<JsonNode>();
        for (JsonNode document : tree.documents) {
            String usual = document.path("kind").asText("").replaceFirst("List$", "");
            for (JsonNode item : items(document).toList()) {
                String kind = item.path("kind").asText(usual.isEmpty() ? "Node" : usual);
                if (!kind.equals("Node")) {
                    throw new FleetFileException(
                            tree.lineOf(item),
                            "",
                            "this is a Kubernetes " + kind + ", not a node. Use kubectl get nodes -o json.");
                }
                machines.add(machine(item, tree.objectAt(item)));
            }
        }
        Paging.check(tree.documents.get(tree.documents.size() - 1), machines.size(), notes);
        return RecordFlattener.table("Kubernetes nodes", tree, machines, TYPES, notes);
    }

    private static JsonNode machine(JsonNode node, ObjectNode machine) {
        JsonNode status = node.path("status");
        machine.put("id", node.at("/metadata/name").asText())
                .put("name", node.at("/metadata/name").asText());
        Stream.of("InternalIP", "ExternalIP", "Hostname")
                .flatMap(type -> ofType(status.path("addresses"), type))
                .findFirst()
                .ifPresent(address -> machine.set("host", address.path("address")));
        machine.put("status", state(node));
        resources(status.path("capacity"), "", machine);
        machine.put(
                "gpus",
                status.path("capacity")
                        .propertyStream()
                        .filter(each -> each.getKey().endsWith("/gpu"))
                        .mapToLong(each -> each.getValue().asLong())
                        .sum());
        resources(status.path("allocatable"), "allocatable.", machine);
        new TreeMap<>(NODE_INFO)
                .forEach((field, name) -> Optional.ofNullable(
                                status.path("nodeInfo").get(field))
                        .ifPresent(value -> machine.set(name, value)));
        ArrayNode roles = machine.putArray("roles");
        ArrayNode taints = machine.putArray("taints");
        node.at("/spec/taints").forEach(taint -> taints.add(taint.path("key")));
        node.at("/metadata/labels").forEachEntry((key, value) -> {
            if (key.startsWith(ROLE)) {
                roles.add(key.substring(ROLE.length()));
            } else {
                machine.set(machine.has(key) && !SHORT_LABELS.containsValue(key) ? "label." + key : key, value);
                Optional.ofNullable(SHORT_LABELS.get(key)).ifPresent(name -> machine.putIfAbsent(name, value));
            }
        });
        return machine;
    }

    /** A bare number of memory or storage is in bytes. */
    private static void resources(JsonNode amounts, String prefix, ObjectNode machine) {
        amounts.forEachEntry((name, amount) -> machine.put(
                prefix + name,
                amount.asText()
                        + (name.matches("memory|.*storage|hugepages-.*")
                                        && amount.asText().matches("[1-9]\\d*")
                                ? " B"
                                : "")));
    }

    /** The node's status, in kubectl's words. */
    private static String state(JsonNode node) {
        boolean ready = ofType(node.at("/status/conditions"), "Ready")
                .anyMatch(condition -> condition.path("status").asText().equals("True"));
        boolean cordoned = node.at("/spec/unschedulable").asBoolean()
                || node.at("/spec/taints")
                        .valueStream()
                        .anyMatch(
                                taint -> taint.path("key")
                                        .asText()
                                        .matches(
                                                "node\\.kubernetes\\.io/(unschedulable|out-of-service)|ToBeDeletedByClusterAutoscaler"));
        return !ready && node.at("/status/conditions").isArray()
                ? "NotReady"
                : cordoned ? "SchedulingDisabled" : ready ? "Ready" : "";
    }

    private static Stream<JsonNode> ofType(JsonNode entries, String type) {
        return entries.valueStream().filter(entry -> entry.path("type").asText().equals(type));
    }
}
