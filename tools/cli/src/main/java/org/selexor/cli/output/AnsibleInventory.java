package org.selexor.cli.output;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.selexor.model.json.JsonValues;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;

/** Held vessels as an Ansible inventory in YAML. Every value is marked unsafe, so Ansible runs none as a template. */
public final class AnsibleInventory {
    /**
     * The Ansible variables that are passed on, each with the pattern that its value must match. Others, such as the
     * arguments of ssh, would end up in a shell.
     */
    private static final Map<String, String> PASSED_ON =
            Map.of("ansible_user", "\\w[\\w.@\\\\-]*", "ansible_port", "\\d{1,5}", "ansible_connection", "\\w[\\w.]*");

    private AnsibleInventory() {}

    public static String of(List<Group> groups) {
        var hosts = new StringBuilder("all:\n  hosts:\n");
        var children = new StringBuilder("  children:\n");
        var names = new HashSet<>(Set.of("all", "ungrouped"));
        for (Group group : groups) {
            String name = group.name().replaceAll("\\W", "_");
            children.append("    \"%s\":\n      hosts:\n"
                    .formatted(unused(name.matches("\\d.*") ? "group_" + name : name, names)));
            for (VesselDetails vessel : group.vessels()) {
                // In a host's name, Ansible would expand [1:3] and take :22 for a port.
                String host = unused(vessel.label().replaceAll("[^\\w.-]|^-", "_"), names);
                children.append("        \"%s\":\n".formatted(host));
                hosts.append("    \"%s\":\n".formatted(host)).append(variables(vessel));
            }
        }
        return hosts.append(children).toString();
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int n = 2; !taken.add(name); n++) {
            name = wanted + "_" + n;
        }
        return name;
    }

    private static String variables(VesselDetails vessel) {
        var yaml = new StringBuilder();
        String host = requireNonNullElse(vessel.host(), vessel.label());
        if (host.matches("[\\w:][\\w.:%-]*")) {
            yaml.append(line(6, "ansible_host", host));
        }
        new TreeMap<>(PASSED_ON)
                .forEach((name, allowed) -> Optional.ofNullable(
                                vessel.attributes().get(name))
                        .filter(value -> value.matches(allowed))
                        .ifPresent(value -> yaml.append(line(6, name, value))));
        yaml.append(line(6, "selexor_vessel", vessel.id()));
        yaml.append(vessel.attributes().isEmpty() ? "      selexor: {}\n" : "      selexor:\n");
        new TreeMap<>(vessel.attributes())
                .forEach((name, value) -> yaml.append(line(8, name.replaceAll("[{}]", "_"), value)));
        return yaml.toString();
    }

    private static String line(int indent, String name, String value) {
        return " ".repeat(indent) + quoted(name) + ": !unsafe " + quoted(value) + "\n";
    }

    /** A JSON string is also a valid YAML string, as long as it has only characters that YAML calls printable. */
    private static String quoted(String text) {
        return JsonValues.write(text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "));
    }
}
