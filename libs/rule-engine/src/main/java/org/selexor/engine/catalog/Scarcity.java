package org.selexor.engine.catalog;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.value.AttributeType;

/**
 * Scores each machine by how rare its attribute values are. A value that n machines share adds 1/n to each of them. A
 * value that means absence, such as no GPU, adds nothing.
 */
public final class Scarcity {
    public static final Scarcity NONE = new Scarcity(Map.of());

    /** Columns that are not scored: they say where a machine is or who owns it, not what it can do. */
    private static final Pattern NO_ABILITY = Pattern.compile(
            "(.*[^a-z])?(rack|switch|pdu|room|row|shelf|bench|site|zone|dc|vlan|position|slots?|owner|status|state|notes?|comments?|description)([^a-z].*)?");

    /**
     * A column whose values nearly all differ holds names, and is not scored. Fewer values than this are too few to
     * tell.
     */
    private static final int FEWEST_TO_BE_NAMES = 4;

    private final Map<String, Integer> levels;

    private Scarcity(Map<String, Integer> levels) {
        this.levels = levels;
    }

    public static Scarcity of(Catalog catalog) {
        List<Node> nodes = catalog.vessels().stream()
                .map(Vessel::node)
                .collect(toMap(Node::id, node -> node, (first, same) -> first))
                .values()
                .stream()
                .toList();
        double[] scores = new double[nodes.size()];
        for (String name : new TreeSet<>(catalog.attributes())) {
            if (!NO_ABILITY.matcher(name).matches()) {
                add(name, catalog.typeOf(new Attribute(name)), nodes, scores);
            }
        }
        var levels = new HashMap<String, Integer>();
        for (int n = 0; n < scores.length; n++) {
            // In steps of a factor of √2, so that machines which are about as scarce count as equal.
            levels.put(nodes.get(n).id(), (int) Math.round(2 * Math.log1p(scores[n] * scores.length) / Math.log(2)));
        }
        return new Scarcity(levels);
    }

    private static void add(String name, AttributeType type, List<Node> nodes, double[] scores) {
        var holders = new HashMap<String, List<Integer>>();
        int known = 0;
        for (int n = 0; n < nodes.size(); n++) {
            String value = nodes.get(n).attributes().get(name);
            if (value != null && type.isSomething(value)) {
                known++;
                for (String item : type.itemsOf(value)) {
                    holders.computeIfAbsent(item, first -> new ArrayList<>()).add(n);
                }
            }
        }
        boolean names = known >= FEWEST_TO_BE_NAMES && holders.size() > known * 0.8 && known > nodes.size() / 2;
        if (!names) {
            holders.values().forEach(sharing -> sharing.forEach(n -> scores[n] += 1.0 / sharing.size()));
        }
    }

    public boolean isNone() {
        return levels.isEmpty();
    }

    /** Higher is scarcer. */
    public int levelOf(Node node) {
        return levels.getOrDefault(node.id(), 0);
    }
}
