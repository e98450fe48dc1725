package org.selexor.catalog.address;

import static java.util.stream.Collectors.joining;

import io.smallrye.common.net.CidrAddress;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.text.Names;
import org.selexor.catalog.CatalogConfig;

/**
 * Works out a node's type from its address, or else from its reverse DNS name. If several types match, testbed wins
 * over university, and university over home.
 */
final class NodeTypes {
    private static final Map<NodeType, List<String>> USUAL_NAMES = Map.of(
            NodeType.TESTBED, List.of("planetlab*", "planet-lab", "emulab", "geni*"),
            NodeType.UNIVERSITY, List.of(".edu", ".edu.??", ".ac.??", "uni-*"),
            NodeType.HOME, List.of("dsl", "adsl", "vdsl", "cable", "dyn", "dynamic", "dhcp", "pool", "res"));

    private final Map<NodeType, List<CidrAddress>> ranges = new EnumMap<>(NodeType.class);
    private final Map<NodeType, List<Pattern>> names = new EnumMap<>(NodeType.class);

    NodeTypes(Map<String, CatalogConfig.NodeTypeConfig> configured) {
        var patterns = new HashMap<>(USUAL_NAMES);
        configured.forEach((name, config) -> {
            NodeType type = NodeType.parse(name)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "\"" + name + "\" is not a node type." + Names.hint(name, NodeType.labels())));
            config.ranges().ifPresent(given -> ranges.put(type, given));
            config.names().ifPresent(given -> patterns.put(type, given));
        });
        patterns.forEach((type, globs) ->
                names.put(type, globs.stream().map(NodeTypes::compile).toList()));
    }

    /**
     * A glob matches whole DNS labels anywhere in the name, or only at its end if the glob begins with a dot. A
     * wildcard stays within its label.
     */
    private static Pattern compile(String glob) {
        String labels = glob.replaceFirst("^\\.", "")
                .chars()
                .mapToObj(c -> c == '*' ? "[^.]*" : c == '?' ? "[^.]" : Pattern.quote(Character.toString(c)))
                .collect(joining());
        return Pattern.compile(
                "(^|\\.)" + labels + (glob.startsWith(".") ? "\\.?$" : "(\\.|$)"), Pattern.CASE_INSENSITIVE);
    }

    NodeType of(String host, String reverseName) {
        return first(ranges, given -> AddressGuard.within(given, host))
                .or(() -> first(
                        names,
                        patterns -> patterns.stream()
                                .anyMatch(
                                        pattern -> pattern.matcher(reverseName).find())))
                .orElse(NodeType.UNKNOWN);
    }

    private static <T> Optional<NodeType> first(Map<NodeType, T> byType, Predicate<T> test) {
        return byType.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
