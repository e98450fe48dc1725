package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** Hosts, groups and variables, merged as Ansible merges them. Nothing is run, and no template is filled in. */
final class AnsibleInventory {
    static final String ALL = "all";
    static final String UNGROUPED = "ungrouped";

    private static final Pattern RANGE =
            Pattern.compile("\\[(\\d{0,7}|\\p{Alpha}):(\\d{1,7}|\\p{Alpha})(?::([1-9]\\d{0,6}))?]");
    private static final Pattern PORT = Pattern.compile("((?:[^:\\[\\]]|\\[[^]]*])++):(\\d{1,5})");
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** A host or a group. */
    static final class Member {
        final ObjectNode variables;
        final Set<String> parents = new LinkedHashSet<>();

        Member(ObjectNode variables) {
            this.variables = variables;
        }
    }

    private final DocumentTree tree;
    private final Map<String, Member> hosts = new LinkedHashMap<>();
    private final Map<String, Member> groups = new LinkedHashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();

    AnsibleInventory(DocumentTree tree) {
        this.tree = tree;
        group(ALL);
    }

    Member group(String name) {
        return groups.computeIfAbsent(name, added -> new Member(tree.object(1)));
    }

    /** The pattern may have ranges, as {@code rpi[01:03]}, and a port. */
    void addHosts(String pattern, String group, JsonNode variables, int line) {
        group(group);
        Matcher withPort = PORT.matcher(pattern);
        for (String name : expand(withPort.matches() ? withPort.group(1) : pattern, line)) {
            Member host = host(name.replaceAll("^\\[|]$", ""), line);
            host.parents.add(group);
            if (withPort.matches()) {
                host.variables.put("ansible_port", withPort.group(2));
            }
            variables.forEachEntry(host.variables::set);
        }
    }

    Member host(String name, int line) {
        Table.requireRoomFor(hosts.size());
        return hosts.computeIfAbsent(name, added -> new Member(tree.object(line)));
    }

    private static List<String> expand(String pattern, int line) {
        Matcher range = RANGE.matcher(pattern);
        if (!range.find()) {
            return List.of(pattern);
        }
        String from = range.group(1).isEmpty() ? "0" : range.group(1);
        boolean digits = Character.isDigit(from.charAt(0));
        int first = digits ? Integer.parseInt(from) : LETTERS.indexOf(from);
        int last = digits != Character.isDigit(range.group(2).charAt(0))
                ? -1
                : digits ? Integer.parseInt(range.group(2)) : LETTERS.indexOf(range.group(2));
        if (last < first) {
            throw new FleetFileException(line, "", FleetFileException.quoted(range.group()) + " is no range of hosts.");
        }
        int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
        List<String> tails = expand(pattern.substring(range.end()), line);
        Table.requireRoomFor((long) tails.size() * ((last - first) / step + 1));
        var names = new ArrayList<String>();
        for (int n = first; n <= last; n += step) {
            String part = digits
                    ? String.format(Locale.ROOT, "%0" + (from.startsWith("0") ? from.length() : 1) + "d", n)
                    : LETTERS.substring(n, n + 1);
            tails.forEach(tail -> names.add(pattern.substring(0, range.start()) + part + tail));
        }
        return names;
    }

    /**
     * One row for each host, with its groups as tags. A host's variables override its groups', and a deeper group's
     * override a shallower one's.
     */
    Table table(String format, ReadWarnings notes) {
        Comparator<String> weakestFirst = Comparator.<String>comparingInt(name -> depth(name, 0))
                .thenComparingInt(name ->
                        group(name).variables.path("ansible_group_priority").asInt(1))
                .thenComparing(Comparator.naturalOrder());
        var machines = new ArrayList<JsonNode>();
        hosts.forEach((name, host) -> {
            var ancestors = new TreeSet<>(weakestFirst);
            ancestors.add(ALL);
            host.parents.forEach(parent -> addWithAncestors(parent, ancestors));
            ObjectNode variables = tree.object(1);
            ancestors.forEach(group -> variables.setAll(group(group).variables));
            variables.setAll(host.variables);
            variables.remove("ansible_group_priority");

            ObjectNode machine = tree.objectAt(host.variables).put("id", name).put("name", name);
            machine.set(
                    "host",
                    Stream.of("ansible_host", "ansible_ssh_host")
                            .filter(variables::hasNonNull)
                            .map(variables::get)
                            .findFirst()
                            .orElse(TextNode.valueOf(name)));
            ArrayNode tags = machine.putArray("tags");
            ancestors.stream()
                    .filter(group -> !group.equals(ALL) && !group.equals(UNGROUPED))
                    .sorted()
                    .forEach(tags::add);
            variables.forEachEntry((key, value) ->
                    machine.set(key.matches("(?i)id|name|host|hostname|tags") ? "vars." + key : key, value));
            machines.add(machine);
        });
        return RecordFlattener.table(format, tree, machines, Map.of(), notes);
    }

    private void addWithAncestors(String group, Set<String> ancestors) {
        if (ancestors.add(group)) {
            group(group).parents.forEach(parent -> addWithAncestors(parent, ancestors));
        }
    }

    private int depth(String name, int below) {
        if (below > Math.min(groups.size(), DocumentTree.MAX_DEPTH)) {
            throw new FleetFileException("the group " + FleetFileException.quoted(name) + " is its own ancestor.");
        }
        Integer known = depths.get(name);
        if (known == null) {
            known = name.equals(ALL)
                    ? 0
                    : 1
                            + group(name).parents.stream()
                                    .mapToInt(parent -> depth(parent, below + 1))
                                    .max()
                                    .orElse(0);
            depths.put(name, known);
        }
        return known;
    }
}
