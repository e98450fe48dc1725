package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** Ansible's YAML inventory, and what {@code ansible-inventory --list} prints. */
final class AnsibleTree implements Schema {
    private static final Set<String> GROUP_FIELDS = Set.of("hosts", "children", "vars");

    @Override
    public boolean recognises(JsonNode document) {
        if (document.path("plugin").isTextual()
                || document.path(0).has("tasks")
                || (document.path(0).has("hosts") && document.path(0).has("roles"))) {
            return true;
        }
        return document.at("/_meta/hostvars").isObject()
                || (document.isObject()
                        && document.valueStream().anyMatch(group -> group.has("hosts") || group.has("children"))
                        && document.valueStream().allMatch(AnsibleTree::isAGroup));
    }

    private static boolean isAGroup(JsonNode group) {
        return group.isNull()
                || (group.isObject()
                        && group.propertyStream()
                                .allMatch(field -> GROUP_FIELDS.contains(field.getKey())
                                        && !field.getValue().path(0).isObject()));
    }

    @Override
    public Table read(DocumentTree tree, ReadWarnings notes) {
        JsonNode root = tree.documents.get(0);
        if (root.isArray() || root.has("plugin")) {
            throw new FleetFileException(
                    "this is an Ansible playbook, or the settings of an inventory plug-in, and SeleXor runs neither. Give it the output of ansible-inventory --list.");
        }
        var inventory = new AnsibleInventory(tree);
        root.propertyStream()
                .filter(group -> !group.getKey().equals("_meta"))
                .forEach(group -> add(group.getKey(), group.getValue(), inventory, tree));
        // A host with no variables is missing from hostvars.
        root.at("/_meta/hostvars")
                .forEachEntry((name, variables) ->
                        variables.forEachEntry(inventory.host(name, tree.lineOf(variables)).variables::set));
        return inventory.table(root.has("_meta") ? "ansible-inventory --list" : "Ansible inventory (YAML)", notes);
    }

    private static void add(String name, JsonNode group, AnsibleInventory inventory, DocumentTree tree) {
        group.path("vars").forEachEntry(inventory.group(name).variables::set);
        JsonNode hosts = group.isArray() ? group : group.path("hosts");
        members(hosts)
                .forEach(host -> inventory.addHosts(
                        host.getKey(),
                        name,
                        host.getValue(),
                        tree.lineOf(host.getValue().isObject() ? host.getValue() : hosts.isObject() ? hosts : group)));
        members(group.path("children")).forEach(child -> {
            inventory.group(child.getKey()).parents.add(name);
            add(child.getKey(), child.getValue(), inventory, tree);
        });
    }

    /** A group's hosts or children, which are a map in YAML, a list of names in JSON, or a single name. */
    private static Stream<Map.Entry<String, JsonNode>> members(JsonNode node) {
        return node.isObject()
                ? node.propertyStream()
                : (node.isTextual() ? Stream.of(node) : node.valueStream())
                        .map(name ->
                                Map.entry(name.path("__ansible_unsafe").asText(name.asText()), NullNode.getInstance()));
    }
}
