package org.selexor.fleet.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** Ansible's INI inventory. Values are kept as text, whereas Ansible would turn the version 1.10 into 1.1. */
final class AnsibleIniFormat implements Format {
    private static final Pattern SECTION = Pattern.compile("\\[([^\\s:\\[\\]]++)(?::(\\w++))?]\\s*+(?:[#;].*)?");
    private static final Pattern HOST_LINE =
            Pattern.compile("[\\w.:\\[\\]-]++\\s++\\w++=.*|[\\w.-]*+\\[\\w*+:\\w++(:\\d++)?]\\S*+");
    private static final Pattern WORD =
            Pattern.compile("(?:[^\\s\"'\\\\]++|\\\\.|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+')++|(\\S)");
    private static final Pattern QUOTING = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|\\\\(.)");

    @Override
    public boolean recognises(Content content) {
        boolean inventory = false;
        boolean amongHosts = true;
        for (String line : content.head().stream()
                .map(String::strip)
                .filter(line -> !line.startsWith(";"))
                .toList()) {
            Matcher section = SECTION.matcher(line);
            if (section.matches()) {
                inventory = true;
                amongHosts = !"vars".equals(section.group(2));
            } else if (amongHosts && !line.matches("[\\w.:\\[\\]%@/-]++(\\s++(#.*|[\\w.-]++=.*))?")) {
                return false;
            } else {
                inventory |= HOST_LINE.matcher(line).matches();
            }
        }
        return inventory;
    }

    @Override
    public Table read(Content content, ReadOptions options, ReadWarnings notes) {
        Formats.refuseAChoiceOfList(options, "an Ansible inventory");
        var tree = new DocumentTree();
        var inventory = new AnsibleInventory(tree);
        String group = AnsibleInventory.UNGROUPED;
        String kind = "hosts";
        int number = 0;
        for (String line : content.text().lines().map(Cells::trim).toList()) {
            number++;
            Matcher section = SECTION.matcher(line);
            if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
                continue;
            } else if (section.matches()) {
                group = section.group(1);
                kind = requireNonNullElse(section.group(2), "hosts");
                continue;
            }
            switch (kind) {
                case "hosts" -> {
                    List<String> words = words(line, number);
                    ObjectNode variables = tree.object(number);
                    for (String word : words.subList(1, words.size())) {
                        assign(word, variables, number);
                    }
                    inventory.addHosts(words.get(0), group, variables, number);
                }
                case "vars" -> assign(line, inventory.group(group).variables, number);
                case "children" ->
                    inventory.group(words(line, number).get(0)).parents.add(group);
                default ->
                    throw new FleetFileException(
                            number, "", "it is in a section that is neither of hosts, :vars nor :children.");
            }
        }
        return inventory.table("Ansible inventory (INI)", notes);
    }

    /** The line is not quoted in an error, since it may hold a password. */
    private static void assign(String assignment, ObjectNode variables, int line) {
        String[] parts = assignment.split("=", 2);
        if (parts.length < 2) {
            throw new FleetFileException(line, "", "a variable is not of the form key=value.");
        }
        String value = parts[1].strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (value.matches("\\[.*]")) {
            AttributeType.LIST.itemsOf(value).forEach(variables.putArray(parts[0].strip())::add);
        } else {
            variables.put(parts[0].strip(), value);
        }
    }

    /** Splits a line into words as a shell does, stopping at a comment. */
    private static List<String> words(String line, int number) {
        var words = new ArrayList<String>();
        for (Matcher word = WORD.matcher(line); word.find() && !word.group().startsWith("#"); ) {
            if (word.group(1) != null) {
                throw new FleetFileException(number, "", "a quote is opened and never closed.");
            }
            words.add(QUOTING.matcher(word.group())
                    .replaceAll(part -> Matcher.quoteReplacement(
                            part.group(1) != null
                                    ? part.group(1).replaceAll("\\\\([\"\\\\])", "$1")
                                    : requireNonNullElse(part.group(2), part.group(3)))));
        }
        return words;
    }
}
